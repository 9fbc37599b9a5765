import { bisectCenter } from 'd3';
import { containsPoint } from '../../src-core/plot/drawing.ts';
import { panelScales, type Panel } from '../../src-core/plot/panels/panel-layout.ts';
import { valueFor } from '../../src-core/plot/panels/panel-marks.ts';
import { findGrip, type Grip, type PlacedMark } from '../../src-core/plot/panels/panel-overlay.ts';
import { clamp, panViewport, type SectionBounds } from '../../src-core/plot/panels/viewport.ts';
import { measuringWindow } from './measuring-window.svelte.ts';
import { pinCursor, showBounds, showViewport, zoomBy } from './navigation.svelte.ts';
import { picking } from './picking.svelte.ts';
import { section } from './section.svelte.ts';
import { viewer, type PanelPoint } from './viewer.svelte.ts';

type Pointer<Event = PointerEvent> = Event & { currentTarget: HTMLElement };

/** The pointer in pixels, and on the nearest station and time inside a panel. */
interface Spot extends PanelPoint {
  x: number;
  y: number;
}

/** What a press does. Without `click`, releasing in place ends the drag there. */
interface Gesture {
  drag?: (to: Spot, done: boolean) => void;
  click?: () => void;
}

const DRAG_THRESHOLD_PX = 3;
/** Of the wheel's turn, for each doubling of the view. */
const WHEEL_PX = 300;
const WHEEL_LINE_PX = 33;
const TOOL_CURSORS = { pan: 'crosshair', zoom: 'zoom-in', window: 'cell', pick: 'crosshair' };

