<script lang="ts">
  import type { XAzimuthDeg } from '../../src-core/model/analysis/wording.ts';
  import { wrapDegrees } from '../../src-core/model/angles.ts';
  import type { ProjectAnalysis } from '../../src-core/model/project/analysis.ts';
  import { describeStage } from '../../src-core/model/project/horizons.ts';
  import { energyChart, sectionCharts } from '../../src-core/plot/analysis/section-charts.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import { host } from '../host/host.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import ChartGrid from './ChartGrid.svelte';
  import { describeCell } from './readouts.ts';
  import { showTraces } from './show-traces.ts';

  interface Props {
    entry: ProjectAnalysis;
    xAzimuthDeg: XAzimuthDeg;
    kind: 'sections' | 'energy';
  }
  const { entry, xAzimuthDeg, kind }: Props = $props();

  const { options, result } = $derived(entry);
  const answer = new LatestAnswer((signal) => {
    const { windowMs, firstArrivals } = result;
    return (
      view.source &&
      host.call('analysis:sections', { ...view.source, options, result: { windowMs, firstArrivals } }, { signal })
    );
  });

  const sections = $derived(answer.value);

  function showTrialAngle({ x, y }: ChartPoint, [first, last]: [number, number]): void {
    view.angleDeg = Math.round(wrapDegrees(x - (xAzimuthDeg ?? 0)));
    showTraces(result.mode === 'vsp' ? { position: y } : { position: Math.round((first + last) / 2), timeMs: y });
  }
</script>

{#if answer.error}
  <div class="error"><InlineError error={answer.error} /></div>
{:else if sections}
  <div class={['sections', { waiting: answer.isPending }]}>
    {#if kind === 'energy'}
      <ChartGrid
        specs={[energyChart(sections, result.layers, xAzimuthDeg)]}
        columns={1}
        onpoint={(point: ChartPoint) => showTrialAngle(point, sections.positions)}
        readout={({ x, y }: ChartPoint) => `${x.toFixed(0)}°, ${y.toFixed(0)} ${result.mode === 'vsp' ? 'm' : 'ms'}`}
      />
    {:else}
      <ChartGrid
        specs={sectionCharts(sections, result.layers, xAzimuthDeg)}
        columns={3}
        onpoint={({ x, y }: ChartPoint) => showTraces({ position: x, timeMs: y })}
        readout={({ x, y }: ChartPoint) => describeCell(sections, x, y, xAzimuthDeg)}
      />
    {/if}
    <p class="muted">
      Measured {describeStage(view.stage)}.
      {#if view.stage < view.layers.length}
        The values are true only in layer {view.stage + 1}; step through the stages to see the others.
      {:else if view.stage > 0}
        No splitting should be left at its bottom.
      {/if}
    </p>
  </div>
{:else}
  <EmptyState title="Measuring…" />
{/if}

<style>
  .sections {
    display: grid;
    grid-template-rows: minmax(0, 1fr) auto;
    height: 100%;
  }
  .waiting {
    opacity: 0.45;
  }
  .error {
    padding: var(--space-3);
  }
  p {
    padding: 0 var(--space-3) var(--space-1);
    font-size: var(--font-small);
  }
</style>
