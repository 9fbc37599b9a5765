<script lang="ts">
  import { untrack } from 'svelte';
  import { layerCurves, toSeries } from '../../src-core/model/project/delay-curves.ts';
  import { isLoneComponent, setNameOf } from '../../src-core/model/project/datasets.ts';
  import { findEntry, type Dataset } from '../../src-core/model/project/project.ts';
  import { BYTE_ORDERS, WRITABLE_FORMATS, WRITABLE_SAMPLE_TYPES } from '../../src-core/model/record-layout.ts';
  import { counted } from '../../src-core/model/wording.ts';
  import { byteOrderLabel, FORMAT_LABELS, optionalChoices, sampleTypeLabel } from '../datasets/dataset-wording.ts';
  import { staleHorizons } from '../horizons/horizon-actions.ts';
  import { host } from '../host/host.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import { fileNameOf, pathIn, toFileName } from '../ui/path-text.ts';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { hasDelayGraph, planExport, type ExportChoices } from './export-plan.ts';
  import { saveRecipe } from './save-recipe.ts';
  import StrippingFields from './StrippingFields.svelte';

  const UNSET = 'As the input';
  const FORMATS = optionalChoices(UNSET, WRITABLE_FORMATS, (format) => FORMAT_LABELS[format]);
  const SAMPLE_TYPES = optionalChoices(UNSET, WRITABLE_SAMPLE_TYPES, sampleTypeLabel);
  const ORDERS = optionalChoices(UNSET, BYTE_ORDERS, byteOrderLabel);

  const { dataset: opened, onclose }: DialogProps & { dataset: Dataset } = $props();
  const dataset = $derived(findEntry(project.data, 'datasets', opened.id) ?? opened);

  let folder = $state(project.folder ?? '');
  let name = $state(untrack(() => `${toFileName(dataset.name)}-${view.deepestStage > 0 ? 'stripped' : 'out'}`));
  let choices = $state<ExportChoices>({
    get root() {
      return pathIn(folder, name.trim());
    },
    stage: view.deepestStage,
    isSpliced: view.deepestStage > 1,
    taperMs: 40,
    marginMs: 60,
    frame: 'input',
    angleDeg: Number(view.angleDeg.toFixed(2)),
    writesDelays: true,
    savesRecipe: true,
  });
  let addsDataset = $state(true);
  let failure = $state.raw<unknown>(null);

  const plan = $derived(planExport(project.data, dataset, choices));
  const existing = new LatestAnswer(() => host.call('recipes:existingOutputs', { paths: plan.files }));
  const replaced = $derived(existing.value ?? []);
  const isRsf = $derived((choices.format ?? dataset.summary.format) === 'rsf');
  const isNamed = $derived(/^[^/\\]+$/.test(name.trim()));
  const hitsInput = $derived(plan.files.some((file) => dataset.input.files.includes(file)));
  const isReady = $derived(isNamed && !hitsInput && existing.value !== null && !existing.isPending);

  async function chooseFolder(): Promise<void> {
    folder = (await host.chooseFolder({ title: 'Choose a folder for the output', startIn: folder })) ?? folder;
  }

  async function start(): Promise<void> {
    const { recipe, recipePath } = plan;
    await jobs.runRecipe({
      name: `Export ${setNameOf(recipe.output.files[0])}`,
      datasetId: dataset.id,
      recipe,
      recipePath,
      addsDataset,
      force: replaced.length > 0,
      delays: layerCurves(project.data, dataset).slice(0, choices.stage).map(toSeries),
    });
    view.showInDock('jobs');
    onclose();
  }

  const showFailure = (error: unknown) => (failure = error);

  /** Files are replaced only by a press of the button that says so, never by Enter in a field. */
  function onsubmit(): void {
    if (isReady && replaced.length === 0) start().catch(showFailure);
  }
</script>

<Dialog title="Export {dataset.name}" width={580} {onclose} {onsubmit}>
  {#if !isLoneComponent(dataset.input)}
    <StrippingFields bind:choices {dataset} />
    <hr />
  {/if}
  <div class="columns">
    <Field label="Name"><TextField label="Output name" maxlength={200} bind:value={name} /></Field>
    <Field label="Folder">
      <div class="row">
        <span class="truncate spacer" title={folder}>{fileNameOf(folder) || folder}</span>
        <Button onclick={chooseFolder}>Change…</Button>
      </div>
    </Field>
  </div>
  <div class="columns">
    <Field label="Format"><Select label="Format" options={FORMATS} bind:value={choices.format} /></Field>
    <Field label="Samples"><Select label="Samples" options={SAMPLE_TYPES} bind:value={choices.sampleType} /></Field>
    <Field label="Byte order"><Select label="Byte order" options={ORDERS} bind:value={choices.byteOrder} /></Field>
  </div>
  <div class="columns">
    <Checkbox label="Add to the project" bind:checked={addsDataset} />
    <Checkbox label="Save the recipe too" hint="For shearstrip run" bind:checked={choices.savesRecipe} />
    {#if hasDelayGraph(project.data, dataset, choices.stage)}
      <Checkbox label="Delay graph and table" bind:checked={choices.writesDelays} />
    {:else}<span></span>{/if}
  </div>

  {#if !isNamed}
    <Callout tone="warning">Type a name, without slashes.</Callout>
  {:else if hitsInput}
    <Callout tone="danger">That is the input's own name, and an input is never overwritten. Type another.</Callout>
  {:else if replaced.length > 0}
    <Callout tone="warning">Already there: {replaced.map(fileNameOf).join(', ')}.</Callout>
  {:else}
    <p class="muted files">
      Writes {plan.files.map(fileNameOf).join(', ')}{isRsf ? ', with RSF’s data and header files' : ''}.
    </p>
  {/if}
  {#if choices.stage > 0 && staleHorizons().length > 0}
    <Callout tone="warning">Some horizons are stale, and will be used as they are.</Callout>
  {/if}
  <InlineError error={failure ?? existing.error} />

  {#snippet footer()}
    <Button disabled={!isReady} onclick={() => saveRecipe(plan.recipe).catch(showFailure)}>Save recipe only…</Button>
    <span class="spacer"></span>
    <Button onclick={onclose}>Cancel</Button>
    {#if replaced.length > 0}
      <Button variant="danger" disabled={!isReady} onclick={() => start().catch(showFailure)}>
        Replace {counted(replaced.length, 'file')}
      </Button>
    {:else}
      <Button variant="primary" type="submit" disabled={!isReady}>Export</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  hr {
    width: 100%;
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
  .files {
    font-size: var(--font-small);
    overflow-wrap: anywhere;
  }
</style>
