<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import Plus from '@lucide/svelte/icons/plus';
  import CatalogGroup from '../sidebar/CatalogGroup.svelte';
  import CatalogItem from '../sidebar/CatalogItem.svelte';
  import { matching } from '../sidebar/search.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { bench, SPLIT_VIEW } from './bench.svelte.ts';
  import { relinkRecord } from './records.ts';

  const { search }: { search: string } = $props();
  const records = $derived(matching(project.data.splitRecords, search));
</script>

{#if records.length > 0}
  <CatalogGroup title="Two-component">
    {#snippet actions()}<Button variant="ghost" icon={Plus} command="split.open" />{/snippet}
    {#each records as entry (entry.id)}
      <CatalogItem
        table="splitRecords"
        {entry}
        icon={Activity}
        selected={view.mainView === SPLIT_VIEW && entry.id === bench.entry?.id}
        hint={entry.files.join('\n')}
        actions={[{ label: 'Relink files…', run: () => relinkRecord(entry) }]}
        onselect={() => bench.show(entry.id)}
      />
    {/each}
  </CatalogGroup>
{/if}
