<!-- Typed editing of a curve or a horizon: whatever can be dragged can be typed here. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { Point } from '../../src-core/model/curve.ts';
  import Button from './Button.svelte';
  import Callout from './Callout.svelte';
  import NumberField from './NumberField.svelte';

  interface Props {
    points: Point[];
    positionLabel: string;
    valueLabel: string;
    /** The point to add to an empty table. */
    first: Point;
    fewest?: number;
  }

  let { points = $bindable(), positionLabel, valueLabel, first, fewest = 0 }: Props = $props();
  let list = $state<VListHandle>();
  let repeated = $state<number | null>(null);

  function replace(index: number, point: Point): void {
    const others = points.toSpliced(index, 1);
    repeated = others.some(([position]) => position === point[0]) ? point[0] : null;
    if (repeated === null) points = [...others, point].sort(([a], [b]) => a - b);
  }

  function add(): void {
    const [previous, last] = [points.at(-2), points.at(-1)];
    points = [...points, last ? [last[0] + (previous ? last[0] - previous[0] : 1), last[1]] : first];
    requestAnimationFrame(() => list?.scrollToIndex(points.length - 1));
  }
</script>

<div class="table">
  <div class="line muted"><span>{positionLabel}</span><span>{valueLabel}</span></div>
  <VList bind:this={list} data={points} itemSize={30}>
    {#snippet children([position, value]: Point, index: number)}
      <div class="line">
        <NumberField
          label="{positionLabel} {index + 1}"
          value={position}
          onchange={(to) => replace(index, [to, value])}
        />
        <NumberField label="{valueLabel} {index + 1}" {value} onchange={(to) => replace(index, [position, to])} />
        <Button
          variant="ghost"
          icon={X}
          label="Remove point {index + 1}"
          disabled={points.length <= fewest}
          onclick={() => (points = points.toSpliced(index, 1))}
        />
      </div>
    {/snippet}
  </VList>
  {#if repeated !== null}<Callout tone="warning">There is already a point at {repeated}.</Callout>{/if}
  <Button icon={Plus} onclick={add}>Add point</Button>
</div>

<style>
  .table {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    height: 100%;
  }
  .line {
    display: grid;
    grid-template-columns: 1fr 1fr var(--control-height);
    gap: var(--space-1);
    padding: 2px 0;
  }
</style>
