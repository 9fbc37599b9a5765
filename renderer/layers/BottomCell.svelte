<script lang="ts">
  import { lastSampleMs } from '../../src-core/model/project/datasets.ts';
  import { typicalBottom } from '../../src-core/model/project/layers.ts';
  import type { Dataset, ProjectLayer } from '../../src-core/model/project/project.ts';
  import { project } from '../state/project.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { changeLayer, horizonOptions } from './layer-actions.ts';

  const { layer, dataset, number }: { layer: ProjectLayer; dataset: Dataset; number: number } = $props();
  const bottom = $derived(layer.bottom);

  const change = (to: ProjectLayer['bottom']) => changeLayer(layer, 'bottom', { bottom: to });

  function follow(horizonId: string | null): void {
    const timeMs = Math.round(typicalBottom(project.data, layer) ?? lastSampleMs(dataset.summary));
    change(horizonId === null ? { kind: 'time', timeMs } : { kind: 'horizon', horizonId });
  }
</script>

{#if dataset.mode === 'vsp'}
  <NumberField
    label="Bottom depth of layer {number}"
    unit="m"
    width="92px"
    step={10}
    value={bottom.kind === 'depth' ? bottom.depthM : null}
    onchange={(depthM: number) => change({ kind: 'depth', depthM })}
  />
{:else}
  <Select
    label="Bottom of layer {number}"
    width={bottom.kind === 'horizon' ? '152px' : '64px'}
    options={[{ value: null, label: 'Time' }, ...horizonOptions()]}
    value={bottom.kind === 'horizon' ? bottom.horizonId : null}
    onchange={follow}
  />
  {#if bottom.kind !== 'horizon'}
    <NumberField
      label="Bottom time of layer {number}"
      unit="ms"
      width="84px"
      step={10}
      value={bottom.kind === 'time' ? bottom.timeMs : null}
      onchange={(timeMs: number) => change({ kind: 'time', timeMs })}
    />
  {/if}
{/if}
