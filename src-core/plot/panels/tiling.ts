import { reuseFloats, type AmplitudeGrid, type GridFrame } from '../../model/amplitude-grid.ts';
import type { Box, Size } from '../drawing.ts';
import { clamp, type SectionExtent, type Viewport } from './viewport.ts';

/** In cells. Tiles are tall because a trace is read whole, however little of it is wanted. */
export const TILE = { columns: 64, rows: 1024 };
/** Cells beyond the viewport that interpolation and the swing of a wiggle reach. */
const APRON = 3;

/** A block of cells, each of `columnStep` stations by `sampleStep` samples, counted from the section's corner. */
export interface CellBlock {
  columnStep: number;
  sampleStep: number;
  left: number;
  top: number;
  columns: number;
  rows: number;
}

function cellRange(from: number, to: number, step: number, count: number): [first: number, count: number] {
  const last = Math.ceil(count / step) - 1;
  const first = clamp(Math.floor((from + 0.5) / step) - APRON, 0, last);
  return [first, clamp(Math.floor((to + 0.5) / step) + APRON, 0, last) - first + 1];
}

/** The cells that cover a viewport, none smaller than a pixel. */
export function cellsInView(view: Viewport, pixels: Size, extent: SectionExtent): CellBlock {
  const [firstSample, lastSample] = [view.topMs, view.bottomMs].map((ms) => (ms - extent.startMs) / extent.intervalMs);
  // Panning changes a span in its last digits, which must not change the step.
  const stepFor = (span: number, size: number) => Math.max(1, Math.ceil(span / size - 1e-6));
  const columnStep = stepFor(view.right - view.left, pixels.width);
  const sampleStep = stepFor(lastSample - firstSample, pixels.height);
  const [left, columns] = cellRange(view.left, view.right, columnStep, extent.columnCount);
  const [top, rows] = cellRange(firstSample, lastSample, sampleStep, extent.sampleCount);
  return { columnStep, sampleStep, left, top, columns, rows };
}

/** The tiles that hold a block, and `margin` more to either side, the middle ones first. */
export function tilesOf(block: CellBlock, extent: SectionExtent, margin = 0): CellBlock[] {
  const { columnStep, sampleStep } = block;
  const allColumns = Math.ceil(extent.columnCount / columnStep);
  const allRows = Math.ceil(extent.sampleCount / sampleStep);
  const firstLeft = Math.max(0, Math.floor(block.left / TILE.columns) - margin) * TILE.columns;
  const right = Math.min(allColumns, block.left + block.columns + margin * TILE.columns);
  const tiles: CellBlock[] = [];
  for (let top = block.top - (block.top % TILE.rows); top < block.top + block.rows; top += TILE.rows) {
    for (let left = firstLeft; left < right; left += TILE.columns) {
      const [columns, rows] = [Math.min(TILE.columns, allColumns - left), Math.min(TILE.rows, allRows - top)];
      tiles.push({ columnStep, sampleStep, left, top, columns, rows });
    }
  }
  const distance = (tile: CellBlock) => Math.abs(2 * (tile.left - block.left) + tile.columns - block.columns);
  return tiles.sort((a, b) => distance(a) - distance(b));
}

function frameOf({ columnStep, sampleStep, left, top, columns, rows }: CellBlock, extent: SectionExtent): GridFrame {
  return {
    firstColumn: left * columnStep + (columnStep - 1) / 2,
    columnStep,
    columns,
    firstMs: extent.startMs + (top * sampleStep + (sampleStep - 1) / 2) * extent.intervalMs,
    stepMs: sampleStep * extent.intervalMs,
    rows,
  };
}

/** The cells of `block` that `other` shares, counted from the corner of `block`. */
function partOf(block: CellBlock, other: CellBlock): Box {
  const [x, y] = [Math.max(0, other.left - block.left), Math.max(0, other.top - block.top)];
  const width = Math.min(block.columns, other.left + other.columns - block.left) - x;
  return { x, y, width, height: Math.min(block.rows, other.top + other.rows - block.top) - y };
}

/** Gives each cell of a part the nearest one of an earlier picture, or zero where that picture does not reach. */
function stretchInto(grid: AmplitudeGrid, { x, y, width, height }: Box, earlier: AmplitudeGrid | undefined): void {
  const to = grid.values;
  for (let row = y; row < y + height; row++) {
    const start = 4 * (row * grid.columns + x);
    to.fill(0, start, start + 4 * width);
    const sourceRow = earlier ? Math.round((grid.firstMs + row * grid.stepMs - earlier.firstMs) / earlier.stepMs) : -1;
    if (!earlier || sourceRow < 0 || sourceRow >= earlier.rows) continue;
    for (let column = x, at = start; column < x + width; column++, at += 4) {
      const sourceColumn = Math.round(
        (grid.firstColumn + column * grid.columnStep - earlier.firstColumn) / earlier.columnStep,
      );
      if (sourceColumn < 0 || sourceColumn >= earlier.columns) continue;
      const source = 4 * (sourceRow * earlier.columns + sourceColumn);
      for (let component = 0; component < 4; component++) to[at + component] = earlier.values[source + component];
    }
  }
}

function copyTile(grid: AmplitudeGrid, to: Box, values: Float32Array, from: Box & { stride: number }): void {
  for (let row = 0; row < to.height; row++) {
    const start = 4 * ((from.y + row) * from.stride + from.x);
    grid.values.set(values.subarray(start, start + 4 * to.width), 4 * ((to.y + row) * grid.columns + to.x));
  }
}

/** Joins tiles into one grid. The `earlier` picture, stretched, stands in for those that have not come yet. */
export function assembleGrid(
  block: CellBlock,
  extent: SectionExtent,
  tiles: readonly { tile: CellBlock; values?: Float32Array }[],
  { earlier, spare }: { earlier?: AmplitudeGrid; spare?: Float32Array } = {},
): AmplitudeGrid {
  const grid = { ...frameOf(block, extent), values: reuseFloats(4 * block.columns * block.rows, spare) };
  for (const { tile, values } of tiles) {
    const part = partOf(block, tile);
    if (values) copyTile(grid, part, values, { ...partOf(tile, block), stride: tile.columns });
    else stretchInto(grid, part, earlier);
  }
  return grid;
}
