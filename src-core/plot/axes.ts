import { scaleLinear, type ScaleLinear } from 'd3';
import { colourTable, type ColourMapName } from './colour-maps.ts';
import { crisp, segment, textWidth, type Box, type Shape } from './drawing.ts';
import type { PlotTheme } from './theme.ts';

export type Scale = ScaleLinear<number, number>;

export interface Tick {
  /** In pixels. */
  at: number;
  label: string;
}

const TICK_LENGTH = 4;
export const TICK_SPACING = { x: 80, y: 44 };

/** Round values about `spacing` pixels apart, unless `values` names them. */
export function ticksOf(scale: Scale, spacing: number, values?: readonly number[]): Tick[] {
  const [from, to] = scale.range();
  const count = Math.max(3, Math.abs(to - from) / spacing);
  const largest = Math.max(...scale.domain().map(Math.abs));
  const format = scale.tickFormat(count, largest >= 1e8 || largest < 1e-3 ? '~e' : 'f');
  const [least, most] = scale.domain().toSorted((a, b) => a - b);
  return (values?.filter((value) => value >= least && value <= most) ?? scale.ticks(count)).map((value) => ({
    at: scale(value),
    label: values ? String(value).replace('-', '−') : value === 0 ? '0' : format(value),
  }));
}

export const widestLabel = (ticks: readonly Tick[]): number =>
  Math.max(0, ...ticks.map(({ label }) => textWidth(label)));

/** Tick marks and their labels, outside one side of the box. */
export function tickShapes(
  side: 'top' | 'bottom' | 'left' | 'right',
  box: Box,
  ticks: readonly Tick[],
  theme: PlotTheme,
): Shape[] {
  const edge = { top: box.y, bottom: box.y + box.height, left: box.x, right: box.x + box.width }[side];
  const outward = side === 'top' || side === 'left' ? -1 : 1;
  const tip = edge + outward * TICK_LENGTH;
  const isLevel = side === 'top' || side === 'bottom';
  const marks = ticks.map(({ at }) =>
    isLevel ? segment(crisp(at), edge, crisp(at), tip) : segment(edge, crisp(at), tip, crisp(at)),
  );
  const labels = ticks.map(({ at, label }): Shape => {
    const place = isLevel
      ? ({ x: at, y: tip + outward * 8, anchor: 'middle' } as const)
      : ({ x: tip + outward * 3, y: at, anchor: side === 'left' ? 'end' : 'start' } as const);
    return { kind: 'text', text: label, fill: theme.mutedInk, ...place };
  });
  return [{ kind: 'path', d: marks.join(''), stroke: theme.frame }, ...labels];
}

export function frameShape({ x, y, width, height }: Box, theme: PlotTheme): Shape {
  return { kind: 'rect', x: x - 0.5, y: y - 0.5, width: width + 1, height: height + 1, stroke: theme.frame };
}

export interface ColourBar {
  map: ColourMapName;
  range: readonly [number, number];
  label?: string;
}

const BAR_WIDTH = 10;
const barTicks = ({ range }: ColourBar, y: number, height: number) =>
  ticksOf(scaleLinear(range, [y + height, y]), TICK_SPACING.y);

/** The room that `colourBarShapes` takes. */
export const colourBarWidth = (bar: ColourBar, height: number): number =>
  Math.ceil(BAR_WIDTH + 10 + widestLabel(barTicks(bar, 0, height)) + (bar.label ? 16 : 0));

/** An upright scale bar whose top left corner is at `x`, `y`. */
export function colourBarShapes(bar: ColourBar, { x, y, height }: Omit<Box, 'width'>, theme: PlotTheme): Shape[] {
  const box = { x, y, width: BAR_WIDTH, height };
  const pixels = colourTable(bar.map).toReversed();
  const middle = { x: x + colourBarWidth(bar, height) - 8, y: y + height / 2, anchor: 'middle' } as const;
  return [
    { kind: 'raster', raster: { width: 1, height: pixels.length, pixels }, ...box },
    frameShape(box, theme),
    ...tickShapes('right', box, barTicks(bar, y, height), theme),
    { kind: 'text', text: bar.label ?? '', fill: theme.mutedInk, upright: true, ...middle },
  ];
}
