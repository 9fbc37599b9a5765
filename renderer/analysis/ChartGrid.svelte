<script lang="ts">
  import type { ChartSpec } from '../../src-core/plot/chart-spec.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import Chart from '../charts/Chart.svelte';

  interface Props {
    specs: readonly ChartSpec[];
    columns: number;
    /** `index` is the chart's place in `specs`. */
    onpoint: (point: ChartPoint, index: number) => void;
    readout: (point: ChartPoint, index: number) => string;
  }
  const { specs, columns, onpoint, readout }: Props = $props();
</script>

<div style:grid-template-columns="repeat({columns}, minmax(0, 1fr))">
  {#each specs as spec, index (index)}
    <Chart
      {spec}
      onpoint={(point: ChartPoint) => onpoint(point, index)}
      readout={(point: ChartPoint) => readout(point, index)}
    />
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-auto-rows: minmax(170px, 1fr);
    height: 100%;
  }
</style>
