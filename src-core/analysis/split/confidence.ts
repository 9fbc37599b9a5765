import { crossCorrelate } from '../../kernels/fft.ts';
import { type ErrorSurface, type Splitting, SURFACE_COLUMNS } from '../../model/split/split.ts';

/**
 * Walsh, Arnold and Savage: with N the one-sided spectrum of the noise and a = 1/2 at its ends and 1 elsewhere,
 * E2 = sum a |N|^2, E4 = sum (4/3) a^2 |N|^4, and the degrees of freedom are 2 (2 E2^2 / E4 - 1).
 * Padding the spectrum would inflate the count, so the sums come from the circular autocorrelation, by Parseval.
 */
export function walshDegreesOfFreedom(noise: Float64Array): number {
  const count = noise.length;
  const linear = crossCorrelate(noise, noise, count);
  let [squares, atZero, atNyquist] = [0, 0, 0];
  for (let lag = 0; lag < count; lag++) {
    squares += (linear[count + lag] + linear[lag]) ** 2;
    atZero += noise[lag];
    atNyquist += lag % 2 === 0 ? noise[lag] : -noise[lag];
  }
  const ends = atZero ** 4 + (count % 2 === 0 ? atNyquist ** 4 : 0);
  const e2 = (count * linear[count]) / 2;
  const e4 = (4 / 3) * ((count * squares) / 2 - ends / 4);
  return e4 > 0 ? 2 * ((2 * e2 ** 2) / e4 - 1) : count;
}

/** The F-test for two parameters at 95 %, in closed form. It has no bound with two degrees of freedom or fewer. */
export function confidenceLimit(leastMisfit: number, degreesOfFreedom: number): number {
  const factor = degreesOfFreedom > 2 ? 0.05 ** (-2 / (degreesOfFreedom - 2)) : Infinity;
  return factor === Infinity ? Infinity : leastMisfit * factor;
}

export interface RegionExtent {
  azimuthWidthDeg: number;
  delayWidthS: number;
  reachesZeroDelay: boolean;
  reachesLargestDelay: boolean;
}

/** The shortest arc of the half circle that holds every marked column. */
function arcWidthDeg(isMarked: Uint8Array): number {
  let [gap, widestGap] = [0, 0];
  for (let column = 0; column < 2 * SURFACE_COLUMNS; column++) {
    gap = isMarked[column % SURFACE_COLUMNS] ? 0 : gap + 1;
    widestGap = Math.max(widestGap, gap);
  }
  return SURFACE_COLUMNS - widestGap;
}

/** The extent of the 95 % region with all its islands, in whole cells. It holds at least the best one. */
export function regionExtent({ misfits, limit, delayStepS }: ErrorSurface, best: Splitting): RegionExtent {
  const rowCount = misfits.length / SURFACE_COLUMNS;
  const isMarked = new Uint8Array(SURFACE_COLUMNS);
  isMarked[Math.round(best.azimuthDeg) % SURFACE_COLUMNS] = 1;
  let lowest = Math.round(best.delayS / delayStepS);
  let highest = lowest;
  for (let row = 0; row < rowCount; row++) {
    for (let column = 0; column < SURFACE_COLUMNS; column++) {
      if (misfits[row * SURFACE_COLUMNS + column] > limit) continue;
      isMarked[column] = 1;
      lowest = Math.min(lowest, row);
      highest = Math.max(highest, row);
    }
  }
  return {
    azimuthWidthDeg: lowest === 0 ? SURFACE_COLUMNS : arcWidthDeg(isMarked),
    delayWidthS: Math.min(highest - lowest + 1, rowCount - 1) * delayStepS,
    reachesZeroDelay: lowest === 0,
    reachesLargestDelay: highest === rowCount - 1,
  };
}
