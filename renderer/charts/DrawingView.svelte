<script lang="ts">
  import type { Drawing } from '../../src-core/plot/drawing.ts';
  import Shapes from './Shapes.svelte';

  const { drawing }: { drawing: Drawing } = $props();
</script>

<!-- The drawing's background is for files: in the page, whatever lies behind shows through. -->
<svg width={drawing.width} height={drawing.height} role="img" aria-label={drawing.title} stroke-linejoin="round">
  <Shapes shapes={drawing.shapes} />
</svg>

<style>
  svg {
    display: block;
    font-variant-numeric: tabular-nums;
    user-select: none;
  }
</style>
