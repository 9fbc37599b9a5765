<script lang="ts">
  import { interpolate } from '../../src-core/model/curve.ts';
  import { positionRange } from '../../src-core/model/project/datasets.ts';
  import { typicalBottom } from '../../src-core/model/project/layers.ts';
  import { findEntry, type Dataset } from '../../src-core/model/project/project.ts';
  import type { Mark } from '../../src-core/plot/chart-spec.ts';
  import { delayChart } from '../../src-core/plot/delay-chart.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import Chart from '../charts/Chart.svelte';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { shownCurves } from './shown-curves.ts';

  const dataset = $derived(view.dataset);
  const curves = $derived(dataset && shownCurves(dataset));
  const chart = $derived(dataset && curves && delayChart(dataset, curves.layers, curves.overlays));

  /** The stretch that the panels show, unless that is all of it. */
  const inView = $derived.by((): Mark[] => {
    const [first, last] = dataset ? positionRange(dataset) : [0, 0];
    const [from, to] = view.visibleRange?.toSorted((a, b) => a - b) ?? [first, last];
    return to - from < 0.95 * (last - first) ? [{ kind: 'span', axis: 'x', from, to, colour: 'muted' }] : [];
  });

  /** The time of the nearest layer's bottom there, so that a click shows the event that was picked. */
  function eventTimeMs({ mode }: Dataset, position: number, delayMs: number): number | undefined {
    const miss = ({ points }: { points: [number, number][] }) => Math.abs(interpolate(points, position) - delayMs);
    const nearest = curves?.layers.toSorted((a, b) => miss(a) - miss(b)).at(0);
    const layer = findEntry(project.data, 'layers', nearest?.layerId ?? null);
    if (!layer || mode === 'vsp') return undefined;
    const horizon = layer.bottom.kind === 'horizon' && findEntry(project.data, 'horizons', layer.bottom.horizonId);
    return horizon ? interpolate(horizon.picks, position) : (typicalBottom(project.data, layer) ?? undefined);
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!dataset || !direction) return;
    event.preventDefault();
    const [first, last] = positionRange(dataset);
    const stride = Math.max(1, Math.round((last - first) / Math.max(1, dataset.summary.traceCount - 1)));
    const position = (view.cursor?.position ?? first) + direction * stride * (event.shiftKey ? 10 : 1);
    view.focusOn({ position: Math.min(last, Math.max(first, position)) });
  }
</script>

{#if dataset && chart && curves?.all.length}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (arrows move the cursor) -->
  <div role="application" aria-label="Delay against position" tabindex="0" {onkeydown}>
    <Chart
      spec={{ ...chart, marks: [...chart.marks, ...inView] }}
      cursorX={view.cursor?.position}
      zoomable
      onhover={(point: ChartPoint | null) => (view.cursor = point && { position: Math.round(point.x) })}
      onpoint={({ x, y }: ChartPoint) => view.focusOn({ position: Math.round(x), timeMs: eventTimeMs(dataset, x, y) })}
    />
  </div>
{:else}
  <EmptyState title="No delays yet">
    Each layer's delay is plotted here as soon as you add it.
    {#snippet actions()}<Button command="qc.open">Open an _Xgraph file…</Button>{/snippet}
  </EmptyState>
{/if}

<style>
  div {
    height: 100%;
  }
</style>
