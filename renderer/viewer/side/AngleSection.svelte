<script lang="ts">
  import { toAzimuthDegrees, wrapDegrees } from '../../../src-core/model/angles.ts';
  import type { ChartSpec, Mark, Pair } from '../../../src-core/plot/chart-spec.ts';
  import { clamp } from '../../../src-core/plot/panels/viewport.ts';
  import type { ChartPoint } from '../../charts/chart-point.ts';
  import Chart from '../../charts/Chart.svelte';
  import { useCommand } from '../../state/commands.svelte.ts';
  import { view } from '../../state/view.svelte.ts';
  import InlineError from '../../ui/InlineError.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { setAngle } from '../commands.ts';
  import { measuringWindow } from '../measuring-window.svelte.ts';
  import { pictures } from '../pictures.svelte.ts';
  import { Query } from '../query.svelte.ts';
  import { formatDegrees } from '../scene.ts';
  import Compass from './Compass.svelte';
  import Finding from './Finding.svelte';
  import { SCAN_REST_MS, scanWindow } from './scan-window.ts';
  import Slider from './Slider.svelte';

  const LAST_DEG = 179.5;
  /** With more than this left on 12 and 21, one angle does not explain the window. */
  const QUIET_PERCENT = 5;

  const scan = new Query('view:measure').follow(() => scanWindow(measuringWindow.columns), SCAN_REST_MS);
  const found = $derived(scan.answer && scan.answer.output.stationsUsed > 0 ? scan.answer.output : undefined);
  const curve = $derived(found?.offDiagonal.map((share, angleDeg): Pair => [angleDeg, 100 * share]) ?? []);
  const xAzimuthDeg = $derived(view.dataset?.xAzimuthDeg ?? null);

  function percentAt(angleDeg: number): number {
    const [below, fraction] = [Math.floor(wrapDegrees(angleDeg)), wrapDegrees(angleDeg) % 1];
    return curve[below][1] + fraction * (curve[below + 1][1] - curve[below][1]);
  }

  const spec = $derived.by((): ChartSpec => {
    const marks: Mark[] = [{ kind: 'line', points: curve, colour: 'ink' }];
    if (found) {
      const minima = [found.quietestDeg, found.quietestDeg + 90].map((angleDeg): Pair => [
        angleDeg,
        percentAt(angleDeg),
      ]);
      marks.push({ kind: 'points', points: minima, colour: 'muted', hollow: true });
      if (found.angleDeg !== null)
        marks.push({
          kind: 'points',
          points: [[found.angleDeg, percentAt(found.angleDeg)]],
          colour: 'fast',
          radius: 3.5,
        });
    }
    return {
      x: { label: 'Angle from x toward y (°)', domain: [0, 180], ticks: [0, 45, 90, 135, 180] },
      y: { label: 'On 12 and 21 (%)', includeZero: true },
      marks,
    };
  });

  const drag = ({ x }: ChartPoint) => setAngle(clamp(Math.round(2 * x) / 2, 0, LAST_DEG));
  const bestDeg = $derived(found?.angleDeg ?? null);
  const useBest = () => bestDeg !== null && setAngle(+bestDeg.toFixed(1));
  useCommand('angle.best', useBest, () => bestDeg !== null && !scan.isPending);
</script>

<section aria-label="Angle">
  <div class="row dial">
    <Compass angleDeg={view.angleDeg} {xAzimuthDeg} onchange={setAngle} />
    <div class="stack spacer">
      <div class="row">
        <h3 class="caption spacer">Angle</h3>
        <NumberField label="Angle" unit="°" width="76px" decimals={2} value={view.angleDeg} onchange={setAngle} />
      </div>
      <Slider
        label="Drag the angle"
        min={0}
        max={LAST_DEG}
        step={0.5}
        value={wrapDegrees(view.angleDeg)}
        onchange={setAngle}
      />
      <small class="muted numeric">
        From x toward y{#if xAzimuthDeg !== null}<br />N{formatDegrees(
            toAzimuthDegrees(view.angleDeg, xAzimuthDeg),
          )}E{/if}
      </small>
    </div>
  </div>
  <div class="curve" data-testid="energy-curve">
    <Chart {spec} cursorX={wrapDegrees(view.angleDeg)} onpoint={drag} ondrag={drag} />
  </div>
  <InlineError error={scan.error} />
  <Finding
    action="Turn to the fast direction"
    isPending={scan.isPending}
    onuse={bestDeg === null ? undefined : useBest}
  >
    {#if !found}
      {scan.isPending || !pictures.hasBeenReady ? 'Measuring…' : 'The window holds no signal.'}
    {:else if found.angleDeg === null}
      No splitting is resolved in this window, so its minimum gives no direction.
    {:else}
      Fast <b data-testid="best-angle">{formatDegrees(found.angleDeg)}</b> ± {formatDegrees(
        Math.max(0.1, found.angleErrorDeg ?? 0),
      )}{found.ambiguous ? ', or 90° from it' : ''}
      <br />
      {#if percentAt(found.angleDeg) < QUIET_PERCENT}
        <span class="muted">{percentAt(found.angleDeg).toFixed(1)} % stays on 12 and 21</span>
      {:else}
        <span class="doubt">{percentAt(found.angleDeg).toFixed(0)} % stays: noise, or several layers</span>
      {/if}
    {/if}
  </Finding>
</section>

<style>
  /* What changes in each frame of a drag is laid out on its own. */
  .dial {
    height: 96px;
    margin-inline: -2px;
    padding-inline: 2px;
    contain: strict;
  }
  .stack {
    gap: 6px;
  }
  small {
    font-size: var(--font-small);
    line-height: 14px;
  }
  .doubt {
    color: var(--warning);
  }
  .curve {
    height: clamp(124px, 18vh, 200px);
    margin-inline: calc(-1 * var(--space-2));
  }
</style>
