<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import type { Dataset, ProjectLayer } from '../../src-core/model/project/project.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import type { Option } from '../ui/controls.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { describeSpread, middleValue } from './curve-wording.ts';
  import CurveDialog from './CurveDialog.svelte';
  import { changeLayer, horizonOptions } from './layer-actions.ts';

  type Delay = ProjectLayer['delay'];

  interface Props {
    layer: ProjectLayer;
    dataset: Dataset;
    number: number;
    /** The delay as it now comes out, for a change to a constant to start from. */
    typicalMs: number;
  }

  const { layer, dataset, number, typicalMs }: Props = $props();
  const delay = $derived(layer.delay);
  const kinds: Option<Delay['kind']>[] = $derived([
    { value: 'constant', label: 'Constant' },
    { value: 'horizons', label: 'Horizons', disabled: view.horizons.length < 2, hint: 'Needs two horizons' },
    { value: 'curve', label: 'Curve', disabled: dataset.mode === 'vsp' },
  ]);

  const change = (to: Delay) => changeLayer(layer, 'delay', { delay: to });
  const editCurve = () => dialogs.show(CurveDialog, { layer, dataset, quantity: 'delay' });

  /** The best match for a role: picked at this layer's stage, on that component. */
  function likeliest(component: string, exceptId?: string): string {
    const score = ({ pickedOn }: (typeof view.horizons)[number]) =>
      2 * Number(pickedOn.stage === number - 1) + Number(pickedOn.component === component);
    return view.horizons.filter(({ id }) => id !== exceptId).sort((a, b) => score(b) - score(a))[0].id;
  }

  function changeKind(kind: Delay['kind']): void {
    if (kind === 'curve') return editCurve();
    if (kind === 'constant')
      return change({ kind, delayMs: delay.kind === 'curve' ? middleValue(delay.curve) : typicalMs });
    const fastId = likeliest('11');
    change({ kind, fastId, slowId: likeliest('22', fastId) });
  }
</script>

<Select label="Delay kind of layer {number}" width="88px" options={kinds} value={delay.kind} onchange={changeKind} />
{#if delay.kind === 'constant'}
  <NumberField
    label="Delay of layer {number}"
    unit="ms"
    width="88px"
    step={0.1}
    value={delay.delayMs}
    onchange={(delayMs: number) => change({ kind: 'constant', delayMs })}
  />
{:else if delay.kind === 'horizons'}
  <Select
    label="Slow horizon of layer {number}"
    width="100px"
    options={horizonOptions()}
    value={delay.slowId}
    onchange={(slowId: string) => change({ ...delay, slowId })}
  />
  <span class="muted" title="The slow horizon minus the fast one">−</span>
  <Select
    label="Fast horizon of layer {number}"
    width="100px"
    options={horizonOptions()}
    value={delay.fastId}
    onchange={(fastId: string) => change({ ...delay, fastId })}
  />
{:else}
  <Button icon={Spline} label="Edit the delay curve of layer {number}" onclick={editCurve}>
    {describeSpread(delay.curve)} ms
  </Button>
{/if}
