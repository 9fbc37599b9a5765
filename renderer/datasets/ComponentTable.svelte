<!-- Shows which file, or which traces of one file, each component comes from. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { Inspection } from '../../src-core/api/methods/datasets.ts';
  import { COMPONENTS } from '../../src-core/model/components.ts';
  import { host } from '../host/host.ts';
  import Button from '../ui/Button.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { fileNameOf, folderOf } from '../ui/path-text.ts';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { byteOrderLabel, sampleTypeLabel } from './dataset-wording.ts';
  import { placeOnce, type SetDraft } from './set-draft.svelte.ts';

  let { draft = $bindable(), inspection }: { draft: SetDraft; inspection: Inspection | null } = $props();

  const AXES = ['x', 'y'];
  const PLACES = ['1st', '2nd', '3rd', '4th'].map((nth, value) => ({ value, label: `${nth} trace of every four` }));
  const SOURCE_TITLES = { four: 'File', interleaved: 'Traces', marked: 'Value of the word' };

  const fileOptions = $derived(
    [...new Set(draft.files)].map((value) => ({ value, label: fileNameOf(value) || 'Not chosen', hint: value })),
  );
  /** The swap comes after reading, so with it the row for 12 shows what is labelled 21. */
  const readAs = $derived(draft.swapsOffDiagonals ? [0, 2, 1, 3] : [0, 1, 2, 3]);

  async function chooseFile(place: number, title: string): Promise<void> {
    const path = (await host.chooseFiles({ title, startIn: folderOf(draft.files[0]) || undefined })).at(0);
    if (path !== undefined) draft.files = placeOnce(draft.files, place, path);
  }
</script>

{#if draft.arrangement !== 'four'}
  <div class="row">
    <span class="spacer truncate" title={draft.files[0]}>{fileNameOf(draft.files[0])}</span>
    {#if draft.arrangement === 'marked'}
      <span class="muted">Header word</span>
      <TextField
        label="Marking word"
        size={10}
        value={draft.word}
        onchange={(word: string) => (draft.word = word.trim())}
      />
    {/if}
    <Button icon={FolderOpen} onclick={() => chooseFile(0, 'Choose the file')}>Choose…</Button>
  </div>
{/if}
{#if draft.arrangement !== 'lone'}
  <table class="data-table" aria-label="Components">
    <thead>
      <tr><th class="component">Component</th><th>{SOURCE_TITLES[draft.arrangement]}</th><th>Read as</th></tr>
    </thead>
    <tbody>
      {#each COMPONENTS as component, row (component)}
        {const place = $derived(readAs[row])}
        {const reading = $derived(inspection?.components[row])}
        <tr>
          <th>{component} <span class="muted">source {AXES[row >> 1]}, receiver {AXES[row & 1]}</span></th>
          <td>
            <div class="row">
              {#if draft.arrangement === 'four'}
                <Select
                  label="File of {component}"
                  width="100%"
                  value={draft.files[place]}
                  options={fileOptions}
                  onchange={(file: string) => (draft.files = placeOnce(draft.files, place, file))}
                />
                {const title = $derived(`Choose the file of ${component}`)}
                <Button variant="ghost" icon={FolderOpen} label={title} onclick={() => chooseFile(place, title)} />
              {:else if draft.arrangement === 'interleaved'}
                <Select
                  label="Traces of {component}"
                  width="100%"
                  value={draft.order.indexOf(COMPONENTS[place])}
                  options={PLACES}
                  onchange={(nth: number) => (draft.order = placeOnce(draft.order, nth, COMPONENTS[place]))}
                />
              {:else}
                <NumberField
                  label="Value that marks {component}"
                  value={draft.values[place]}
                  onchange={(value: number) => (draft.values = placeOnce(draft.values, place, value))}
                />
              {/if}
            </div>
          </td>
          <td class="muted truncate">
            {#if reading}{sampleTypeLabel(reading.sampleType)}, {byteOrderLabel(reading.byteOrder)}{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  table {
    table-layout: fixed;
  }
  .component {
    width: 170px;
  }
  tbody th {
    font-weight: 600;
  }
  th .muted {
    margin-left: var(--space-1);
    font-weight: 400;
  }
</style>
