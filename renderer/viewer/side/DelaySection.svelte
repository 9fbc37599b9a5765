<script lang="ts">
  import { greatest } from 'd3';
  import { tidyNumber } from '../../../src-core/model/wording.ts';
  import type { ChartSpec } from '../../../src-core/plot/chart-spec.ts';
  import { clamp } from '../../../src-core/plot/panels/viewport.ts';
  import { VIEW_LIMITS } from '../../../src-core/api/methods/view.ts';
  import type { ChartPoint } from '../../charts/chart-point.ts';
  import Chart from '../../charts/Chart.svelte';
  import { view } from '../../state/view.svelte.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import { delayStepMs } from '../commands.ts';
  import { measuringWindow } from '../measuring-window.svelte.ts';
  import { pictures } from '../pictures.svelte.ts';
  import { Query } from '../query.svelte.ts';
  import { describeValue, section } from '../section.svelte.ts';
  import Finding from './Finding.svelte';
  import { delayReachMs, SCAN_REST_MS, scanWindow } from './scan-window.ts';

  /** In a VSP the delay grows from level to level, and a layer's is that at its bottom. */
  const deepestColumn = $derived(
    view.dataset?.mode === 'vsp'
      ? greatest(measuringWindow.columns, (column) => section.valueAt('depth', column))
      : undefined,
  );
  const window = $derived(scanWindow(deepestColumn === undefined ? measuringWindow.columns : [deepestColumn]));
  const scan = new Query('view:correlate').follow(() => window && { ...window, angleDeg: view.angleDeg }, SCAN_REST_MS);
  const best = $derived(scan.answer?.output.best ?? null);
  /** To a few hundredths of a sample, which is all that the peak can tell. */
  const bestMs = $derived(
    +(best?.delayMs ?? 0).toFixed(Math.max(0, Math.floor(2 - Math.log10(section.extent.intervalMs)))) + 0,
  );
  const reachMs = $derived(delayReachMs());

  const spec: ChartSpec = $derived({
    x: { label: `Delay of 22 behind 11 (ms, ${section.travel})`, domain: [-reachMs, reachMs] },
    y: { label: 'Correlation', domain: [-1.1, 1.1], ticks: [-1, 0, 1] },
    marks: [
      { kind: 'line', points: scan.answer?.output.points ?? [], colour: 'ink' },
      { kind: 'points', points: best ? [[best.delayMs, best.correlation]] : [], colour: 'slow', radius: 3.5 },
    ],
  });

  const setDelay = (delayMs: number) => (view.trialDelayMs = tidyNumber(delayMs) + 0);
  const drag = ({ x }: ChartPoint) => setDelay(Math.round(clamp(x, -reachMs, reachMs) / delayStepMs()) * delayStepMs());
</script>

<section aria-label="Trial delay">
  <div class="row">
    <h3 class="caption spacer truncate">Trial delay</h3>
    <NumberField
      label="Trial delay"
      unit="ms {section.travel}"
      width="128px"
      step={delayStepMs()}
      min={-VIEW_LIMITS.delayMs}
      max={VIEW_LIMITS.delayMs}
      value={view.trialDelayMs}
      onchange={setDelay}
      onclear={() => setDelay(0)}
    />
  </div>
  <div class="curve" data-testid="delay-curve">
    <Chart {spec} cursorX={view.trialDelayMs} onpoint={drag} ondrag={drag} />
  </div>
  <Finding action="Try the best delay" isPending={scan.isPending} onuse={best ? () => setDelay(bestMs) : undefined}>
    {#if best}
      Best <b data-testid="best-delay">{bestMs} ms</b>
      {section.travel}{#if deepestColumn !== undefined}, {describeValue(
          'depth',
          section.valueAt('depth', deepestColumn),
        ).toLowerCase()}{/if}
      <br />
      <span class="muted">
        {best.delayMs < -delayStepMs()
          ? '11 arrives later at this angle'
          : `Correlation ${best.correlation.toFixed(2)} at this angle`}
      </span>
    {:else}
      {scan.isPending || !pictures.hasBeenReady ? 'Measuring…' : 'No delay within reach aligns 11 and 22.'}
    {/if}
  </Finding>
</section>

<style>
  .curve {
    height: clamp(104px, 15vh, 180px);
    margin: var(--space-1) calc(-1 * var(--space-2)) 0;
  }
</style>