function pixelsOf(event: Pointer<MouseEvent>): [x: number, y: number] {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

function spotIn({ box, component }: Panel, x: number, y: number): Spot {
  const scales = panelScales(box, section.viewport);
  const column = section.nearestColumn(scales.x.invert(clamp(x, box.x, box.x + box.width)));
  return { x, y, column, timeMs: scales.y.invert(clamp(y, box.y, box.y + box.height)), component };
}

function gripGesture({ mark, index }: Grip, from: Spot): Gesture {
  const valueAt = ({ column }: Spot) => valueFor(mark, section.valueAt(mark.along, column));
  if (mark.kind === 'station')
    return { drag: (to, done) => mark.ondrag?.(valueAt(to), done), click: () => pinCursor(from) };
  const held =
    index ??
    bisectCenter(
      mark.points.map(([value]) => value),
      valueAt(from),
    );
  return {
    drag: mark.ondrag && ((to, done) => mark.ondrag?.(held, [valueAt(to), to.timeMs], done)),
    click() {
      pinCursor(from);
      mark.onselect?.(held);
    },
  };
}

function panGesture({ box }: Panel, from: Spot): Gesture {
  const start = section.viewport;
  const [columnsPerPixel, msPerPixel] = [
    (start.right - start.left) / box.width,
    (start.bottomMs - start.topMs) / box.height,
  ];
  return {
    drag: ({ x, y }) => showViewport(panViewport(start, (from.x - x) * columnsPerPixel, (from.y - y) * msPerPixel)),
    click() {
      const { column, timeMs, component } = from;
      const onclick = [...viewer.overlays.values()].findLast((overlay) => overlay.onclick)?.onclick;
      if (!onclick) return pinCursor(from);
      onclick({
        trace: section.stationAt(column),
        timeMs,
        component,
        valueOf: (word) => section.valueAt(word, column),
      });
    },
  };
}

function pickGesture(from: Spot, thenTrack: boolean): Gesture {
  if (!picking.begin(from.component)) return {};
  const drag = ({ column, timeMs }: Spot, done: boolean) => {
    picking.drag([section.valueAt(section.positionWord, column), timeMs], done);
    if (done && thenTrack) picking.track();
  };
  drag(from, false);
  return { drag };
}

/** Turns the pointer's doings over the panels into pans, zooms, windows and edits. */
export class Gestures {
  /** The box that is being drawn. */
  band = $state.raw<SectionBounds | null>(null);
  cursorStyle = $state('default');
  #press: { panel: Panel; from: Spot; gesture: Gesture; isDrag: boolean } | undefined;

  constructor(private readonly scene: () => { panels: readonly Panel[]; placed: readonly PlacedMark[][] }) {}

  readonly onpointerdown = (event: Pointer): void => {
    const hit = this.#hit(event);
    if (!hit || event.button > 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    viewer.hover = hit.spot;
    this.#press = { panel: hit.panel, from: hit.spot, gesture: this.#gestureFor(event, hit), isDrag: false };
  };

  readonly onpointermove = (event: Pointer): void => {
    const press = this.#press;
    if (!press) {
      const hit = this.#hit(event);
      viewer.hover = hit?.spot ?? null;
      this.cursorStyle = hit ? (hit.grip ? cursorOver(hit.grip) : TOOL_CURSORS[viewer.tool]) : 'default';
      return;
    }
    const [x, y] = pixelsOf(event);
    press.isDrag ||= Math.hypot(x - press.from.x, y - press.from.y) > DRAG_THRESHOLD_PX;
    const [{ viewport }, spot] = [section, spotIn(press.panel, x, y)];
    if (press.isDrag) press.gesture.drag?.(spot, false);
    // A pan carries the cursor along with the traces.
    if (section.viewport === viewport) viewer.hover = spot;
  };

  readonly onpointerup = (event: Pointer): void => {
    if (!this.#press) return;
    const { panel, gesture, isDrag } = this.#press;
    this.#press = undefined;
    if (gesture.click && !isDrag) gesture.click();
    else gesture.drag?.(spotIn(panel, ...pixelsOf(event)), true);
  };

  /** The system took the pointer away, so the drag ends where it last was. */
  readonly onpointercancel = (): void => {
    const press = this.#press;
    this.#press = undefined;
    if (press) press.gesture.drag?.({ ...press.from, ...viewer.hover }, true);
  };

  readonly onpointerleave = (): void => {
    viewer.hover = null;
  };

  readonly ondblclick = (event: Pointer<MouseEvent>): void => {
    const hit = this.#hit(event);
    if (hit && viewer.tool === 'pan') viewer.enlarged = viewer.enlarged ? null : hit.panel.component;
  };

  readonly oncontextmenu = (event: Pointer<MouseEvent>): void => {
    event.preventDefault();
    const grip = this.#hit(event)?.grip;
    if (grip?.mark.kind === 'curve' && grip.index !== undefined) grip.mark.onremove?.(grip.index);
  };

  /** Over an axis, or with Shift or Alt, the wheel zooms one way only. */
  readonly onwheel = (event: Pointer<WheelEvent>): void => {
    event.preventDefault();
    const [x, y] = pixelsOf(event);
    const { panels } = this.scene();
    const panel = panels.findLast(
      ({ box }) => box.x <= Math.max(x, panels[0].box.x) && box.y <= Math.max(y, panels[0].box.y),
    );
    if (!panel) return;
    const turn = (event.deltaY || event.deltaX) * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX);
    const factor = 2 ** (turn / WHEEL_PX);
    const isTimeOnly = event.altKey || x < panel.box.x;
    const isColumnsOnly = event.shiftKey || y > panel.box.y + panel.box.height;
    zoomBy(isTimeOnly ? 1 : factor, isColumnsOnly ? 1 : factor, spotIn(panel, x, y));
  };

  #hit(event: Pointer<MouseEvent>) {
    const [x, y] = pixelsOf(event);
    const { panels, placed } = this.scene();
    const index = panels.findIndex(({ box }) => containsPoint(box, x, y));
    if (index < 0) return undefined;
    const grip = viewer.tool === 'pan' || viewer.tool === 'pick' ? findGrip(placed[index], x, y) : undefined;
    return { panel: panels[index], spot: spotIn(panels[index], x, y), grip };
  }

  #gestureFor(event: PointerEvent, { panel, spot, grip }: { panel: Panel; spot: Spot; grip?: Grip }): Gesture {
    const pan = panGesture(panel, spot);
    if (event.button === 1) return pan;
    if (grip && !event.shiftKey) {
      const { drag = pan.drag, click } = gripGesture(grip, spot);
      return { drag, click };
    }
    if (viewer.tool === 'pick') return pickGesture(spot, event.shiftKey);
    if (viewer.tool === 'window')
      return { drag: this.#drawBand(spot, (band) => measuringWindow.set(band)), click: () => pinCursor(spot) };
    if (viewer.tool === 'pan' && !event.shiftKey) return pan;
    return { drag: this.#drawBand(spot, showBounds), click: () => zoomBy(0.5, 0.5, spot) };
  }

  #drawBand(from: Spot, finish: (band: SectionBounds) => void): Gesture['drag'] {
    return (to, done) => {
      const [startMs, endMs] = [from, to].map(({ timeMs }) => roundToSample(timeMs));
      const band: SectionBounds = { columns: [from.column, to.column], startMs, endMs };
      this.band = done ? null : band;
      if (done) finish(band);
    };
  }
}

function roundToSample(timeMs: number): number {
  const { startMs, intervalMs } = section.extent;
  return startMs + Math.round((timeMs - startMs) / intervalMs) * intervalMs;
}

function cursorOver({ mark, index }: Grip): string {
  if (!mark.ondrag) return 'pointer';
  if (mark.kind === 'station') return 'ew-resize';
  return index === undefined ? 'ns-resize' : 'move';
}
