<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import { toAzimuthDegrees } from '../../src-core/model/angles.ts';
  import { unwrapAngles } from '../../src-core/model/curve.ts';
  import type { Dataset, ProjectLayer } from '../../src-core/model/project/project.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import Button from '../ui/Button.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { describeSpread } from './curve-wording.ts';
  import CurveDialog from './CurveDialog.svelte';
  import { changeLayer } from './layer-actions.ts';

  const { layer, dataset, number }: { layer: ProjectLayer; dataset: Dataset; number: number } = $props();
  const angle = $derived(layer.angle);

  const editCurve = () => dialogs.show(CurveDialog, { layer, dataset, quantity: 'angle' });
</script>

{#if angle.kind === 'constant'}
  <NumberField
    label="Angle of layer {number}"
    unit="°"
    width="76px"
    min={-360}
    max={360}
    decimals={2}
    value={angle.angleDeg}
    onchange={(angleDeg: number) => changeLayer(layer, 'angle', { angle: { kind: 'constant', angleDeg } })}
  />
  {#if dataset.mode === 'reflection'}
    <Button variant="ghost" icon={Spline} label="Vary the angle of layer {number} along the line" onclick={editCurve} />
  {/if}
  {#if dataset.xAzimuthDeg !== null}
    <span class="muted" title="Azimuth, clockwise from north">
      N{toAzimuthDegrees(angle.angleDeg, dataset.xAzimuthDeg).toFixed(0)}°E
    </span>
  {/if}
{:else}
  <Button icon={Spline} label="Edit the angle curve of layer {number}" onclick={editCurve}>
    {describeSpread({ points: unwrapAngles(angle.curve.points) })}°
  </Button>
{/if}
