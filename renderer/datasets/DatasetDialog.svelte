<!-- Opens a set or, given a `dataset`, changes how one is read. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { SurveyMode } from '../../src-core/model/layers.ts';
  import { isLoneComponent, likelyMode, newDataset, setNameOf } from '../../src-core/model/project/datasets.ts';
  import { put } from '../../src-core/model/project/edits.ts';
  import { MAX_NAME_LENGTH } from '../../src-core/model/project/entry.ts';
  import { findEntry, type Dataset } from '../../src-core/model/project/project.ts';
  import { host } from '../host/host.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { openProject } from '../state/session.svelte.ts';
  import { recordOf } from '../state/toasts.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import type { Option } from '../ui/controls.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Disclosure from '../ui/Disclosure.svelte';
  import Field from '../ui/Field.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import Notices from '../ui/Notices.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { folderOf } from '../ui/path-text.ts';
  import Segmented from '../ui/Segmented.svelte';
  import TextField from '../ui/TextField.svelte';
  import ComponentTable from './ComponentTable.svelte';
  import { describeSummary, inDialogWords, MODE_OPTIONS } from './dataset-wording.ts';
  import OverrideFields from './OverrideFields.svelte';
  import { SetDraft, type Arrangement } from './set-draft.svelte.ts';

  const ARRANGEMENTS: Option<Arrangement>[] = [
    { value: 'four', label: 'Four files' },
    { value: 'interleaved', label: 'One file, interleaved' },
    { value: 'marked', label: 'One file, marked by a word' },
    { value: 'lone', label: 'One component' },
  ];

  const props: DialogProps & { dataset?: Dataset; files?: string[]; isAssignedByName?: boolean } = $props();
  const { dataset, files = [], isAssignedByName = true, onclose } = untrack(() => ({ ...props }));

  const initial = dataset?.input ?? { files };
  const firstFile = initial.files.find(Boolean) ?? '';
  let draft = $state(new SetDraft(initial));
  if (dataset && isLoneComponent(dataset.input)) untrack(() => (draft.arrangement = 'lone'));
  let name = $state(dataset?.name ?? setNameOf(firstFile));
  let chosenMode = $state<SurveyMode | undefined>(dataset?.mode);
  let depthWord = $state(dataset?.depthWord ?? 'gelev');
  let xAzimuthDeg = $state(dataset?.xAzimuthDeg ?? null);
  let newFolder = $state(folderOf(firstFile));
  let failure = $state.raw<unknown>(null);
  let showsOverrides = $state(initial.overrides !== undefined);

  const inspection = new LatestAnswer(
    (signal) => draft.input && host.call('datasets:inspect', { input: draft.input, depthWord }, { signal }),
  );
  const mode = $derived(chosenMode ?? (inspection.value ? likelyMode(inspection.value.summary) : 'reflection'));
  const lacksDepths = $derived(mode === 'vsp' && inspection.value?.summary.depthRangeM === null);
  const isReady = $derived(inspection.value !== null && !inspection.isPending && name.trim() !== '');

  const problem = $derived.by(() => {
    const record = inspection.error ? recordOf(inspection.error) : null;
    return record && { ...record, remedy: inDialogWords(record.remedy) };
  });
  const notices = $derived(
    inspection.value?.notices.map((notice) => ({ ...notice, message: inDialogWords(notice.message) })) ?? [],
  );

  $effect(() => {
    if (problem && problem.code !== 'component-missing') showsOverrides = true;
  });

  async function chooseProjectFolder(): Promise<void> {
    newFolder = (await host.chooseFolder({ title: 'Choose a folder for the project' })) ?? newFolder;
  }

  async function accept(): Promise<void> {
    const [{ input }, inspected] = [draft, inspection.value];
    if (!input || !inspected || !isReady) return;
    if (project.folder === null) await openProject(newFolder, { mustExist: false });
    const { summary, fingerprints } = inspected;
    const fields = { name: name.trim(), input, summary, fingerprints, mode, depthWord, xAzimuthDeg };
    const current = findEntry(project.data, 'datasets', dataset?.id ?? null);
    const entry = current ? { ...current, ...fields } : newDataset(project.data, fields);
    project.edit(`${current ? 'Change' : 'Open'} ${entry.name}`, put('datasets', entry));
    view.selectDataset(entry.id);
    if (!current) view.mainView = 'panels';
    onclose();
  }
</script>

<Dialog
  title={dataset ? 'Dataset settings' : 'Open set'}
  width={660}
  placement="top"
  {onclose}
  onsubmit={() => accept().catch((error: unknown) => (failure = error))}
>
  <div class="columns">
    <div class="name">
      <Field label="Name"><TextField label="Name" maxlength={MAX_NAME_LENGTH} bind:value={name} /></Field>
    </div>
    <Field label="Survey">
      <Segmented
        label="Survey"
        options={MODE_OPTIONS}
        value={mode}
        onchange={(chosen: SurveyMode) => (chosenMode = chosen)}
      />
    </Field>
    <Field label="Azimuth of x, from north">
      <NumberField
        label="Azimuth of x"
        unit="°"
        min={0}
        max={360}
        placeholder="Unknown"
        bind:value={xAzimuthDeg}
        onclear={() => (xAzimuthDeg = null)}
      />
    </Field>
  </div>
  <Segmented label="Arrangement" options={ARRANGEMENTS} bind:value={draft.arrangement} />
  <ComponentTable bind:draft inspection={inspection.value} />
  <div class="row">
    <Checkbox
      label="Swap 12 and 21 (the data are labelled receiver first)"
      disabled={draft.arrangement === 'lone'}
      bind:checked={draft.swapsOffDiagonals}
    />
    <span class="spacer"></span>
    {#if mode === 'vsp'}
      <span class="muted">Depth word</span>
      <TextField
        label="Depth word"
        size={8}
        value={depthWord}
        onchange={(word: string) => (depthWord = word.trim() || 'gelev')}
      />
    {/if}
  </div>

  {#if !draft.input}
    <Callout>Choose a file for each component, or say above how one file holds all four.</Callout>
  {:else if !isAssignedByName && draft.arrangement === 'four'}
    <Callout tone="warning">The names do not say which file is which component. Check the assignment above.</Callout>
  {/if}
  {#if lacksDepths}<Callout tone="warning">The word {depthWord} holds no depths. Name the one that does.</Callout>{/if}
  <InlineError error={failure ?? problem} />
  <Notices {notices} />

  <Disclosure title="Override what the headers say" bind:open={showsOverrides}>
    <OverrideFields bind:overrides={draft.overrides} />
  </Disclosure>
  {#if project.folder === null}
    <div class="row">
      <span class="muted spacer">Picks and layers will be kept in <code>{newFolder}</code></span>
      <Button onclick={chooseProjectFolder}>Change…</Button>
    </div>
  {/if}

  {#snippet footer()}
    <span class="spacer muted truncate">
      {#if inspection.isPending}Reading…{:else if inspection.value}{describeSummary(
          inspection.value.summary,
          mode,
        )}{/if}
    </span>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={!isReady}>{dataset ? 'Apply' : 'Open'}</Button>
  {/snippet}
</Dialog>

<style>
  .name {
    grid-column: span 2;
  }
  code {
    overflow-wrap: anywhere;
  }
</style>
