import { colourBarShapes, frameShape, TICK_SPACING, tickShapes, ticksOf, type ColourBar, type Tick } from '../axes.ts';
import { shortenToFit, textWidth, type Shape } from '../drawing.ts';
import { profileOf, profileTicks, type ColumnValues } from './header-profile.ts';
import { HEADING_HEIGHT, PANEL_MARGIN, panelScales, type Panel } from './panel-layout.ts';
import type { PlotTheme } from '../theme.ts';
import type { Viewport } from './viewport.ts';

export interface StationAxis {
  label: string;
  valueAt: ColumnValues;
  columnCount: number;
}

/** Leaves out labels that would touch the one before or hang past the panel's sides. */
function stationTicks({ box }: Panel, view: Viewport, { valueAt, columnCount }: StationAxis): Tick[] {
  const { x } = panelScales(box, view);
  const found = profileTicks(profileOf(valueAt, view, columnCount), valueAt, Math.max(2, box.width / TICK_SPACING.x));
  let free = box.x - 4;
  return found
    .map(([column, value]) => ({ at: x(column), label: String(value).replace('-', '−') }))
    .sort((a, b) => a.at - b.at)
    .filter(({ at, label }) => {
      const half = textWidth(label) / 2;
      const fits = at - half >= free && at + half <= box.x + box.width + 4;
      if (fits) free = at + half + 8;
      return fits;
    });
}

/** Frames, a time axis at the left of each row, and a station axis under each column. */
export function panelAxisShapes(
  panels: readonly Panel[],
  view: Viewport,
  axis: StationAxis,
  theme: PlotTheme,
): Shape[] {
  const [first, last] = [panels[0].box, panels[panels.length - 1].box];
  const title = { kind: 'text', fill: theme.mutedInk, anchor: 'middle' } as const;
  return panels.flatMap((panel) => {
    const { box } = panel;
    const shapes = [frameShape(box, theme)];
    if (box.x === first.x) {
      const place = { x: box.x - PANEL_MARGIN.left + 12, y: box.y + box.height / 2 };
      shapes.push(...tickShapes('left', box, ticksOf(panelScales(box, view).y, TICK_SPACING.y), theme));
      shapes.push({ ...title, ...place, text: 'Time (ms)', upright: true });
    }
    if (box.y === last.y) {
      shapes.push(...tickShapes('bottom', box, stationTicks(panel, view, axis), theme));
      shapes.push({ ...title, x: box.x + box.width / 2, y: box.y + box.height + 28, text: axis.label });
    }
    return shapes;
  });
}

export function scaleBarShapes(panels: readonly Panel[], bar: ColourBar, theme: PlotTheme): Shape[] {
  const [first, last] = [panels[0].box, panels[panels.length - 1].box];
  const room = last.y + last.height - first.y;
  const height = Math.min(260, room);
  return colourBarShapes(
    bar,
    { x: last.x + last.width + 12, y: first.y + Math.round((room - height) / 2), height },
    theme,
  );
}

export interface HeadingPart {
  text: string;
  /** A coloured part is also bold. */
  colour?: string;
}

export function headingShapes({ box }: Panel, parts: readonly HeadingPart[], theme: PlotTheme): Shape[] {
  let x = box.x;
  return parts.map(({ text, colour }) => {
    const size = colour ? 12 : 11;
    const place = { x, y: box.y - HEADING_HEIGHT / 2 + 1 };
    const fitted = shortenToFit(text, box.x + box.width - x, size);
    x += textWidth(fitted, size) + 8;
    return { kind: 'text', ...place, text: fitted, size, bold: colour !== undefined, fill: colour ?? theme.mutedInk };
  });
}
