<script lang="ts">
  import { untrack } from 'svelte';
  import { alongOf, POSITION_LABELS, positionRange } from '../../src-core/model/project/datasets.ts';
  import { isSameValue, put } from '../../src-core/model/project/edits.ts';
  import { pickedOn } from '../../src-core/model/project/horizons.ts';
  import { deepestStage } from '../../src-core/model/project/steps.ts';
  import { findEntry, snapSchema, type ProjectHorizon } from '../../src-core/model/project/project.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { optionsOf } from '../ui/controls.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import PointsTable from '../ui/PointsTable.svelte';
  import Select from '../ui/Select.svelte';
  import PickedOnFields from './PickedOnFields.svelte';

  const { horizon, onclose }: DialogProps & { horizon: ProjectHorizon } = $props();

  const dataset = $derived(findEntry(project.data, 'datasets', horizon.datasetId));
  let picks = $state.raw(untrack(() => horizon.picks));
  let place = $state(untrack(() => ({ ...horizon.pickedOn })));

  function accept(): void {
    const isMoved = !isSameValue(place, horizon.pickedOn);
    const edited = {
      ...horizon,
      picks,
      ...(isMoved && { pickedOn: pickedOn(project.data, horizon.datasetId, place) }),
    };
    project.edit(`Edit ${horizon.name}`, put('horizons', edited));
    onclose();
  }
</script>

{#if dataset}
  <Dialog title={horizon.name} width={360} placement="side" {onclose} onsubmit={accept}>
    <div class="row">
      <Field label="Picked on">
        <PickedOnFields bind:place name="the horizon" deepestStage={deepestStage(project.data, dataset.id)} />
      </Field>
      <Field label="Snaps to">
        <Select label="Snaps to" options={optionsOf(snapSchema.options)} bind:value={place.snap} />
      </Field>
    </div>
    <div class="picks">
      <PointsTable
        bind:points={picks}
        positionLabel={POSITION_LABELS[alongOf(dataset)]}
        valueLabel="Time (ms)"
        first={[positionRange(dataset)[0], dataset.summary.startMs]}
      />
    </div>
    {#snippet footer()}
      <Button onclick={onclose}>Cancel</Button>
      <Button variant="primary" type="submit">Apply</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .picks {
    height: 380px;
  }
</style>
