<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { interpolate } from '../../src-core/model/curve.ts';
  import { negativeStretches, type LayerCurve } from '../../src-core/model/project/delay-curves.ts';
  import { MAX_NAME_LENGTH } from '../../src-core/model/project/entry.ts';
  import { staleReason } from '../../src-core/model/project/horizons.ts';
  import { typicalBottom } from '../../src-core/model/project/layers.ts';
  import { horizonIdsOf, layerProblem } from '../../src-core/model/project/steps.ts';
  import type { Dataset, ProjectLayer } from '../../src-core/model/project/project.ts';
  import { removeEntry, renameEntry } from '../state/entry-actions.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import Button from '../ui/Button.svelte';
  import { optionsOf } from '../ui/controls.ts';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import AngleCell from './AngleCell.svelte';
  import BottomCell from './BottomCell.svelte';
  import { describeSpread } from './curve-wording.ts';
  import DelayCell from './DelayCell.svelte';
  import { changeLayer, swapLayers } from './layer-actions.ts';

  interface Props {
    layer: ProjectLayer;
    dataset: Dataset;
    index: number;
    /** Missing while the layer is incomplete. */
    curve: LayerCurve | undefined;
  }

  const { layer, dataset, index, curve }: Props = $props();
  const number = $derived(index + 1);
  const above = $derived(index > 0 ? view.layers[index - 1] : undefined);
  const below = $derived(view.layers.at(index + 1));
  const isVsp = $derived(dataset.mode === 'vsp');

  const typicalMs = $derived.by(() => {
    if (!curve) return 0;
    const [from, to] = curve.measuredRange;
    return Number(interpolate(curve.points, isVsp ? to : (from + to) / 2).toFixed(2));
  });

  const trouble = $derived.by((): [title: string, explanation: string] | null => {
    const problem = layerProblem(project.data, layer);
    if (problem) return ['Incomplete', problem];
    const [top, bottom] = [above && typicalBottom(project.data, above), typicalBottom(project.data, layer)];
    if ((bottom ?? Infinity) <= (top ?? -Infinity)) return ['Out of order', 'Its bottom is not below the one above.'];
    const used = view.horizons.filter(({ id }) => horizonIdsOf(layer).includes(id));
    const stale = used.map((horizon) => staleReason(project.data, horizon)).find(Boolean);
    if (stale) return ['Stale picks', stale];
    if (!curve || negativeStretches(curve.points).length === 0) return null;
    return layer.delay.kind === 'horizons'
      ? ['Picks cross', 'The slow pick lies above the fast one in places. The delay plot shows where.']
      : ['Negative delay', 'The other component is the slow one there.'];
  });

  const actions = $derived([
    { label: 'View before it, to measure', run: () => view.selectLayer(layer) },
    { label: 'View after stripping it', run: () => (view.stage = number), disabled: number > view.deepestStage },
    { label: 'Move up', run: () => above && swapLayers(layer, above), disabled: !above },
    { label: 'Move down', run: () => below && swapLayers(layer, below), disabled: !below },
    { label: 'Remove', run: () => removeEntry('layers', layer) },
  ]);
</script>

<tr class={{ stripped: index < view.stage }}>
  <td class="fit">
    <Button
      variant="ghost"
      label="View the data above layer {number}, turned to its angle"
      pressed={layer.id === view.layerId}
      onclick={() => view.selectLayer(layer)}
    >
      {number}
    </Button>
  </td>
  <td class="name">
    <TextField
      label="Name of layer {number}"
      maxlength={MAX_NAME_LENGTH}
      value={layer.name}
      onchange={(name: string) => renameEntry('layers', layer, name)}
    />
  </td>
  <td><div class="row"><BottomCell {layer} {dataset} {number} /></div></td>
  <td><div class="row"><AngleCell {layer} {dataset} {number} /></div></td>
  <td><div class="row"><DelayCell {layer} {dataset} {number} {typicalMs} /></div></td>
  <td>
    <Select
      label="Slow component of layer {number}"
      options={optionsOf(['22', '11'] as const)}
      value={layer.slowComponent}
      onchange={(slowComponent: ProjectLayer['slowComponent']) =>
        changeLayer(layer, 'slow component', { slowComponent })}
    />
  </td>
  <td class="status">
    {#if trouble}
      <span class="row trouble" title={trouble[1]}>
        <TriangleAlert size={13} /><span class="truncate">{trouble[0]}</span>
      </span>
    {:else if curve && layer.delay.kind === 'horizons'}
      <p class="muted truncate">{isVsp ? typicalMs : describeSpread(curve)} ms</p>
    {/if}
  </td>
  <td class="fit"><ActionMenu label="Actions for layer {number}" {actions} /></td>
</tr>

<style>
  tr td {
    padding: 3px 6px;
    white-space: nowrap;
  }
  .stripped td:first-child {
    box-shadow: inset 3px 0 var(--accent);
  }
  .row {
    gap: var(--space-1);
  }
  .fit {
    width: 1px;
    padding-inline: var(--space-1);
  }
  .name :global(input) {
    width: clamp(84px, 8vw, 200px);
    font-weight: 550;
  }
  .name :global(input:not(:hover, :focus)) {
    border-color: transparent;
    background: none;
    text-overflow: ellipsis;
  }
  .status {
    width: 100%;
    max-width: 0;
  }
  .trouble {
    color: var(--warning);
  }
</style>
