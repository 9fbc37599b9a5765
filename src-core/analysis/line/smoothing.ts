import { median, sum } from 'd3';

export interface SmoothCurve {
  values: Float64Array;
  /** One standard error of each value, from the scatter of the measurements. */
  errors: Float64Array;
  /** The length of the running mean that would quieten noise as much, in CDPs. */
  width: number;
}

/** Beyond this the equations lose their precision. */
const WIDEST = 1500;
const FEWEST_FOR_A_CURVE = 5;
/** Plain cross-validation tends to smooth too little. */
const PRICE_OF_FREEDOM = 1.4;

/** The three upper diagonals of the sum of squared second derivatives, with positions in units of the usual step. */
function roughness(cdps: readonly number[], step: number): Float64Array[] {
  const bands = [0, 1, 2].map(() => new Float64Array(cdps.length));
  for (let at = 0; at + 2 < cdps.length; at++) {
    const [left, right] = [(cdps[at + 1] - cdps[at]) / step, (cdps[at + 2] - cdps[at + 1]) / step];
    const row = [1 / left, -1 / left - 1 / right, 1 / right];
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) bands[j - i][at + i] += (2 * row[i] * row[j]) / (left + right);
    }
  }
  return bands;
}

/** Solves (W + stiffness * roughness) x = W y by L D L', and finds the diagonal of the inverse on the way back. */
function solve(bands: Float64Array[], stiffness: number, measured: ArrayLike<number>, weights: Float64Array) {
  const count = weights.length;
  // Two spare places at each end stand for the rows beyond the matrix.
  const [pivot, near, far, x, inverse] = Array.from({ length: 5 }, () => new Float64Array(count + 4));
  for (let row = 0, at = 2; row < count; row++, at++) {
    pivot[at] =
      weights[row] + stiffness * bands[0][row] - near[at - 1] ** 2 * pivot[at - 1] - far[at - 2] ** 2 * pivot[at - 2];
    near[at] = (stiffness * bands[1][row] - near[at - 1] * far[at - 1] * pivot[at - 1]) / pivot[at];
    far[at] = (stiffness * bands[2][row]) / pivot[at];
    x[at] = weights[row] * measured[row] - near[at - 1] * x[at - 1] - far[at - 2] * x[at - 2];
  }
  let beside = 0;
  for (let at = count + 1; at >= 2; at--) {
    x[at] = x[at] / pivot[at] - near[at] * x[at + 1] - far[at] * x[at + 2];
    const twoAway = -near[at] * beside - far[at] * inverse[at + 2];
    beside = -near[at] * inverse[at + 1] - far[at] * beside;
    inverse[at] = 1 / pivot[at] - near[at] * beside - far[at] * twoAway;
  }
  return { values: x.slice(2, -2), variances: inverse.slice(2, -2) };
}

/** Scaled to a mean of 1, and never quite zero, so that the equations can always be solved. */
function normalised(weights: ArrayLike<number>): Float64Array {
  const scaled = Float64Array.from(weights);
  const mean = sum(scaled) / scaled.length;
  return scaled.map((weight) => (mean > 0 ? Math.max(weight / mean, 1e-6) : 1));
}

export function weightedMean(values: ArrayLike<number>, weights: ArrayLike<number>): number {
  return sum(normalised(weights), (weight, at) => weight * values[at]) / values.length;
}

/**
 * Whittaker's smoother: weighted least squares with a price on curvature, so a straight trend passes unchanged and
 * stations of little weight are bridged. With no `width`, generalised cross-validation chooses it.
 */
export function smoothAlong(
  cdps: readonly number[],
  measured: ArrayLike<number>,
  givenWeights: ArrayLike<number>,
  width?: number,
): SmoothCurve {
  const count = cdps.length;
  const weights = normalised(givenWeights);
  if (count < FEWEST_FOR_A_CURVE) {
    const values = width === 1 ? Float64Array.from(measured) : weights.map(() => weightedMean(measured, weights));
    return { values, errors: new Float64Array(count), width: width ?? count };
  }
  const step = median(cdps.slice(1), (cdp, at) => cdp - cdps[at]) ?? 1;
  const bands = roughness(cdps, step);
  const fit = (stations: number) => {
    const stiffness = stations <= 1 ? 0 : (Math.min(stations, WIDEST) / Math.sqrt(8)) ** 4;
    const { values, variances } = solve(bands, stiffness, measured, weights);
    const freedom = sum(weights, (weight, at) => weight * variances[at]);
    const misfit = sum(weights, (weight, at) => weight * (measured[at] - values[at]) ** 2);
    const score = misfit / Math.max(1e-3, 1 - (PRICE_OF_FREEDOM * freedom) / count) ** 2;
    return { values, variances, stations, score, scatter: misfit / (count - freedom) };
  };

  let best = fit(3);
  for (let stations = 4; stations < Math.min(3 * count, WIDEST); stations *= 1.3) {
    const trial = fit(stations);
    if (trial.score <= best.score) best = trial;
  }
  const { values, variances, stations } = width === undefined ? best : fit(width / step);
  return { values, errors: variances.map((variance) => Math.sqrt(variance * best.scatter)), width: stations * step };
}

/** The running sum under a triangle that reaches `reach` places to each side, with a weight of 1 in the middle. */
export function triangleSum(values: ArrayLike<number>, reach: number): Float64Array {
  const sums = new Float64Array(values.length);
  for (let at = 0; at < sums.length; at++) {
    const last = Math.min(sums.length - 1, at + reach);
    for (let other = Math.max(0, at - reach); other <= last; other++) {
      sums[at] += values[other] * (1 - Math.abs(other - at) / (reach + 1));
    }
  }
  return sums;
}
