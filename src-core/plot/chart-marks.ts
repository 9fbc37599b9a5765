import { area, contours, extent } from 'd3';
import type { Scale } from './axes.ts';
import type { BandMark, ContourMark, Grid, Mark, Pair, PointsMark, RasterMark } from './chart-spec.ts';
import { COLOUR_LEVELS, colourTable } from './colour-maps.ts';
import { createRaster, crisp, polyline, segment, type Box, type Shape } from './drawing.ts';
import type { PlotTheme } from './theme.ts';

export interface ChartFrame {
  area: Box;
  x: Scale;
  y: Scale;
  theme: PlotTheme;
}

export const BAND_OPACITY = 0.2;
/** More points than this become one path, since a page slows down with an element for each. */
const MOST_SEPARATE_POINTS = 500;

/** From the outer edge of the first cell to that of the last. */
function gridEdges(grid: Grid, axis: 'x' | 'y'): Pair {
  const [first, last] = grid[axis];
  const count = axis === 'x' ? grid.columns : grid.rows;
  const half = count > 1 ? (last - first) / (count - 1) / 2 : 0.5;
  return [first - half, last + half];
}

/** The values that an axis must hold to show the mark. */
export function valuesOf(mark: Mark, axis: 'x' | 'y'): readonly number[] {
  const index = axis === 'x' ? 0 : 1;
  switch (mark.kind) {
    case 'line':
      return mark.points.map((point) => point[index]);
    case 'points':
      return mark.points.flatMap((point, at) => {
        const error = (axis === 'x' ? mark.xErrors : mark.yErrors)?.[at] ?? 0;
        return [point[index], point[index] - error, point[index] + error];
      });
    case 'band':
      return mark.rows.flatMap(([position, low, high]) => (mark.along === axis ? position : [low, high]));
    case 'rule':
      return mark.axis === axis ? [mark.at] : [];
    case 'span':
      return [];
    case 'note':
      return [mark.at[index]];
    case 'raster':
    case 'contour':
      return gridEdges(mark, axis);
  }
}

export function rasterRange(mark: RasterMark): Pair {
  if (mark.range) return mark.range;
  const [least = 0, most = 1] = extent(Array.from(mark.values).filter(Number.isFinite));
  return [least, most > least ? most : least + 1];
}

