import { toRadians, wrapDegrees } from '../../model/angles.ts';
import { SURFACE_COLUMNS } from '../../model/split/split.ts';
import { tidyNumber } from '../../model/wording.ts';
import { correlate, type Correlations } from './correlations.ts';
import type { Misfit } from './misfits.ts';
import type { SlidingWindow } from './sliding-window.ts';

const COSINES = Float64Array.from({ length: SURFACE_COLUMNS }, (_, degrees) => Math.cos(toRadians(degrees)));
const SINES = Float64Array.from({ length: SURFACE_COLUMNS }, (_, degrees) => Math.sin(toRadians(degrees)));

/** The correlations at each trial delay, which all the methods share. */
export interface DelayGrid {
  window: SlidingWindow;
  stepSamples: number;
  rows: Correlations[];
}

export interface Minimum {
  azimuthDeg: number;
  delaySamples: number;
  misfit: number;
  sums: Correlations;
}

/** The step is cut down to three binary digits, so that the shifts share few fractions of a sample. */
export function createDelayGrid(window: SlidingWindow, maxDelaySamples: number, fewestSteps: number): DelayGrid {
  const widestStep = tidyNumber(maxDelaySamples / fewestSteps);
  const lastDigit = 2 ** (Math.floor(Math.log2(widestStep)) - 2);
  const stepSamples = Math.floor(widestStep / lastDigit) * lastDigit;
  const steps = Math.floor(tidyNumber(maxDelaySamples / stepSamples));
  const rows = Array.from({ length: steps + 1 }, (_, row) => correlate(window, row * stepSamples));
  return { window, stepSamples, rows };
}

function indexOfLeast(values: ArrayLike<number>): number {
  let least = 0;
  for (let index = 1; index < values.length; index++) if (values[index] < values[least]) least = index;
  return least;
}

/** Where the parabola through three evenly spaced values is lowest, in steps from the middle one. */
function vertexOffset(before: number, middle: number, after: number): number {
  const curvature = before - 2 * middle + after;
  return curvature > 0 ? Math.max(-1, Math.min(1, (before - after) / (2 * curvature))) : 0;
}

/** Fills one row of the surface, and finds the row's minimum between its columns. */
function searchRow(sums: Correlations, misfitOf: Misfit, delaySamples: number, row: Float64Array): Minimum {
  for (let column = 0; column < SURFACE_COLUMNS; column++) row[column] = misfitOf(sums, COSINES[column], SINES[column]);
  const column = indexOfLeast(row);
  const offset = vertexOffset(row[wrapDegrees(column - 1)], row[column], row[wrapDegrees(column + 1)]);
  const radians = toRadians(column + offset);
  const misfit = misfitOf(sums, Math.cos(radians), Math.sin(radians));
  return misfit < row[column]
    ? { azimuthDeg: wrapDegrees(column + offset), delaySamples, misfit, sums }
    : { azimuthDeg: column, delaySamples, misfit: row[column], sums };
}

/** The whole surface, and its minimum between the cells, so that the answer does not move with the grid. */
export function searchGrid(grid: DelayGrid, misfitOf: Misfit): { misfits: Float64Array; minimum: Minimum } {
  const { window, stepSamples, rows } = grid;
  const misfits = new Float64Array(rows.length * SURFACE_COLUMNS);
  const valley = rows.map((sums, row) =>
    searchRow(sums, misfitOf, row * stepSamples, misfits.subarray(row * SURFACE_COLUMNS, (row + 1) * SURFACE_COLUMNS)),
  );
  const floor = valley.map(({ misfit }) => misfit);
  const row = indexOfLeast(floor);
  if (row === 0 || row === rows.length - 1) return { misfits, minimum: valley[row] };
  const delaySamples = (row + vertexOffset(floor[row - 1], floor[row], floor[row + 1])) * stepSamples;
  const between = searchRow(correlate(window, delaySamples), misfitOf, delaySamples, new Float64Array(SURFACE_COLUMNS));
  return { misfits, minimum: between.misfit < floor[row] ? between : valley[row] };
}
