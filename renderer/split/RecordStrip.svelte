<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import ScanSearch from '@lucide/svelte/icons/scan-search';
  import { untrack } from 'svelte';
  import { FEWEST_WINDOW_SAMPLES } from '../../src-core/analysis/split/open-window.ts';
  import { durationOf, type TwoComponentRecord } from '../../src-core/model/split/split.ts';
  import type { Pair } from '../../src-core/plot/chart-spec.ts';
  import { rangeAround, recordChart, recordLines } from '../../src-core/plot/split/split-charts.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import Chart from '../charts/Chart.svelte';
  import Button from '../ui/Button.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { bench } from './bench.svelte.ts';
  import { dragWindow, type Grip, gripAt, keptWithin } from './window-drag.ts';

  const { record, windowS }: { record: TwoComponentRecord; windowS: Pair } = $props();

  const GRIP_PX = 7;
  const CURSORS: Record<Grip, string> = { start: 'ew-resize', end: 'ew-resize', body: 'grab', new: 'crosshair' };

  let width = $state(1);
  let hoverS = $state<number | null>(null);
  let rangeS = $state.raw(untrack(() => rangeAround(record, keptWithin(windowS, durationOf(record)))));
  let drag: { start: ChartPoint; grip: Grip; windowS: Pair; isPan: boolean } | undefined;

  const durationS = $derived(durationOf(record));
  const shortestS = $derived(FEWEST_WINDOW_SAMPLES * record.intervalS);
  const lines = $derived(recordLines(record, rangeS));
  const toleranceS = $derived((GRIP_PX * (rangeS[1] - rangeS[0])) / width);

  function showRange(wanted: Pair): void {
    if (wanted[1] - wanted[0] >= Math.min(shortestS, durationS)) rangeS = keptWithin(wanted, durationS);
  }

  const zoomToWindow = () => showRange(rangeAround(record, keptWithin(windowS, durationS)));

  // A window that is typed or recalled is brought into view; one that is dragged is already there.
  $effect(() => {
    const [startS, endS] = windowS;
    untrack(() => {
      if (!drag && (startS < rangeS[0] || endS > rangeS[1])) zoomToWindow();
    });
  });

  function ondrag(point: ChartPoint, start: ChartPoint, done: boolean): void {
    if (drag?.start !== start)
      drag = { start, grip: gripAt(start.x, windowS, toleranceS), windowS, isPan: start.event.shiftKey };
    if (drag.isPan) {
      showRange([rangeS[0] + start.x - point.x, rangeS[1] + start.x - point.x]);
    } else {
      const bounds = { intervalS: record.intervalS, durationS, shortestS };
      bench.draggedWindowS = dragWindow(drag.grip, drag.windowS, [start.x, point.x], bounds);
      if (done) bench.change('Move window', {});
    }
    if (done) drag = undefined;
  }

  function onwheel(event: WheelEvent): void {
    if (hoverS === null) return;
    event.preventDefault();
    const [aboutS, factor] = [hoverS, 2 ** (event.deltaY / 400)];
    showRange([aboutS + (rangeS[0] - aboutS) * factor, aboutS + (rangeS[1] - aboutS) * factor]);
  }
</script>

<div
  class="strip"
  data-testid="split-record"
  style:--cursor={CURSORS[hoverS === null ? 'new' : gripAt(hoverS, windowS, toleranceS)]}
  bind:clientWidth={width}
  {onwheel}
>
  <Chart
    spec={recordChart(lines, rangeS, windowS)}
    {ondrag}
    onhover={(point: ChartPoint | null) => (hoverS = point?.x ?? null)}
  />
</div>
<div class="row range">
  <span class="muted truncate spacer">
    Drag the window or its edges, or draw a new one. The wheel zooms; Shift and drag pans.
  </span>
  <NumberField
    label="View from"
    unit="s"
    width="84px"
    value={rangeS[0]}
    min={0}
    max={rangeS[1] - shortestS}
    decimals={2}
    onchange={(fromS) => showRange([fromS, rangeS[1]])}
  />
  <NumberField
    label="View to"
    unit="s"
    width="84px"
    value={rangeS[1]}
    min={rangeS[0] + shortestS}
    max={durationS}
    decimals={2}
    onchange={(toS) => showRange([rangeS[0], toS])}
  />
  <Button variant="ghost" icon={ScanSearch} label="Zoom to the window" onclick={zoomToWindow} />
  <Button variant="ghost" icon={Maximize} label="Show the whole record" onclick={() => showRange([0, durationS])} />
</div>

<style>
  .strip {
    flex: 0 0 max(130px, 24%);
  }
  .strip :global(.chart.interactive) {
    cursor: var(--cursor);
  }
  .range {
    padding: 0 var(--space-2) var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
    font-size: var(--font-small);
  }
</style>
