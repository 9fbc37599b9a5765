/** The part of a section in view. Column `c` reaches from `c - 0.5` to `c + 0.5`. */
export interface Viewport {
  left: number;
  right: number;
  topMs: number;
  bottomMs: number;
}

/** Whole stations, and the times between which they are meant. */
export interface SectionBounds {
  columns: [first: number, last: number];
  startMs: number;
  endMs: number;
}

export interface SectionExtent {
  columnCount: number;
  sampleCount: number;
  startMs: number;
  intervalMs: number;
}

const FEWEST_COLUMNS = 3;
const FEWEST_SAMPLES = 8;

export function wholeViewport({ columnCount, sampleCount, startMs, intervalMs }: SectionExtent): Viewport {
  const topMs = startMs - intervalMs / 2;
  return { left: -0.5, right: columnCount - 0.5, topMs, bottomMs: topMs + sampleCount * intervalMs };
}

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

function confineRange(from: number, to: number, least: number, most: number, shortest: number): [number, number] {
  const length = Math.min(most - least, Math.max(shortest, to - from));
  const start = clamp((from + to - length) / 2, least, most - length);
  return [start, start + length];
}

/** The nearest viewport that lies within the data and is not absurdly small. */
export function confineViewport(view: Viewport, extent: SectionExtent): Viewport {
  const whole = wholeViewport(extent);
  const [left, right] = confineRange(view.left, view.right, whole.left, whole.right, FEWEST_COLUMNS);
  const shortestMs = FEWEST_SAMPLES * extent.intervalMs;
  const [topMs, bottomMs] = confineRange(view.topMs, view.bottomMs, whole.topMs, whole.bottomMs, shortestMs);
  return { left, right, topMs, bottomMs };
}

export interface SectionPoint {
  column: number;
  timeMs: number;
}

/** Keeps `about` where it is. A factor above 1 shows more. */
export function zoomViewport(view: Viewport, about: SectionPoint, columnFactor: number, timeFactor: number): Viewport {
  return {
    left: about.column + (view.left - about.column) * columnFactor,
    right: about.column + (view.right - about.column) * columnFactor,
    topMs: about.timeMs + (view.topMs - about.timeMs) * timeFactor,
    bottomMs: about.timeMs + (view.bottomMs - about.timeMs) * timeFactor,
  };
}

export function panViewport({ left, right, topMs, bottomMs }: Viewport, columns: number, ms: number): Viewport {
  return { left: left + columns, right: right + columns, topMs: topMs + ms, bottomMs: bottomMs + ms };
}

export const viewportCentre = ({ left, right, topMs, bottomMs }: Viewport): SectionPoint => ({
  column: (left + right) / 2,
  timeMs: (topMs + bottomMs) / 2,
});

/** The first and last column whose middle is in view. */
export const visibleColumns = ({ left, right }: Viewport): [number, number] => [Math.ceil(left) + 0, Math.floor(right)];
