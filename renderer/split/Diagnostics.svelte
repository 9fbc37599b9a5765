<script lang="ts">
  import { wrapDegrees } from '../../src-core/model/angles.ts';
  import { azimuthText, delayText } from '../../src-core/model/split/wording.ts';
  import type { ChartSpec } from '../../src-core/plot/chart-spec.ts';
  import {
    type Correction,
    fastSlowChart,
    particleMotionChart,
    radialTransverseChart,
    scanChart,
    surfaceChart,
  } from '../../src-core/plot/split/split-charts.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import Chart from '../charts/Chart.svelte';
  import { bench } from './bench.svelte.ts';

  const { waves }: { waves: 'fast-slow' | 'radial-transverse' } = $props();

  const { analysis, diagnosis, estimate, method, scan, trial } = $derived(bench);
  const surface = $derived(analysis?.surfaces[method]);
  const maxDelayS = $derived(bench.settings?.maxDelayS ?? 1);
  const waveChart = $derived(waves === 'fast-slow' ? fastSlowChart : radialTransverseChart);

  const titled = (spec: ChartSpec, stage: Correction, subject: string): ChartSpec =>
    trial && stage === 'after' ? { ...spec, title: `${subject}, trial` } : spec;

  function tryPoint({ x, y }: ChartPoint): void {
    bench.tryOut({ azimuthDeg: wrapDegrees(x), delayS: Math.max(0, Math.min(maxDelayS, y)) });
  }
</script>

{#if surface && diagnosis && estimate}
  <div class="diagnostics">
    <div class="surface">
      <div data-testid="split-surface">
        <Chart
          spec={surfaceChart(method, surface, estimate, trial)}
          onpoint={tryPoint}
          ondrag={tryPoint}
          readout={({ x, y }: ChartPoint) => `${azimuthText(x)}°, ${delayText(y, maxDelayS)} s`}
        />
      </div>
      {#if scan}<div><Chart spec={scanChart(scan, maxDelayS)} /></div>{/if}
    </div>
    {#each ['before', 'after'] as const as stage (stage)}
      <div data-testid="split-waves-{stage}"><Chart spec={titled(waveChart(diagnosis, stage), stage, 'Waves')} /></div>
      <div data-testid="split-motion-{stage}">
        <Chart spec={titled(particleMotionChart(diagnosis, stage), stage, 'Motion')} />
      </div>
    {/each}
  </div>
{/if}

<style>
  .diagnostics {
    display: grid;
    flex: 1;
    grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 4.8fr) minmax(0, 3.7fr) minmax(175px, 3fr);
    min-height: 330px;
  }
  .surface {
    display: grid;
    grid-row: span 2;
    grid-auto-rows: minmax(0, 2fr);
    grid-template-rows: minmax(0, 3fr);
  }
</style>
