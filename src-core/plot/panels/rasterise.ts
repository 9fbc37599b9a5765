import type { AmplitudeGrid } from '../../model/amplitude-grid.ts';
import type { Four } from '../../model/components.ts';
import { COLOUR_LEVELS } from '../colour-maps.ts';
import type { Raster } from '../drawing.ts';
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

/** Positions and strengths are whole numbers of 256ths, which pass between functions without being boxed. */
const WHOLE = 256;

/** Covers part of the row that starts at pixel `start`, its two end pixels in proportion. */
function paintSpan(pixels: Int32Array, start: number, from: number, to: number, pen: Int32Array): void {
  for (let edge = from; edge < to;) {
    const at = start + (edge >> 8);
    const next = Math.min(to, (edge | 255) + 1);
    const share = Math.imul(next - edge, pen[2]) >> 8;
    const even = (Math.imul(pixels[at] & 0xff00ff, 256 - share) + Math.imul(pen[0], share)) >> 8;
    const odd = Math.imul((pixels[at] >> 8) & 0xff00ff, 256 - share) + Math.imul(pen[1], share);
    pixels[at] = (even & 0xff00ff) | (odd & ~0xff00ff);
    edge = next;
  }
}

/** Two channels are mixed in one multiplication, so a pen holds red with blue, green with alpha, and its strength. */
const penOf = (colour: number, opacity: number) =>
  Int32Array.of(colour & 0xff00ff, (colour >> 8) & 0xff00ff, WHOLE * opacity);

/** Wiggles with their peaks to the right, over what the raster holds. The grid must have one row for each of its rows. */
export function paintWiggles(
  { pixels, width, height }: Raster,
  grid: AmplitudeGrid,
  view: Viewport,
  projection: Projection,
  { colour, fillOpacity, lineWidth, stride }: WiggleStyle,
): void {
  const { values, columns } = grid;
  const right = WHOLE * width;
  const perColumn = right / (view.right - view.left);
  const swing = Math.min(WIGGLE_SWING * stride * grid.columnStep * perColumn, right / 6);
  const [w11, w12, w21, w22] = projection.weights.map((weight) => (weight * swing) / projection.clip);
  const baselines = Int32Array.from(
    { length: columns },
    (_, column) => (grid.firstColumn + column * grid.columnStep - view.left) * perColumn,
  );
  // Counting from the section's edge keeps the same traces on show while panning.
  const firstDrawn = (stride - (Math.floor(grid.firstColumn / grid.columnStep) % stride)) % stride;
  // A line thinner than a pixel is drawn one pixel wide, and paler.
  const leastSpan = Math.round(WHOLE * Math.max(1, lineWidth));
  const [fill, line] = [penOf(colour, fillOpacity), penOf(colour, Math.min(1, lineWidth))];
  const signed = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
  const above = new Int32Array(columns);
  for (let y = 0; y < height; y++) {
    for (let column = firstDrawn; column < columns; column += stride) {
      const at = 4 * (y * columns + column);
      const free = w11 * values[at] + w12 * values[at + 1] + w21 * values[at + 2] + w22 * values[at + 3];
      const x = baselines[column] + ((free > swing ? swing : free < -swing ? -swing : free) | 0);
      const previous = y === 0 ? x : above[column];
      above[column] = x;
      if (fillOpacity > 0) paintSpan(signed, y * width, Math.max(0, baselines[column]), Math.min(right, x), fill);
      const span = Math.max(leastSpan, Math.abs(x - previous));
      const from = (x + previous - span) >> 1;
      paintSpan(signed, y * width, Math.max(0, from), Math.min(right, from + span), line);
    }
  }
}