function rasterShape(mark: RasterMark, { x, y }: ChartFrame): Shape {
  const { columns, rows, values, weights } = mark;
  const [[x0, x1], [y0, y1]] = [gridEdges(mark, 'x').map(x), gridEdges(mark, 'y').map(y)];
  const [least, most] = rasterRange(mark);
  const table = colourTable(mark.map);
  const raster = createRaster(columns, rows);
  const bytes = new Uint8ClampedArray(raster.pixels.buffer);
  for (let cell = 0; cell < columns * rows; cell++) {
    if (!Number.isFinite(values[cell])) continue;
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    const pixel = (y0 < y1 ? row : rows - 1 - row) * columns + (x0 < x1 ? column : columns - 1 - column);
    const fraction = Math.min(1, Math.max(0, (values[cell] - least) / (most - least)));
    raster.pixels[pixel] = table[Math.round(fraction * (COLOUR_LEVELS - 1))];
    bytes[4 * pixel + 3] = 255 * (weights?.[cell] ?? 1) * (mark.opacity ?? 1);
  }
  const box = { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
  return { kind: 'raster', raster, smooth: mark.smooth, ...box };
}

/** Outlines where the values are below the level. The rim of the grid is never part of an outline. */
function contourPath(mark: ContourMark, { x, y }: ChartFrame): string {
  const { columns, rows } = mark;
  const [[x0, x1], [y0, y1]] = [gridEdges(mark, 'x').map(x), gridEdges(mark, 'y').map(y)];
  const { coordinates } = contours().size([columns, rows]).contour(Array.from(mark.values), mark.level);
  const toPixels = ([column, row]: number[]): Pair =>
    column > 0 && column < columns && row > 0 && row < rows
      ? [x0 + ((x1 - x0) * column) / columns, y0 + ((y1 - y0) * row) / rows]
      : [NaN, NaN];
  return coordinates
    .flat()
    .map((ring) => polyline(ring.map(toPixels)))
    .join('');
}

function pointShapes(mark: PointsMark, colour: string, { x, y, theme }: ChartFrame): Shape[] {
  const { radius = 3, opacity } = mark;
  const bars = mark.points.map(([atX, atY], index) => {
    const [dx, dy] = [mark.xErrors?.[index], mark.yErrors?.[index]];
    const level = dx ? segment(x(atX - dx), y(atY), x(atX + dx), y(atY)) : '';
    return level + (dy ? segment(x(atX), y(atY - dy), x(atX), y(atY + dy)) : '');
  });
  const centres = mark.points.filter(([a, b]) => Number.isFinite(a + b)).map(([a, b]) => ({ x: x(a), y: y(b) }));
  const paint = { fill: mark.hollow ? theme.background : colour, stroke: colour, opacity, role: 'point' };
  const disc = `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  const dots: Shape[] =
    centres.length > MOST_SEPARATE_POINTS
      ? [{ kind: 'path', d: centres.map((centre) => polyline([[centre.x, centre.y]]) + disc).join(''), ...paint }]
      : centres.map((centre) => ({ kind: 'circle', ...centre, radius, ...paint }));
  return [{ kind: 'path', d: bars.join(''), stroke: colour, opacity: 0.6 * (opacity ?? 1) }, ...dots];
}

function bandPath({ along, rows }: BandMark, { x, y }: ChartFrame): string {
  const band = area<BandMark['rows'][number]>().defined(([position, low, high]) =>
    Number.isFinite(position + low + high),
  );
  if (along === 'x')
    band
      .x((row) => x(row[0]))
      .y0((row) => y(row[1]))
      .y1((row) => y(row[2]));
  else
    band
      .y((row) => y(row[0]))
      .x0((row) => x(row[1]))
      .x1((row) => x(row[2]));
  return band(rows) ?? '';
}

/** Beside a line across the chart, on the side that has more room. */
function caption(text: string | undefined, axis: 'x' | 'y', at: number, fill: string, frame: ChartFrame): Shape[] {
  if (!text) return [];
  const { area: box, theme } = frame;
  const isRightward = at < box.x + box.width / 2;
  const place =
    axis === 'x'
      ? ({ x: at + (isRightward ? 5 : -5), y: box.y + 10, anchor: isRightward ? 'start' : 'end' } as const)
      : ({ x: box.x + box.width - 5, y: at + (at < box.y + 18 ? 9 : -9), anchor: 'end' } as const);
  return [{ kind: 'text', text, fill, halo: theme.background, ...place }];
}

export function markShapes(mark: Mark, colour: string, frame: ChartFrame): Shape[] {
  const { area: box, x, y, theme } = frame;
  const { opacity } = mark;
  switch (mark.kind) {
    case 'line': {
      const d = polyline(mark.points.map(([atX, atY]) => [x(atX), y(atY)]));
      const { width = 1.5, dashed } = mark;
      return [{ kind: 'path', d, stroke: colour, strokeWidth: width, dashed, opacity, role: 'line' }];
    }
    case 'points':
      return pointShapes(mark, colour, frame);
    case 'band':
      return [{ kind: 'path', d: bandPath(mark, frame), fill: colour, opacity: opacity ?? BAND_OPACITY, role: 'band' }];
    case 'rule': {
      const at = crisp(frame[mark.axis](mark.at));
      const d =
        mark.axis === 'x' ? segment(at, box.y, at, box.y + box.height) : segment(box.x, at, box.x + box.width, at);
      const line: Shape = { kind: 'path', d, stroke: colour, dashed: mark.dashed, opacity, role: 'rule' };
      return [line, ...caption(mark.text, mark.axis, at, colour, frame)];
    }
    case 'span': {
      const [from, to] = [mark.from, mark.to].map(frame[mark.axis]).sort((a, b) => a - b);
      const size = Math.max(1, to - from);
      const shaded = mark.axis === 'x' ? { ...box, x: from, width: size } : { ...box, y: from, height: size };
      const shade: Shape = { kind: 'rect', ...shaded, fill: colour, opacity: opacity ?? 0.14, role: 'span' };
      return [shade, ...caption(mark.text, mark.axis, mark.axis === 'x' ? from : to, colour, frame)];
    }
    case 'note':
      return [
        { kind: 'text', x: x(mark.at[0]), y: y(mark.at[1]), text: mark.text, fill: colour, halo: theme.background },
      ];
    case 'raster':
      return [rasterShape(mark, frame)];
    case 'contour':
      return [{ kind: 'path', d: contourPath(mark, frame), stroke: colour, strokeWidth: mark.width ?? 1.5, opacity }];
  }
}
