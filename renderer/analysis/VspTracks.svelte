<script lang="ts">
  import { least } from 'd3';
  import type { XAzimuthDeg } from '../../src-core/model/analysis/wording.ts';
  import type { AnalysisResult } from '../../src-core/model/analysis/analysis.ts';
  import { vspTracks } from '../../src-core/plot/analysis/vsp-tracks.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import ChartGrid from './ChartGrid.svelte';
  import { describeEstimate } from './readouts.ts';
  import { showMeasurement } from './show-traces.ts';

  const { result, xAzimuthDeg }: { result: AnalysisResult; xAzimuthDeg: XAzimuthDeg } = $props();

  const levels = $derived(
    result.layers.flatMap(({ byLevel = [] }, layerIndex) => byLevel.map((level) => ({ level, layerIndex }))),
  );
  const nearest = ({ y }: ChartPoint) => least(levels, ({ level }) => Math.abs(level.depthM - y));

  function onpoint(point: ChartPoint): void {
    const found = nearest(point);
    if (found) showMeasurement(result, found.layerIndex, found.level.depthM);
  }

  function readout(point: ChartPoint): string {
    const found = nearest(point);
    return found ? describeEstimate(found.level, xAzimuthDeg) : '';
  }
</script>

<ChartGrid specs={vspTracks(result.layers, xAzimuthDeg)} columns={3} {onpoint} {readout} />
