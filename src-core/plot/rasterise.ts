import type { AmplitudeGrid } from '../model/amplitude-grid.ts';
import type { Four } from '../model/components.ts';
import { COLOUR_LEVELS } from './colour-maps.ts';
import type { Raster } from './drawing.ts';
import type { Viewport } from './viewport.ts';

/** What one panel shows: a weighted sum of the four components, which saturates at plus and minus `clip`. */
export interface Projection {
  weights: Four<number>;
  clip: number;
}

/** Variable density. The grid must have one cell for each pixel. */
export function paintDensity(raster: Raster, { values }: AmplitudeGrid, projection: Projection, table: Uint32Array) {
  const { pixels } = raster;
  const middle = COLOUR_LEVELS / 2;
  const last = COLOUR_LEVELS - 1;
  const [w11, w12, w21, w22] = projection.weights.map((weight) => (weight * middle) / projection.clip);
  for (let pixel = 0, at = 0; pixel < pixels.length; pixel++, at += 4) {
    const level = middle + w11 * values[at] + w12 * values[at + 1] + w21 * values[at + 2] + w22 * values[at + 3];
    pixels[pixel] = table[level > 0 ? (level < last ? level | 0 : last) : 0];
  }
}

export interface WiggleStyle {
  /** As `toPixel` gives it. */
  colour: number;
  /** Of the fill under peaks, from 0 to 1. */
  fillOpacity: number;
  lineWidth: number;
  /** Every so many columns of the grid get a wiggle. */
  stride: number;
}

/** A wiggle at the clip swings this many times the distance to the next. */
const WIGGLE_SWING = 1.25;

/** `share` runs from 0 to 256. Two channels are mixed at a time. */
function mix(under: number, over: number, share: number): number {
  const rest = 256 - share;
  const even = (((under & 0xff00ff) * rest + (over & 0xff00ff) * share) >>> 8) & 0xff00ff;
  return even | ((((under >>> 8) & 0xff00ff) * rest + ((over >>> 8) & 0xff00ff) * share) & 0xff00ff00);
}

/** Covers part of one row, with its end pixels in proportion. */
function paintSpan(row: Uint32Array, from: number, to: number, colour: number, strength: number): void {
  const end = Math.min(row.length, to);
  for (let x = from > 0 ? from | 0 : 0; x < end; x++) {
    const covered = (to < x + 1 ? to : x + 1) - (from > x ? from : x);
    row[x] = mix(row[x], colour, (covered * strength) | 0);
  }
}

/** Wiggles with their peaks to the right, over what the raster holds. The grid must have one row for each of its rows. */
export function paintWiggles(
  raster: Raster,
  grid: AmplitudeGrid,
  view: Viewport,
  projection: Projection,
  { colour, fillOpacity, lineWidth, stride }: WiggleStyle,
): void {
  const { values, columns } = grid;
  const pixelsPerColumn = raster.width / (view.right - view.left);
  const cellWidth = grid.columnStep * pixelsPerColumn;
  const firstX = (grid.firstColumn - view.left) * pixelsPerColumn;
  const swing = Math.min(WIGGLE_SWING * stride * cellWidth, raster.width / 6);
  const [w11, w12, w21, w22] = projection.weights.map((weight) => (weight * swing) / projection.clip);
  // Counting from the section's edge keeps the same traces on show while panning.
  const firstDrawn = (stride - (Math.floor(grid.firstColumn / grid.columnStep) % stride)) % stride;
  // A line thinner than a pixel is drawn one pixel wide, and paler.
  const [leastSpan, lineStrength] = [Math.max(1, lineWidth), 256 * Math.min(1, lineWidth)];
  const above = new Float32Array(columns);
  for (let y = 0; y < raster.height; y++) {
    const row = raster.pixels.subarray(y * raster.width, (y + 1) * raster.width);
    for (let column = firstDrawn; column < columns; column += stride) {
      const at = 4 * (y * columns + column);
      const free = w11 * values[at] + w12 * values[at + 1] + w21 * values[at + 2] + w22 * values[at + 3];
      const baseline = firstX + column * cellWidth;
      const x = baseline + (free > swing ? swing : free < -swing ? -swing : free);
      const previous = y === 0 ? x : above[column];
      above[column] = x;
      if (fillOpacity > 0 && free > 0) paintSpan(row, baseline, x, colour, 256 * fillOpacity);
      const middle = (x + previous) / 2;
      const halfSpan = Math.max(leastSpan, Math.abs(x - previous)) / 2;
      paintSpan(row, middle - halfSpan, middle + halfSpan, colour, lineStrength);
    }
  }
}
