<script lang="ts">
  import { untrack } from 'svelte';
  import { alongOf } from '../../src-core/model/project/datasets.ts';
  import { horizonsOf, type Dataset } from '../../src-core/model/project/project.ts';
  import { saveAs } from '../export/save-as.ts';
  import { host } from '../host/host.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import type { Option } from '../ui/controls.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import { toFileName } from '../ui/path-text.ts';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';

  const { dataset, chosenId, onclose }: DialogProps & { dataset: Dataset; chosenId?: string } = $props();

  const picked = $derived(horizonsOf(project.data, dataset.id).filter(({ picks }) => picks.length > 0));
  /** Undefined stands for all of them. */
  let horizonId = $state(untrack(() => picked.find(({ id }) => id === chosenId)?.id));
  let preferred = $state<'csv' | 'pmx'>('csv');
  let failure = $state.raw<unknown>(null);

  const chosen = $derived(picked.filter(({ id }) => id === (horizonId ?? id)));
  const fitsPmx = $derived(chosen.length === 1 && dataset.mode === 'reflection');
  const format = $derived(fitsPmx ? preferred : 'csv');
  const formats: Option<typeof format>[] = $derived([
    { value: 'csv', label: 'CSV' },
    { value: 'pmx', label: 'ProMAX .pmx', disabled: !fitsPmx },
  ]);

  async function save(): Promise<void> {
    const horizons = chosen.map(({ name, picks }) => ({ name, picks }));
    const text = await host.call('horizons:format', { horizons, format, along: alongOf(dataset) });
    const stem = toFileName(chosen.length === 1 ? chosen[0].name : `${dataset.name} horizons`);
    if (await saveAs('Export horizons', `${stem}.${format}`, text)) onclose();
  }
</script>

<Dialog
  title="Export horizons"
  width={400}
  {onclose}
  onsubmit={() => save().catch((error: unknown) => (failure = error))}
>
  <Field label="Horizon">
    <Select
      label="Horizon"
      options={[{ value: undefined, label: 'All' }, ...picked.map(({ id, name }) => ({ value: id, label: name }))]}
      bind:value={horizonId}
    />
  </Field>
  <Field label="Format" hint="A .pmx file holds one horizon along CDP. Times are in ms.">
    <Segmented
      label="Format"
      options={formats}
      value={format}
      onchange={(wanted: typeof format) => (preferred = wanted)}
    />
  </Field>
  <InlineError error={failure} />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Save…</Button>
  {/snippet}
</Dialog>
