<script lang="ts">
  import { view } from '../state/view.svelte.ts';
  import DatasetViewer from './DatasetViewer.svelte';
</script>

{#if view.dataset}
  {#key view.dataset.id}
    <DatasetViewer dataset={view.dataset} />
  {/key}
{/if}
