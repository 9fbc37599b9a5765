import { max, median, quantile, range, sum } from 'd3';
import type { Span } from './channels.ts';
import type { PatchScan } from './delay-scan.ts';
import type { Line } from './line-data.ts';
import { poolLevels, sumOver, type Patch } from './patches.ts';
import { triangleSum } from './smoothing.ts';
import { LEVELS_PER_PERIOD } from './structure.ts';

/** The log likelihood, at most zero, that the change lies at each level. */
export type Evidence = Map<number, number>;

/** The fall in delay that marks an exchange of fast and slow, and how well a delay is known, in periods. */
const LEAST_FALL = 1 / 12;
const DELAY_SCATTER = 1 / 50;

/** A ramp describes the delay only to this share of itself, and at best to this share of a period. */
const RAMP_ROUGHNESS = 0.15;
const FINEST_DELAY = 1 / 300;
/** Noise-free data are taken to hold this share of their mean power as noise. */
const LEAST_NOISE_SHARE = 0.003;
/** In chi-square. With less, a strong reflection anywhere in the layer could outvote the fit. */
const DECISIVE_CONTRAST = 50;

/** How each level enters the fit. */
interface Weighting {
  /** The share of signal in the two traces to which the leftover is fitted. */
  splitGain: Float64Array;
  slopeGain: Float64Array;
  /** One over the variance of the leftover. */
  weights: Float64Array;
  /** The energy of the leftover beyond that of the noise, and of the reflections' slopes. */
  excess: Float64Array;
  slopeEnergy: Float64Array;
  /** One over the variance of `excess`. */
  excessWeights: Float64Array;
}

/**
 * Without the gains, noise in quiet stretches would count against a long ramp and put the change too deep. The weights
 * keep strong events with large delays, which a ramp describes worst, from outvoting those near the change.
 */
function weighLevels(line: Line, patches: readonly Patch[], scans: readonly PatchScan[], levels: Span): Weighting {
  const ofScans = (key: keyof PatchScan) =>
    triangleSum(
      poolLevels(scans, (scan) => scan[key]),
      LEVELS_PER_PERIOD - 1,
    );
  const ofPatches = (key: 'noise' | 'total' | 'samples') =>
    triangleSum(
      poolLevels(patches, (patch) => patch[key]),
      LEVELS_PER_PERIOD - 1,
    );
  const [noise, total, samples] = [ofPatches('noise'), ofPatches('total'), ofPatches('samples')];
  const [leftover, coherent] = [ofScans('ll'), ofScans('coherentSlope')];
  const noisePower = Math.max(
    sumOver(noise, levels) / sumOver(samples, levels),
    quantile(range(levels.first, levels.end), 0.25, (level) => leftover[level] / samples[level]) ?? 0,
    (LEAST_NOISE_SHARE * sumOver(total, levels)) / sumOver(samples, levels),
  );
  const excess = leftover.map((energy, level) => Math.max(0, energy - noisePower * samples[level]));
  const variance = (level: number) =>
    noisePower * line.correlationLength * line.lateralLength +
    RAMP_ROUGHNESS ** 2 * excess[level] +
    (FINEST_DELAY * line.period) ** 2 * Math.max(0, coherent[level]);
  return {
    splitGain: ofScans('ss').map((energy, level) => Math.max(0, 1 - noise[level] / energy) || 0),
    slopeGain: ofScans('rr').map((energy, level) => Math.max(0, coherent[level] / energy) || 0),
    weights: leftover.map((_, level) => 1 / variance(level)),
    excess,
    slopeEnergy: coherent.map((energy) => Math.max(0, energy)),
    excessWeights: excess.map((energy, level) => 1 / (4 * variance(level) * (energy + noisePower * samples[level]))),
  };
}

/**
 * Under a turned layer, the leftover is the slope of the reflection times that layer's delay times the sine of twice
 * the turn. This gives, for a `start`, the chi-square explained by fitting that delay as a ramp from there down, along
 * with a small correction to the angle above. Being linear in the delay, it sees the change long before the energy rises.
 */
function rampFitter({ ss, sl, sr, lr, rr }: PatchScan, { splitGain, slopeGain, weights }: Weighting, levels: Span) {
  const all = range(levels.first, levels.end);
  const split = sum(all, (level) => weights[level] * splitGain[level] ** 2 * ss[level]) || 1;
  const splitLeft = sum(all, (level) => weights[level] * splitGain[level] * sl[level]);
  return (start: number): number => {
    let [splitRamp, rampLeft, ramp] = [0, 0, 0];
    for (let level = start + 1; level < levels.end; level++) {
      const height = (level - start) * slopeGain[level];
      splitRamp += weights[level] * height * splitGain[level] * sr[level];
      rampLeft += weights[level] * height * lr[level];
      ramp += weights[level] * height ** 2 * rr[level];
    }
    const newPart = ramp - splitRamp ** 2 / split;
    return newPart > 0 ? (rampLeft - (splitRamp * splitLeft) / split) ** 2 / newPart : 0;
  };
}

/**
 * A delay of nearly half a period that comes at once leaves the leftover out of step with the slope, and the fit above
 * blind. This fits the square of the ramp to the leftover's energy instead, which is less sensitive but needs no phase.
 */
function energyFitter({ excess, slopeEnergy, excessWeights }: Weighting, levels: Span) {
  return (start: number): number => {
    let [rampExcess, ramp] = [0, 0];
    for (let level = start + 1; level < levels.end; level++) {
      const height = (level - start) ** 2 * slopeEnergy[level];
      rampExcess += excessWeights[level] * height * excess[level];
      ramp += excessWeights[level] * height ** 2;
    }
    return rampExcess ** 2 / ramp || 0;
  };
}

/** How much better the best start fits than the first, which is the top of the layer. */
const contrastOf = (explained: readonly number[]) => (max(explained) ?? 0) - explained[0];

export function evidenceOfTurn(
  line: Line,
  patches: readonly Patch[],
  scans: readonly PatchScan[],
  levels: Span,
): Evidence {
  const weighting = weighLevels(line, patches, scans, levels);
  const fitters = scans.map((scan) => rampFitter(scan, weighting, levels));
  const starts = range(levels.first, levels.end - 2);
  const bySlope = starts.map((start) => sum(fitters, (fit) => fit(start)));
  const byEnergy = starts.map(energyFitter(weighting, levels));
  const explained = contrastOf(bySlope) < Math.min(DECISIVE_CONTRAST, contrastOf(byEnergy)) ? byEnergy : bySlope;
  const most = max(explained) ?? 0;
  return new Map(starts.map((start, index) => [start, (explained[index] - most) / 2]));
}

/** A turn near 90 degrees leaves nothing across the angle: it shows only as a delay that falls between `clear` levels. */
export function evidenceOfExchange(line: Line, scans: readonly PatchScan[], clear: readonly number[]): Evidence | null {
  const fall = (from: number, to: number) =>
    median(scans, ({ delays }) => Math.sign(delays[from]) * (delays[from] - delays[to])) ?? 0;
  const size = (level: number) => median(scans, ({ delays }) => Math.abs(delays[level])) ?? 0;
  let highest = clear[0];
  for (const [index, level] of clear.entries()) {
    if (Math.min(size(highest), fall(highest, level)) > LEAST_FALL * line.period) {
      const likelihood = (other: number) => -0.5 * (fall(highest, other) / (DELAY_SCATTER * line.period)) ** 2;
      return new Map(clear.slice(0, index).map((other) => [other, likelihood(other)]));
    }
    if (size(level) > size(highest)) highest = level;
  }
  return null;
}
