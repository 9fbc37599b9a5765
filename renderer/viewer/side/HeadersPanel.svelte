<script lang="ts">
  import { COMPONENTS } from '../../../src-core/model/components.ts';
  import { view } from '../../state/view.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import InlineError from '../../ui/InlineError.svelte';
  import { cursorOrCentre } from '../navigation.svelte.ts';
  import { Query } from '../query.svelte.ts';
  import { section } from '../section.svelte.ts';
  import FileHeadersDialog from './FileHeadersDialog.svelte';
  import SidePanel from './SidePanel.svelte';
  import StationChooser from './StationChooser.svelte';

  let showsZeros = $state(false);
  let showsFiles = $state(false);

  const station = $derived(section.columnCount > 0 ? section.stationAt(cursorOrCentre().column) : null);
  const query = new Query('view:inspect').follow(() =>
    view.source && station !== null ? { source: view.source, station } : null,
  );
  const components = $derived(query.answer?.output ?? []);

  const rows = $derived(
    (components.at(0)?.words ?? [])
      .map(({ name, byte }) => {
        const values = components.map(({ words }) => words.find((word) => word.name === name)?.value ?? 'none');
        return { name, byte, values: new Set(values).size > 1 ? values : values.slice(0, 1) };
      })
      .filter(({ values }) => showsZeros || values.some((value) => value !== '0')),
  );
</script>

{#if section.info}
  <SidePanel>
    <StationChooser />
    <section class="row">
      <Checkbox label="Show zeros" bind:checked={showsZeros} />
      <span class="spacer"></span>
      <Button disabled={components.length === 0} onclick={() => (showsFiles = true)}>File headers…</Button>
    </section>
  </SidePanel>
  <InlineError error={query.error} />
  <table class="data-table" aria-label="Trace header">
    <thead><tr><th>Word</th><th class="numeric">Byte</th><th class="numeric">Value as stored</th></tr></thead>
    <tbody>
      {#each rows as { name, byte, values }, row (row)}
        <tr>
          <th scope="row">{name}</th>
          <td class="numeric muted">{byte}</td>
          <td class="numeric">
            {#each values as value, index (index)}
              <div>
                {#if values.length > 1}<span class="muted">{COMPONENTS[index]}:</span>{/if}
                {value}
              </div>
            {/each}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

{#if showsFiles && components.length > 0}
  <FileHeadersDialog {components} onclose={() => (showsFiles = false)} />
{/if}

<style>
  table :is(th, td) {
    padding-inline: var(--space-3);
    vertical-align: top;
  }
  tbody th {
    font-weight: normal;
  }
</style>
