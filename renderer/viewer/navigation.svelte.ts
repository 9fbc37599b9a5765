import { untrack } from 'svelte';
import {
  clamp,
  confineViewport,
  panViewport,
  viewportCentre,
  visibleColumns,
} from '../../src-core/plot/panels/viewport.ts';
import {
  wholeViewport,
  zoomViewport,
  type SectionBounds,
  type SectionPoint,
  type Viewport,
} from '../../src-core/plot/panels/viewport.ts';
import { view } from '../state/view.svelte.ts';
import { section } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';
import { viewer, type PanelPoint } from './viewer.svelte.ts';

export function showViewport(viewport: Viewport): void {
  const confined = confineViewport(viewport, section.extent);
  viewer.zoom = JSON.stringify(confined) === JSON.stringify(wholeViewport(section.extent)) ? null : confined;
}

export function showBounds({ columns, startMs, endMs }: SectionBounds): void {
  const [left, right] = [Math.min(...columns) - 0.5, Math.max(...columns) + 0.5];
  showViewport({ left, right, topMs: Math.min(startMs, endMs), bottomMs: Math.max(startMs, endMs) });
}

export function zoomBy(columnFactor: number, timeFactor: number, about?: SectionPoint): void {
  const { viewport } = section;
  const cursor = shown.cursor && isInView(shown.cursor) ? shown.cursor : undefined;
  showViewport(zoomViewport(viewport, about ?? cursor ?? viewportCentre(viewport), columnFactor, timeFactor));
}

export function isInView({ column, timeMs }: SectionPoint): boolean {
  const { left, right, topMs, bottomMs } = section.viewport;
  return column >= left && column <= right && timeMs >= topMs && timeMs <= bottomMs;
}

/** The cursor, or where it would first appear. */
export function cursorOrCentre(): PanelPoint {
  const { column, timeMs } = viewportCentre(section.viewport);
  return shown.cursor ?? { column: section.nearestColumn(column), timeMs, component: shown.components[0] };
}

/** Pins the cursor, and centres the view on it along whichever axis it has left. */
export function pinCursor(point: Partial<PanelPoint>): void {
  const { startMs, intervalMs, sampleCount } = section.extent;
  const from = cursorOrCentre();
  const column = section.nearestColumn(point.column ?? from.column);
  const timeMs = clamp(point.timeMs ?? from.timeMs, startMs, startMs + (sampleCount - 1) * intervalMs);
  [viewer.pinned, viewer.hover] = [{ column, timeMs, component: point.component ?? from.component }, null];
  const centre = viewportCentre(section.viewport);
  const columns = isInView({ ...centre, column }) ? 0 : column - centre.column;
  const ms = isInView({ ...centre, timeMs }) ? 0 : timeMs - centre.timeMs;
  if (columns !== 0 || ms !== 0) showViewport(panViewport(section.viewport, columns, ms));
}

/** By whole traces and samples. */
export function moveCursor(columns: number, samples: number): void {
  const { startMs, intervalMs } = section.extent;
  const { column, timeMs } = cursorOrCentre();
  const sample = Math.round((timeMs - startMs) / intervalMs) + samples;
  pinCursor({ column: column + columns, timeMs: samples === 0 ? timeMs : startMs + sample * intervalMs });
}

export function goToPosition(position: number, timeMs?: number): void {
  if (viewer.gatherKey === section.positionWord) viewer.gatherValue = position;
  pinCursor({ column: section.columnOf(section.positionWord, position), timeMs });
}

export function stepGather(count: number): void {
  const { gatherValues, gatherNumber } = section;
  viewer.gatherValue = gatherValues[clamp(gatherNumber + count, 0, gatherValues.length - 1)];
}

/** The least and the greatest position at the sides of a range of columns, once they are known. */
export function positionsOf(columns: readonly [number, number]): [number, number] | undefined {
  const [first, last] = columns.map((column) => section.valueAt(section.positionWord, column));
  return Number.isNaN(first + last) ? undefined : [Math.min(first, last), Math.max(first, last)];
}

/** Links the panels with the other plots, both ways. Call it while the panels start. */
export function linkNavigation(): void {
  $effect(() => {
    view.visibleRange = positionsOf(visibleColumns(section.viewport)) ?? null;
  });

  $effect(() => {
    const { cursor } = shown;
    const position = cursor ? section.valueAt(section.positionWord, cursor.column) : NaN;
    view.cursor = cursor && !Number.isNaN(position) ? { position, timeMs: cursor.timeMs } : null;
  });

  $effect(() => {
    const { focus } = view;
    if (!focus || !section.valuesOf(section.positionWord)) return;
    untrack(() => goToPosition(focus.position, focus.timeMs));
    view.focus = null;
  });

  // Columns mean something else under another key; the times in view are kept.
  let { gatherKey } = viewer;
  $effect.pre(() => {
    if (viewer.gatherKey === gatherKey) return;
    ({ gatherKey } = viewer);
    untrack(() => {
      viewer.zoom &&= { ...viewer.zoom, left: -0.5, right: section.info?.traceCount ?? 1 };
      viewer.windowColumns = null;
    });
  });
}
