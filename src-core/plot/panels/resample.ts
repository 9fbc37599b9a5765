import { quantile } from 'd3';
import { reuseFloats, type AmplitudeGrid } from '../../model/amplitude-grid.ts';
import { clamp, type Viewport } from './viewport.ts';

/** Neighbouring traces blend over at most this many pixels, so that each stays recognisable when they are wide. */
const WIDEST_BLEND_PX = 5;

/** One row for each row of pixels, by Catmull-Rom interpolation in time. The end rows are held. */
export function resampleRows(grid: AmplitudeGrid, view: Viewport, height: number, spare?: Float32Array): AmplitudeGrid {
  const stepMs = (view.bottomMs - view.topMs) / height;
  const firstMs = view.topMs + stepMs / 2;
  const rowLength = 4 * grid.columns;
  const [from, values] = [grid.values, reuseFloats(rowLength * height, spare)];
  const rowStart = (row: number) => clamp(row, 0, grid.rows - 1) * rowLength;
  for (let y = 0; y < height; y++) {
    const position = (firstMs + y * stepMs - grid.firstMs) / grid.stepMs;
    const row = Math.floor(position);
    const t = position - row;
    const w0 = ((2 - t) * t - 1) * t * 0.5;
    const w1 = ((3 * t - 5) * t * t + 2) * 0.5;
    const w2 = ((4 - 3 * t) * t + 1) * t * 0.5;
    const w3 = (t - 1) * t * t * 0.5;
    const [a, b, c, d] = [rowStart(row - 1), rowStart(row), rowStart(row + 1), rowStart(row + 2)];
    for (let i = 0, at = y * rowLength; i < rowLength; i++, at++) {
      values[at] = w0 * from[a + i] + w1 * from[b + i] + w2 * from[c + i] + w3 * from[d + i];
    }
  }
  return { ...grid, firstMs, stepMs, rows: height, values };
}

/** One column for each column of pixels. */
export function resampleColumns(
  grid: AmplitudeGrid,
  view: Viewport,
  width: number,
  spare?: Float32Array,
): AmplitudeGrid {
  const columnStep = (view.right - view.left) / width;
  const firstColumn = view.left + columnStep / 2;
  const sharpness = Math.max(1, grid.columnStep / columnStep / WIDEST_BLEND_PX);
  const [lefts, rights, weights] = [new Int32Array(width), new Int32Array(width), new Float32Array(width)];
  for (let x = 0; x < width; x++) {
    const position = (firstColumn + x * columnStep - grid.firstColumn) / grid.columnStep;
    const column = Math.floor(position);
    lefts[x] = 4 * clamp(column, 0, grid.columns - 1);
    rights[x] = 4 * clamp(column + 1, 0, grid.columns - 1);
    weights[x] = clamp((position - column - 0.5) * sharpness + 0.5, 0, 1);
  }
  const [from, values] = [grid.values, reuseFloats(4 * width * grid.rows, spare)];
  for (let row = 0, at = 0; row < grid.rows; row++) {
    const rowStart = 4 * row * grid.columns;
    for (let x = 0; x < width; x++, at += 4) {
      const left = rowStart + lefts[x];
      const right = rowStart + rights[x];
      const weight = weights[x];
      values[at] = from[left] + weight * (from[right] - from[left]);
      values[at + 1] = from[left + 1] + weight * (from[right + 1] - from[left + 1]);
      values[at + 2] = from[left + 2] + weight * (from[right + 2] - from[left + 2]);
      values[at + 3] = from[left + 3] + weight * (from[right + 3] - from[left + 3]);
    }
  }
  return { ...grid, firstColumn, columnStep, columns: width, values };
}

const CLIP_SAMPLE_CELLS = 20_000;

/**
 * A clip that suits the picture, to two figures: a quantile of the four-component amplitude, which no rotation
 * changes. Undefined if every cell is zero.
 */
export function suggestClip({ values }: AmplitudeGrid, fraction: number): number | undefined {
  const stride = 4 * (Math.floor(values.length / 4 / CLIP_SAMPLE_CELLS) | 1);
  const amplitudes: number[] = [];
  for (let at = 0; at < values.length; at += stride) {
    const amplitude = Math.hypot(values[at], values[at + 1], values[at + 2], values[at + 3]);
    if (amplitude > 0) amplitudes.push(amplitude);
  }
  const clip = quantile(amplitudes, fraction);
  return clip === undefined ? undefined : Number(clip.toPrecision(2));
}
