import { mean, median, sum } from '../statistics.ts';
import type { Level } from './level-spectra.ts';
import { influenceOf, predictor, type Observations } from './normal-equations.ts';
import { misfitOf } from './prediction.ts';
import { inverse, multiply, type Quaternion } from './quaternion.ts';
import type { Segment } from './segments.ts';

/** How the levels really lie about a model, against what their weights promise. */
export interface Scatter {
  /** What one needless parameter takes off the cost, on average; about 1 for well-weighted noise. */
  perParameter: number;
  /** What covariances are to be multiplied by. */
  variance: number;
  /** The correlation between the misses of neighbouring levels. Noise has none; a wrong model has much. */
  persistence: number;
  /** The rms delay, in ms, by which a level misses the model. */
  missMs: number;
}

/** Even exact data fit no better than this, because of the window's edges. */
const LEAST_SCATTER = 0.1;
/** A level counts for no more than this many times the median one. */
const OUTLIER_RATIO = 8;
/** Persistence up to this many of its standard errors is put down to chance. */
const CHANCE_PERSISTENCE = 1.5;

/** The extra splitting that the level asks for, in units of its own error; and what is known of delay there. */
function missOf(predicted: readonly Quaternion[], level: Level) {
  const misfit = misfitOf(predicted, level);
  const influence = influenceOf(misfit, level);
  let x = 0;
  let y = 0;
  let information = 0;
  let curvature = 0;
  level.bins.forEach(({ rock, weight, halfOmega }, bin) => {
    const rest = multiply(inverse(predicted[bin]), rock);
    const pull = influence * weight * halfOmega;
    x += pull * rest[0] * rest[1];
    y += pull * rest[0] * rest[2];
    information += pull * halfOmega;
    curvature += (pull * halfOmega * (4 * rest[0] ** 2 - 1)) / 3;
  });
  const error = Math.sqrt(information) || 1;
  return { x: x / error, y: y / error, information, curvature, misfit: misfit / (3 * level.bins.length) };
}

export function scatterOf(segments: readonly Segment[], observations: Observations): Scatter {
  const { predictLevel } = predictor(segments, observations);
  const misses = observations.levels
    .map((level) => missOf(predictLevel(level), level))
    .filter((miss) => miss.information > 0);
  const freedom = 2 * misses.length - (3 * segments.length - 2);
  if (freedom < 4) return { perParameter: 2, variance: 2, persistence: 0, missMs: 0 };

  const squares = misses.map(({ x, y }) => x * x + y * y);
  const cap = OUTLIER_RATIO * median(squares);
  const perParameter = Math.max(LEAST_SCATTER, sum(squares.map((square) => Math.min(square, cap))) / freedom);
  const products = misses.slice(1).map(({ x, y }, above) => x * misses[above].x + y * misses[above].y);
  const persistence = sum(products) / (sum(squares) || 1);
  const excess = Math.min(0.95, Math.max(0, persistence - CHANCE_PERSISTENCE / Math.sqrt(2 * misses.length)));
  // Noise flattens the cost: its true curvature is less than the weights say.
  const information = mean(misses.map((miss) => miss.information));
  const flattening = Math.max(0.05, mean(misses.map((miss) => miss.curvature)) / information);
  return {
    perParameter,
    variance:
      (Math.max(perParameter, median(misses.map((miss) => miss.misfit))) * (1 + excess)) /
      (1 - excess) /
      flattening ** 2,
    persistence,
    missMs: Math.sqrt(mean(squares) / information),
  };
}
