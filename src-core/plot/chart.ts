import { extent, scaleLinear } from 'd3';
import { colourBarShapes, colourBarWidth, frameShape, TICK_SPACING, tickShapes, ticksOf, widestLabel } from './axes.ts';
import type { ColourBar, Scale, Tick } from './axes.ts';
import { BAND_OPACITY, markShapes, rasterRange, valuesOf } from './chart-marks.ts';
import type { ChartSpec, Mark, Pair } from './chart-spec.ts';
import { crisp, segment, shortenToFit, textWidth, type Box, type Drawing, type Shape, type Size } from './drawing.ts';
import { resolveColour, type PlotTheme } from './theme.ts';

export interface Chart {
  drawing: Drawing;
  /** Where the data are drawn. */
  area: Box;
  x: Scale;
  y: Scale;
}

const MARGIN = { top: 8, right: 14, bottom: 38 };
const TITLE_HEIGHT = 20;
const LEGEND_ROW_HEIGHT = 16;
const SWATCH_WIDTH = 16;

function domainOf(spec: ChartSpec, axis: 'x' | 'y'): Pair {
  const { domain, includeZero } = spec[axis];
  if (domain && domain[0] !== domain[1]) return domain;
  const values = spec.marks.flatMap((mark) => valuesOf(mark, axis)).filter(Number.isFinite);
  const [least = 0, most = 1] = extent(includeZero ? [0, ...values] : values);
  if (most - least <= 1e-9 * Math.abs(most)) {
    const room = Math.abs(most) / 10 || 1;
    return [least - room, most + room];
  }
  if (spec.marks.some(({ kind }) => kind === 'raster')) return [least, most];
  const [from, to] = scaleLinear().domain([least, most]).nice().domain();
  return [from, to];
}

/** Series take the theme's colours in turn; lines that only annotate are muted. */
function coloursOf(marks: readonly Mark[], theme: PlotTheme): string[] {
  let series = 0;
  return marks.map(({ kind, colour }) => {
    if (colour !== undefined) return resolveColour(theme, colour);
    if (kind === 'line' || kind === 'points') return resolveColour(theme, series++);
    return resolveColour(theme, kind === 'band' ? series : kind === 'contour' ? 'ink' : 'muted');
  });
}

function swatch(mark: Mark, colour: string, x: number, y: number, theme: PlotTheme): Shape {
  if (mark.kind === 'points') {
    const fill = mark.hollow ? theme.background : colour;
    return { kind: 'circle', x: x + SWATCH_WIDTH / 2, y, radius: 3, fill, stroke: colour };
  }
  if (mark.kind === 'band' || mark.kind === 'span') {
    return { kind: 'rect', x, y: y - 5, width: SWATCH_WIDTH, height: 10, fill: colour, opacity: 1.5 * BAND_OPACITY };
  }
  const dashed = 'dashed' in mark && mark.dashed;
  return { kind: 'path', d: segment(x, y, x + SWATCH_WIDTH, y), stroke: colour, strokeWidth: 2, dashed };
}

/** Rows of entries from the top left corner of `room`. Marks that share a label share an entry. */
function legendOf(marks: readonly Mark[], colours: string[], room: Omit<Box, 'height'>, theme: PlotTheme) {
  const shapes: Shape[] = [];
  let [used, rows] = [Infinity, 0];
  marks.forEach((mark, index) => {
    if (!mark.label || marks.findIndex(({ label }) => label === mark.label) < index) return;
    const text = shortenToFit(mark.label, room.width - SWATCH_WIDTH);
    const width = SWATCH_WIDTH + 5 + textWidth(text);
    if (used + width > room.width) [used, rows] = [0, rows + 1];
    const [x, y] = [room.x + used, room.y + (rows - 0.5) * LEGEND_ROW_HEIGHT - 3];
    shapes.push(swatch(mark, colours[index], x, y, theme));
    shapes.push({ kind: 'text', x: x + SWATCH_WIDTH + 5, y, text, fill: theme.ink });
    used += width + 10;
  });
  return { shapes, height: rows * LEGEND_ROW_HEIGHT };
}

