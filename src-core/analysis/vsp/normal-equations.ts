import { zeroMatrix, type Matrix } from '../linear-system.ts';
import type { Level } from './level-spectra.ts';
import { misfitOf, predict, propagateAll, withBestTurn, writeSlopes } from './prediction.ts';
import { carryBack, inverse, multiply, type Quaternion } from './quaternion.ts';
import { pathIn, PER_SEGMENT, segmentAt, type Segment } from './segments.ts';

/** What a model is fitted to. */
export interface Observations {
  /** By rising depth. */
  levels: readonly Level[];
  /** Lets the geophones of every level point any way. */
  freeGeophones: boolean;
}

/** A step s in the parameters lowers the cost by about 2 s.descent - s.curvature.s. */
export interface NormalEquations {
  curvature: Matrix;
  descent: Float64Array;
}

/** A level's misfit counts in full up to about this much for each bin, and only by its logarithm far beyond. */
const OUTLIER_MISFIT = 15;

const outlierMisfit = (level: Level) => OUTLIER_MISFIT * level.bins.length;
export const influenceOf = (misfit: number, level: Level): number => 1 / (1 + misfit / outlierMisfit(level));

export function predictor(segments: readonly Segment[], { levels, freeGeophones }: Observations) {
  const propagations = propagateAll(segments, levels[0]);
  const predictLevel = (level: Level) => {
    const predicted = predict(segments, propagations, level);
    return freeGeophones ? withBestTurn(predicted, level) : predicted;
  };
  return { propagations, predictLevel };
}

export function costOf(segments: readonly Segment[], observations: Observations): number {
  const { predictLevel } = predictor(segments, observations);
  return observations.levels.reduce((cost, level) => {
    const knee = outlierMisfit(level);
    return cost + knee * Math.log1p(misfitOf(predictLevel(level), level) / knee);
  }, 0);
}

/** Adds one bin to the lower triangle, for the first `count` parameters. */
function addBin(
  { curvature, descent }: NormalEquations,
  slopes: Float64Array,
  count: number,
  rest: Quaternion,
  weight: number,
) {
  for (let row = 0; row < count; row++) {
    const x = weight * slopes[3 * row];
    const y = weight * slopes[3 * row + 1];
    const z = weight * slopes[3 * row + 2];
    descent[row] += rest[0] * (x * rest[1] + y * rest[2] + z * rest[3]);
    const sums = curvature[row];
    for (let column = 0; column <= row; column++) {
      sums[column] += x * slopes[3 * column] + y * slopes[3 * column + 1] + z * slopes[3 * column + 2];
    }
  }
}

/** Takes away what a turn of the level's own geophones, parameter `turn`, could explain as well; then forgets it. */
function eliminateTurn({ curvature, descent }: NormalEquations, turn: number): void {
  const shared = curvature[turn];
  for (let row = 0; row < turn && shared[turn] > 0; row++) {
    for (let column = 0; column <= row; column++)
      curvature[row][column] -= (shared[row] * shared[column]) / shared[turn];
  }
  shared.fill(0);
  descent[turn] = 0;
}

/** Gauss and Newton's equations for the x, y and bottom of every segment. */
export function normalEquations(segments: readonly Segment[], observations: Observations): NormalEquations {
  const size = PER_SEGMENT * segments.length;
  const equations = { curvature: zeroMatrix(size), descent: new Float64Array(size) };
  const { propagations, predictLevel } = predictor(segments, observations);
  const slopes = new Float64Array(3 * size);

  for (const level of observations.levels) {
    const index = segmentAt(segments, level.depthM);
    const path = pathIn(segments, index, level.depthM);
    const own = PER_SEGMENT * index;
    // Levels come by rising depth, so nothing has yet been added for this segment's bottom: the turn borrows its place.
    const turn = own + 2;
    const predicted = predictLevel(level);
    const influence = influenceOf(misfitOf(predicted, level), level);
    level.bins.forEach(({ rock, weight, halfOmega }, bin) => {
      if (weight === 0) return;
      const propagation = propagations[bin];
      slopes.set(propagation.slopes);
      writeSlopes(propagation.toTop[index], segments[index], halfOmega * path, slopes, 3 * own);
      if (observations.freeGeophones) carryBack(predicted[bin], 0, 0, 1, slopes, 3 * turn);
      const rest = multiply(rock, inverse(predicted[bin]));
      addBin(equations, slopes, observations.freeGeophones ? turn + 1 : turn, rest, influence * weight);
    });
    if (observations.freeGeophones) eliminateTurn(equations, turn);
  }
  equations.curvature.forEach((sums, row) => {
    for (let column = 0; column < row; column++) equations.curvature[column][row] = sums[column];
  });
  return equations;
}
