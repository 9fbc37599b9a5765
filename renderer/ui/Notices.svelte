<script lang="ts">
  import type { Notice } from '../../src-core/model/notice.ts';
  import Callout from './Callout.svelte';

  const { notices }: { notices: readonly Notice[] } = $props();
</script>

{#each notices as { level, message }, index (index)}
  <Callout tone={level}>{message}</Callout>
{/each}
