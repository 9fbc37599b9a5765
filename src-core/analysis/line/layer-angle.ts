import { mean, sum } from 'd3';
import { dot, type Channels, type Span } from './channels.ts';
import type { Line } from './line-data.ts';
import { smoothAlong, triangleSum, weightedMean, type SmoothCurve } from './smoothing.ts';

/** A principal direction along the line, without jumps. Whether it is the fast or the slow one is not yet known. */
export interface AngleCurve extends SmoothCurve {
  /** How much each station knows about the angle. */
  weights: Float64Array;
  /** The split energy in standard errors: under about 4, noise could have made it. */
  significance: number;
}

/** Each station's (xi xi - eta eta, 2 xi eta), which points at four times its angle. */
interface Pointers {
  cosines: Float64Array;
  sines: Float64Array;
}

const NEIGHBOURS = 7;

/** The pointers' parts along and across a trial angle at each station. */
function resolve({ cosines, sines }: Pointers, angles: Float64Array) {
  return {
    along: angles.map((angle, at) => cosines[at] * Math.cos(4 * angle) + sines[at] * Math.sin(4 * angle)),
    across: angles.map((angle, at) => sines[at] * Math.cos(4 * angle) - cosines[at] * Math.sin(4 * angle)),
  };
}

/** Each station's angle as its neighbours alone see it, held steady through stretches that hardly split. */
function anglesOfNeighbours({ cosines, sines }: Pointers): Float64Array {
  const [x, y] = [cosines, sines].map((own) => triangleSum(own, NEIGHBOURS).map((pooled, at) => pooled - own[at]));
  const lengths = x.map((_, at) => Math.hypot(x[at], y[at]));
  const weak = 0.2 * (mean(lengths) ?? 0);
  const firstStrong = lengths.findIndex((length) => length >= weak);
  let direction = Math.atan2(y[firstStrong], x[firstStrong]);
  return lengths.map((length, at) => {
    const turn = Math.atan2(y[at], x[at]) - direction;
    if (length >= weak) direction += Math.atan2(Math.sin(turn), Math.cos(turn));
    return direction / 4;
  });
}

/** One angle for the whole line, unless the neighbours predict each station clearly better. */
function firstGuess(pointers: Pointers): Float64Array {
  const [cosine, sine] = [sum(pointers.cosines), sum(pointers.sines)];
  const local = anglesOfNeighbours(pointers);
  const isBetter = sum(resolve(pointers, local).along) > 1.05 * Math.hypot(cosine, sine);
  return isBetter ? local : local.fill(Math.atan2(sine, cosine) / 4);
}

/** Alford's angle over each station's span, smoothed along the line. */
export function measureAngles(
  line: Line,
  stripped: readonly Channels[],
  spans: readonly Span[],
  smoothingCdps?: number,
): AngleCurve {
  const products = (a: keyof Channels, b: keyof Channels) =>
    Float64Array.from(stripped, (station, at) => dot(station[a], station[b], spans[at]));
  const [xiXi, etaEta] = [products('xi', 'xi'), products('eta', 'eta')];
  const pointers = { cosines: xiXi.map((xi, at) => xi - etaEta[at]), sines: products('xi', 'eta').map((p) => 2 * p) };
  const guess = firstGuess(pointers);

  const explained = sum(resolve(pointers, guess).along);
  const sampleCount = sum(spans, ({ first, end }) => end - first);
  const freedom = sampleCount / (line.correlationLength * line.lateralLength);
  const significance = (explained / (sum(xiXi) + sum(etaEta))) * Math.sqrt(freedom) || 0;

  const improve = (angles: Float64Array) => {
    const { along, across } = resolve(pointers, angles);
    const counts = triangleSum(
      along.map(() => 1),
      NEIGHBOURS,
    );
    const usual = Math.abs(mean(along) ?? 0) || 1;
    const strengths = triangleSum(along, NEIGHBOURS).map((pooled, at) => Math.max(pooled / counts[at], 0.02 * usual));
    const measured = angles.map((angle, at) => angle + Math.atan(across[at] / strengths[at]) / 4);
    const weights = strengths.map((strength) => strength ** 2 / (strength + 0.2 * usual));
    return { ...smoothAlong(line.cdps, measured, weights, smoothingCdps), weights };
  };
  return { ...improve(improve(guess).values), significance };
}

/** The curve's mean at every station, unless it departs from that by clearly more than `errors` and than a degree. */
export function flattenUnlessVarying(curve: AngleCurve, errors: Float64Array): AngleCurve {
  const level = weightedMean(curve.values, curve.weights);
  const departures = curve.values.map((angle, at) => ((angle - level) / Math.max(errors[at], 0.005)) ** 2);
  if (weightedMean(departures, curve.weights) > 2 ** 2) return curve;
  return { ...curve, values: curve.values.map(() => level), errors: curve.errors.map(() => 0), width: Infinity };
}
