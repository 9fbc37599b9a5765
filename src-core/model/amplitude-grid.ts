import type { Four } from './components.ts';

/** Where the cells of a grid lie. A column of a section is one station, and counts from 0. */
export interface GridFrame {
  /** The column at the middle of the first cell. */
  firstColumn: number;
  columnStep: number;
  columns: number;
  /** The time at the middle of the first cell. */
  firstMs: number;
  stepMs: number;
  rows: number;
}

/** Amplitudes for display, row by row, with 11, 12, 21 and 22 side by side in each cell. A lone file fills only 11. */
export interface AmplitudeGrid extends GridFrame {
  values: Float32Array;
}

/** The memory of `spare` if it is enough, with its contents: fresh megabytes for each frame cost more than the drawing. */
export function reuseFloats(length: number, spare?: Float32Array): Float32Array {
  const fits = spare && spare.buffer.byteLength >= 4 * length;
  // A little room to spare, since a view gains and loses a column as it moves.
  return new Float32Array(fits ? spare.buffer : new ArrayBuffer(4 * Math.ceil(1.05 * length)), 0, length);
}

/** What 11, 12, 21 and 22 each add to `component` (0 to 3) when sources and receivers turn from x toward y. */
export function rotationWeights(component: number, angle: number): Four<number> {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const axis = (index: number) => (index === 0 ? [cos, sin] : [-sin, cos]);
  const [source, receiver] = [axis(component >> 1), axis(component & 1)];
  return [source[0] * receiver[0], source[0] * receiver[1], source[1] * receiver[0], source[1] * receiver[1]];
}
