import { interpolate, type Point } from '../../model/curve.ts';
import { cosinePeak } from '../measurement/delay.ts';
import { fitLine } from '../linear-system.ts';
import { around, median, sum } from '../statistics.ts';
import { CELLS_PER_PERIOD, type Envelopes } from './envelopes.ts';
import { pathTo } from './segments.ts';

/** How far a path may move, in cells, from one level to the next, and what each move costs. */
interface Moves {
  least: number;
  most: number;
  cost: (cells: number) => number;
}

/** In metres per second; no shear wave is slower. */
const SLOWEST_VELOCITY = 80;
/** Less than a level's own peak is worth, so that a level with a static of its own is still followed. */
const JUMP_COST = 0.4;
const TREND_LEVELS = 5;

/** The path through the levels that gathers the most envelope, by dynamic programming. */
function strongestPath(levels: readonly Float64Array[], movesInto: (level: number) => Moves): number[] {
  const cellCount = levels[0].length;
  let scores = levels[0];
  const origins = levels.slice(1).map((envelope, above) => {
    const { least, most, cost } = movesInto(above + 1);
    const best = new Float64Array(cellCount).fill(-Infinity);
    const origin = new Int32Array(cellCount);
    for (let move = Math.max(least, 1 - cellCount); move <= Math.min(most, cellCount - 1); move++) {
      const price = cost(move);
      for (let cell = Math.max(0, move); cell < Math.min(cellCount, cellCount + move); cell++) {
        const score = scores[cell - move] - price + envelope[cell];
        if (score <= best[cell]) continue;
        best[cell] = score;
        origin[cell] = cell - move;
      }
    }
    scores = best;
    return origin;
  });
  const path = [scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))];
  for (const origin of origins.reverse()) path.push(origin[path[path.length - 1]]);
  return path.reverse();
}

/**
 * The time, in seconds, of the strongest event that travels down the well. A first path may take any downward
 * speed; the second keeps to the local speed of the first, which carries it through weak and noisy levels.
 */
export function pickFirstArrivals({ levels, startS, cellS }: Envelopes, depthsM: readonly number[]): number[] {
  const stepsM = depthsM.map((depthM, level) => (level === 0 ? 0 : depthM - depthsM[level - 1]));
  const rangeInto = (level: number) => ({
    least: -2 * CELLS_PER_PERIOD,
    most: Math.ceil(stepsM[level] / SLOWEST_VELOCITY / cellS) + 2 * CELLS_PER_PERIOD,
  });
  const rough = strongestPath(levels, (level) => ({ ...rangeInto(level), cost: (cells) => (cells < 0 ? 0.1 : 0) }));
  const slopes = stepsM.map((stepM, level) => (stepM > 0 ? (rough[level] - rough[level - 1]) / stepM : NaN));
  const path = strongestPath(levels, (level) => {
    const expected = stepsM[level] * (median(around(slopes, level, TREND_LEVELS).filter(Number.isFinite)) || 0);
    const cost = (cells: number) => JUMP_COST * Math.min(1, ((cells - expected) / CELLS_PER_PERIOD) ** 2);
    return { ...rangeInto(level), cost };
  });
  return path.map((cell, level) => {
    const [before, middle, after] = [-1, 0, 1].map((step) => levels[level][cell + step]);
    const offset = middle >= Math.max(before, after) ? cosinePeak(before, middle, after).lag : 0;
    return startS + (cell + offset) * cellS;
  });
}

/** The user's `[depth, ms]` picks replace the automatic ones from their first depth to their last. */
export function overridePicks(picksS: number[], depthsM: readonly number[], given: readonly Point[] = []): number[] {
  if (given.length === 0) return picksS;
  const spans = (depthM: number) => depthM >= given[0][0] && depthM <= given[given.length - 1][0];
  return depthsM.map((depthM, level) => (spans(depthM) ? interpolate(given, depthM) / 1000 : picksS[level]));
}

/** The `gradient` of the velocity law v0 (1 + gradient * depth) that best follows the picks. */
export function velocityGradient(depthsM: readonly number[], picksS: readonly number[]): number {
  const deepestM = Math.max(1, depthsM[depthsM.length - 1]);
  // The velocity at the deepest level is from 1 to 8 times that at the surface.
  const trials = Array.from({ length: 31 }, (_, step) => {
    const gradient = (2 ** (step / 10) - 1) / deepestM;
    const paths = depthsM.map((depthM) => pathTo(depthM, gradient));
    const line = fitLine(paths, picksS);
    return { gradient, miss: sum(paths.map((path, level) => Math.abs(picksS[level] - line.valueAt(path)))) };
  });
  return trials.reduce((best, trial) => (trial.miss < best.miss ? trial : best)).gradient;
}