function colourBarOf({ marks }: ChartSpec): ColourBar | undefined {
  const mark = marks.find((candidate) => candidate.kind === 'raster' && candidate.barLabel !== undefined);
  return mark?.kind === 'raster' ? { map: mark.map, range: rasterRange(mark), label: mark.barLabel } : undefined;
}

/** The largest box in the middle of `room` in which a unit is as long both ways. */
function withEqualScales(room: Box, xDomain: Pair, yDomain: Pair): Box {
  const aspect = Math.abs((xDomain[1] - xDomain[0]) / (yDomain[1] - yDomain[0]));
  const width = Math.round(Math.min(room.width, room.height * aspect));
  return { x: room.x + Math.round((room.width - width) / 2), y: room.y, width, height: Math.round(width / aspect) };
}

function gridShape({ x, y, width, height }: Box, xTicks: Tick[], yTicks: Tick[], theme: PlotTheme): Shape {
  const lines = [
    ...xTicks.map(({ at }) => segment(crisp(at), y, crisp(at), y + height)),
    ...yTicks.map(({ at }) => segment(x, crisp(at), x + width, crisp(at))),
  ];
  return { kind: 'path', d: lines.join(''), stroke: theme.grid };
}

export function buildChart(spec: ChartSpec, size: Size, theme: PlotTheme): Chart {
  const [xDomain, yDomain] = [domainOf(spec, 'x'), domainOf(spec, 'y')];
  const colours = coloursOf(spec.marks, theme);
  const bar = colourBarOf(spec);
  const roughHeight = size.height - MARGIN.top - MARGIN.bottom;
  const labelWidth = widestLabel(ticksOf(scaleLinear(yDomain, [0, roughHeight]), TICK_SPACING.y, spec.y.ticks));
  const left = Math.ceil(Math.max(labelWidth, 18)) + 30;
  const width = Math.max(1, size.width - left - MARGIN.right - (bar ? colourBarWidth(bar, roughHeight) : 0));
  const legendTop = MARGIN.top + (spec.title ? TITLE_HEIGHT : 0);
  const legend = legendOf(spec.marks, colours, { x: left, y: legendTop, width }, theme);
  const top = legendTop + legend.height;
  const room = { x: left, y: top, width, height: Math.max(1, size.height - top - MARGIN.bottom) };
  const area = spec.equalScales ? withEqualScales(room, xDomain, yDomain) : room;

  const [right, bottom] = [area.x + area.width, area.y + area.height];
  const x = scaleLinear(xDomain, spec.x.reversed ? [right, area.x] : [area.x, right]);
  const y = scaleLinear(yDomain, spec.y.reversed ? [area.y, bottom] : [bottom, area.y]);
  const [xTicks, yTicks] = [ticksOf(x, TICK_SPACING.x, spec.x.ticks), ticksOf(y, TICK_SPACING.y, spec.y.ticks)];
  const axisLabel = { kind: 'text', fill: theme.mutedInk, anchor: 'middle' } as const;
  const title = shortenToFit(spec.title ?? '', size.width - left, 12);
  const marks = spec.marks.flatMap((mark, index) => markShapes(mark, colours[index], { area, x, y, theme }));
  const shapes: Shape[] = [
    { kind: 'text', x: left, y: MARGIN.top + 6, text: title, fill: theme.ink, size: 12, bold: true },
    ...legend.shapes,
    gridShape(area, xTicks, yTicks, theme),
    { kind: 'clip', box: area, shapes: marks },
    frameShape(area, theme),
    ...tickShapes('bottom', area, xTicks, theme),
    ...tickShapes('left', area, yTicks, theme),
    { ...axisLabel, x: area.x + area.width / 2, y: bottom + 29, text: spec.x.label },
    { ...axisLabel, x: area.x - left + 10, y: area.y + area.height / 2, text: spec.y.label, upright: true },
    ...(bar ? colourBarShapes(bar, { ...area, x: right + 10 }, theme) : []),
  ];
  const description = spec.title ?? `${spec.y.label} against ${spec.x.label}`;
  return { drawing: { ...size, title: description, background: theme.background, shapes }, area, x, y };
}
