<script lang="ts">
  import { least, minIndex } from 'd3';
  import type { XAzimuthDeg } from '../../src-core/model/analysis/wording.ts';
  import type { AnalysisResult } from '../../src-core/model/analysis/analysis.ts';
  import { angleTrack, bottomsTrack, delayTrack, residualTrack } from '../../src-core/plot/analysis/line-tracks.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import ChartGrid from './ChartGrid.svelte';
  import { display } from './display.svelte.ts';
  import { describeEstimate } from './readouts.ts';
  import { showMeasurement } from './show-traces.ts';

  const { result, xAzimuthDeg }: { result: AnalysisResult; xAzimuthDeg: XAzimuthDeg } = $props();

  const BOTTOMS_CHART = 2;
  const { layers } = $derived(result);
  const shown = $derived(Math.min(display.layerIndex, layers.length - 1));
  const specs = $derived([
    angleTrack(layers[shown], shown, xAzimuthDeg),
    delayTrack(layers[shown], shown),
    bottomsTrack(layers),
    residualTrack(layers[shown], shown),
  ]);

  function nearest({ x, y }: ChartPoint, chart: number) {
    const estimates = layers.map(({ byCdp = [] }) => least(byCdp, ({ cdp }) => Math.abs(cdp - x)));
    const layerIndex = chart === BOTTOMS_CHART ? minIndex(estimates, (at) => at && Math.abs(at.bottomMs - y)) : shown;
    return { layerIndex, estimate: estimates.at(layerIndex) };
  }

  function onpoint(point: ChartPoint, chart: number): void {
    const { layerIndex, estimate } = nearest(point, chart);
    if (estimate) showMeasurement(result, layerIndex, estimate.cdp);
  }

  function readout(point: ChartPoint, chart: number): string {
    const { estimate } = nearest(point, chart);
    return estimate ? describeEstimate(estimate, xAzimuthDeg) : '';
  }
</script>

<ChartGrid {specs} columns={2} {onpoint} {readout} />
