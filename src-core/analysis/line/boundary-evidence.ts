import { max, median, range, sum } from 'd3';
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

/** The share of signal, level by level, in the two traces to which the leftover is fitted. */
interface Gains {
  split: Float64Array;
  slope: Float64Array;
}

/** Without these, noise in the quiet stretches would count against a long ramp, and the change would be put too deep. */
function signalShares(patches: readonly Patch[], scans: readonly PatchScan[]): Gains {
  const smoothed = <T>(items: readonly T[], pick: (item: T) => Float64Array) =>
    triangleSum(poolLevels(items, pick), LEVELS_PER_PERIOD / 2);
  const [noise, coherent] = [smoothed(patches, (patch) => patch.noise), smoothed(scans, (scan) => scan.coherentSlope)];
  return {
    split: smoothed(scans, (scan) => scan.ss).map((energy, level) => Math.max(0, 1 - noise[level] / energy) || 0),
    slope: smoothed(scans, (scan) => scan.rr).map((energy, level) => Math.max(0, coherent[level] / energy) || 0),
  };
}

/**
 * Under a turned layer, the leftover is the slope of the reflection times that layer's delay times the sine of twice
 * the turn. This gives, for a `start`, the energy explained by fitting that delay as a ramp from there down, along with
 * a small correction to the angle above. Being linear in the delay, it sees the change long before the energy rises.
 */
function rampFitter({ ss, sl, sr, lr, rr }: PatchScan, gains: Gains, levels: Span): (start: number) => number {
  const all = range(levels.first, levels.end);
  const split = sum(all, (level) => gains.split[level] ** 2 * ss[level]) || 1;
  const splitLeft = sum(all, (level) => gains.split[level] * sl[level]);
  return (start) => {
    let [splitRamp, rampLeft, ramp] = [0, 0, 0];
    for (let level = start + 1; level < levels.end; level++) {
      const height = (level - start) * gains.slope[level];
      splitRamp += height * gains.split[level] * sr[level];
      rampLeft += height * lr[level];
      ramp += height ** 2 * rr[level];
    }
    const newPart = ramp - splitRamp ** 2 / split;
    return splitLeft ** 2 / split + (newPart > 0 ? (rampLeft - (splitRamp * splitLeft) / split) ** 2 / newPart : 0);
  };
}

export function evidenceOfTurn(
  line: Line,
  patches: readonly Patch[],
  scans: readonly PatchScan[],
  levels: Span,
): Evidence {
  const gains = signalShares(patches, scans);
  const fitters = scans.map((scan) => rampFitter(scan, gains, levels));
  const starts = range(levels.first, levels.end - 2);
  const explained = starts.map((start) => sum(fitters, (fit) => fit(start)));
  const most = max(explained) ?? 0;
  const unexplained = Math.max(0, sum(scans, (scan) => sumOver(scan.ll, levels)) - most);
  const over = (key: 'total' | 'samples') => sum(patches, (patch) => sumOver(patch[key], levels));
  const power = (unexplained + 1e-4 * over('total')) / over('samples');
  const variance = power * line.correlationLength * line.lateralLength;
  return new Map(starts.map((start, index) => [start, (explained[index] - most) / (2 * variance) || 0]));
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
