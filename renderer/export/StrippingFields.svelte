<script lang="ts">
  import { put } from '../../src-core/model/project/edits.ts';
  import type { Dataset } from '../../src-core/model/project/project.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import type { Option } from '../ui/controls.ts';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { ExportChoices } from './export-plan.ts';

  /** Stands for each format's own word for statics. */
  const USUAL_STATIC_WORD = 'TVPT20';
  const METHODS = [
    { value: false, label: 'Whole trace' },
    { value: true, label: 'Spliced' },
  ];

  let { choices = $bindable(), dataset }: { choices: ExportChoices; dataset: Dataset } = $props();

  const stages = $derived([
    { value: 0, label: 'No layer' },
    ...view.layers.map(({ name }, index) => ({
      value: index + 1,
      label: index === 0 ? name : `Down to ${name}`,
      disabled: index >= view.deepestStage,
    })),
  ]);
  const frames: Option<ExportChoices['frame']>[] = $derived([
    { value: 'input', label: "The input's x and y" },
    { value: 'last-layer', label: "The last layer's fast and slow", disabled: choices.stage === 0 },
    { value: 'angle', label: 'Turned by an angle' },
  ]);

  const validity = $derived.by(() => {
    if (dataset.mode === 'vsp') return 'Each level is stripped of the layers above it, and of no others.';
    if (!choices.isSpliced)
      return "Whole traces are shifted, so the result is valid only below the last layer's bottom.";
    return 'Each time is stripped of the layers above it. The fade ends the margin above each bottom.';
  });

  function chooseStage(stage: number): void {
    choices.stage = stage;
    if (stage === 0 && choices.frame === 'last-layer') choices.frame = 'input';
  }

  const setStaticWord = (staticWord: string | null) => project.editQuietly(put('datasets', { ...dataset, staticWord }));
</script>

<div class="columns">
  <Field label="Strip"><Select label="Strip" options={stages} value={choices.stage} onchange={chooseStage} /></Field>
  <Field label="Axes of the output">
    <div class="row">
      <Select label="Axes of the output" width="100%" options={frames} bind:value={choices.frame} />
      {#if choices.frame === 'angle'}<NumberField label="Angle" unit="°" bind:value={choices.angleDeg} />{/if}
    </div>
  </Field>
</div>
{#if choices.stage > 0}
  {#if dataset.mode === 'reflection'}
    {const disabled = $derived(!choices.isSpliced)}
    <div class="columns">
      <Field label="Shift"><Segmented label="Shift" options={METHODS} bind:value={choices.isSpliced} /></Field>
      <div class="columns">
        <Field label="Taper">
          <NumberField label="Taper" unit="ms" min={0} {disabled} bind:value={choices.taperMs} />
        </Field>
        <Field label="Margin">
          <NumberField label="Margin" unit="ms" min={0} {disabled} bind:value={choices.marginMs} />
        </Field>
      </div>
    </div>
  {/if}
  <p class="muted">{validity}</p>
  <div class="row static">
    <Checkbox
      label="Store the last layer's shift in a header word, in µs"
      checked={dataset.staticWord !== null}
      onchange={(isStored) => setStaticWord(isStored ? USUAL_STATIC_WORD : null)}
    />
    {#if dataset.staticWord !== null}
      <TextField
        label="Static word"
        size={10}
        title="TVPT20 stands for each format's usual word"
        value={dataset.staticWord}
        onchange={(word: string) => setStaticWord(word.trim() || null)}
      />
    {/if}
  </div>
{/if}

<style>
  .static {
    height: var(--control-height);
    margin-block: calc(-1 * var(--space-1));
  }
</style>
