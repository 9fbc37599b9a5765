<script lang="ts">
  import type { ChartSpec, Pair } from '../../src-core/plot/chart-spec.ts';
  import { buildChart } from '../../src-core/plot/chart.ts';
  import { containsPoint } from '../../src-core/plot/drawing.ts';
  import type { ChartPoint } from './chart-point.ts';
  import DrawingView from './DrawingView.svelte';
  import { plotTheme } from './plot-theme.svelte.ts';

  interface Props {
    spec: ChartSpec;
    /** A click that was not a drag. */
    onpoint?: (point: ChartPoint) => void;
    onhover?: (point: ChartPoint | null) => void;
    ondrag?: (point: ChartPoint, start: ChartPoint, done: boolean) => void;
    /** The wheel zooms the x axis, a drag pans it unless `ondrag` is given, and a double click shows it all. */
    zoomable?: boolean;
    /** Text to show beside the pointer. */
    readout?: (point: ChartPoint) => string;
    /** A line across the chart at this x, which moves without the chart being drawn again. */
    cursorX?: number;
  }
  const { spec, cursorX, onpoint, onhover, ondrag, zoomable = false, readout }: Props = $props();

  const DRAG_THRESHOLD_PX = 3;

  let width = $state(0);
  let height = $state(0);
  let zoomed = $state.raw<Pair>();
  let tip = $state.raw<{ x: number; y: number; text: string }>();
  let press: { start: ChartPoint; isDrag: boolean } | undefined;

  const shown = $derived(zoomed ? { ...spec, x: { ...spec.x, domain: zoomed } } : spec);
  const chart = $derived(buildChart(shown, { width, height }, plotTheme.current));

  function locate(event: MouseEvent & { currentTarget: HTMLElement }) {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top];
    const point = { x: chart.x.invert(x), y: chart.y.invert(y), event };
    return { x, y, point, isInside: containsPoint(chart.area, x, y) };
  }
  type Pointer = PointerEvent & { currentTarget: HTMLElement };

  function remap(move: (value: number) => number) {
    const [from, to] = chart.x.domain();
    zoomed = [move(from), move(to)];
  }

  function onpointerdown(event: Pointer) {
    const { point, isInside } = locate(event);
    if (event.button !== 0 || !isInside) return;
    press = { start: point, isDrag: false };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onpointermove(event: Pointer) {
    const { x, y, point, isInside } = locate(event);
    const text = isInside ? readout?.(point) : undefined;
    tip = text ? { x, y, text } : undefined;
    onhover?.(isInside ? point : null);
    if (!press) return;
    const { start } = press;
    press.isDrag ||= Math.hypot(event.x - start.event.x, event.y - start.event.y) > DRAG_THRESHOLD_PX;
    if (press.isDrag && ondrag) ondrag(point, start, false);
    else if (press.isDrag && zoomable) remap((value) => value + start.x - point.x);
  }

  function onpointerup(event: Pointer) {
    if (press?.isDrag) ondrag?.(locate(event).point, press.start, true);
    else if (press) onpoint?.(press.start);
    press = undefined;
  }

  function onpointerleave() {
    tip = undefined;
    onhover?.(null);
  }

  function onwheel(event: WheelEvent & { currentTarget: HTMLElement }) {
    const { point, isInside } = locate(event);
    if (!zoomable || !isInside) return;
    event.preventDefault();
    remap((value) => point.x + (value - point.x) * 2 ** (event.deltaY / 400));
  }
</script>

<div
  class={['chart', { interactive: onpoint ?? ondrag }]}
  role="presentation"
  data-area="{chart.area.x} {chart.area.y} {chart.area.width} {chart.area.height}"
  data-x-domain={chart.x.domain().join(' ')}
  data-y-domain={chart.y.domain().join(' ')}
  bind:clientWidth={width}
  bind:clientHeight={height}
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  {onpointerleave}
  {onwheel}
  ondblclick={() => (zoomed = undefined)}
>
  {#if width > 0 && height > 0}
    <div class="drawing"><DrawingView drawing={chart.drawing} /></div>
  {/if}
  {#if cursorX !== undefined && containsPoint(chart.area, chart.x(cursorX), chart.area.y)}
    <span
      class="cursor"
      style:height="{chart.area.height}px"
      style:translate="{chart.x(cursorX) - 1}px {chart.area.y}px"
    ></span>
  {/if}
  {#if tip}
    <output
      style:left="{tip.x}px"
      style:top="{tip.y}px"
      style:translate="{tip.x > width / 2 ? 'calc(-100% - 10px)' : '10px'}
      {tip.y > 40 ? 'calc(-100% - 6px)' : '12px'}"
      style:color={plotTheme.current.background}
      style:background={plotTheme.current.ink}
    >
      {tip.text}
    </output>
  {/if}
</div>

<style>
  .chart {
    position: relative;
    width: 100%;
    height: 100%;
    contain: strict;
    touch-action: none;
  }
  .interactive {
    cursor: crosshair;
  }
  .drawing {
    position: absolute;
  }
  .cursor {
    position: absolute;
    width: 2px;
    background: var(--accent);
    pointer-events: none;
    will-change: translate;
  }
  output {
    position: absolute;
    padding: 2px 6px;
    border-radius: 4px;
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    white-space: pre;
    pointer-events: none;
  }
</style>
