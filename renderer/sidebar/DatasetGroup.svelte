<script lang="ts">
  import CornerDownRight from '@lucide/svelte/icons/corner-down-right';
  import Grid2x2 from '@lucide/svelte/icons/grid-2x2';
  import Plus from '@lucide/svelte/icons/plus';
  import { findEntry, type Dataset } from '../../src-core/model/project/project.ts';
  import DatasetDialog from '../datasets/DatasetDialog.svelte';
  import { relink, worstFileState } from '../datasets/file-states.svelte.ts';
  import { datasetInSight, mainSlot } from '../frame/slots.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import CatalogGroup from './CatalogGroup.svelte';
  import CatalogItem from './CatalogItem.svelte';
  import { matching } from './search.ts';

  const WARNINGS = { present: null, changed: 'A file has changed.', missing: 'A file is missing.' };

  const { search }: { search: string } = $props();
  const datasets = $derived(matching(project.data.datasets, search));

  function lineageOf({ madeByRunId, input }: Dataset): string {
    const parent = findEntry(project.data, 'datasets', findEntry(project.data, 'runs', madeByRunId)?.datasetId ?? null);
    return [...(parent ? [`Made from ${parent.name}`] : []), ...input.files].join('\n');
  }

  function show({ id }: Dataset): void {
    view.selectDataset(id);
    if (!mainSlot().needsDataset) view.mainView = 'panels';
  }
</script>

{#if datasets.length > 0 || !search}
  <CatalogGroup title="Datasets">
    {#snippet actions()}<Button variant="ghost" icon={Plus} command="dataset.open" />{/snippet}
    {#each datasets as dataset (dataset.id)}
      <CatalogItem
        table="datasets"
        entry={dataset}
        icon={dataset.madeByRunId === null ? Grid2x2 : CornerDownRight}
        selected={dataset.id === datasetInSight()?.id}
        detail={dataset.mode === 'vsp' ? 'VSP' : undefined}
        hint={lineageOf(dataset)}
        warning={WARNINGS[worstFileState(dataset)]}
        actions={[
          { label: 'Settings…', run: () => dialogs.show(DatasetDialog, { dataset }) },
          { label: 'Relink files…', run: () => relink(dataset) },
        ]}
        onselect={() => show(dataset)}
      />
    {:else}
      <li>None yet</li>
    {/each}
  </CatalogGroup>
{/if}
