import { greatest, max, median, min, range, sum } from 'd3';
import { spanWithin, type Span } from './channels.ts';
import { scanPatch, type PatchScan, type ScanSetting } from './delay-scan.ts';
import type { Line } from './line-data.ts';
import { findMisfitOnset, TEST_LEVELS } from './misfit-onset.ts';
import { patchAngle, poolLevels, sumOver, sumPatches, type Patch } from './patches.ts';
import { triangleSum } from './smoothing.ts';
import { LEVELS_PER_PERIOD } from './structure.ts';

export interface Bottom {
  /** The level at the top of the cell in which the reflection peaks. */
  level: number;
  /** The first and last levels at which the change may lie. Null where the data end without one. */
  range: [number, number] | null;
}

interface Reflection {
  level: number;
  amplitude: number;
  /** Strong enough for its delay to be trusted. */
  isClear: boolean;
}

/** The log likelihood, at most zero, that the change lies at each level. */
type Evidence = Map<number, number>;

/** A reflection twice as strong as another is 2 to this power times as likely to be the boundary. */
const PREFERENCE_FOR_STRENGTH = 8;
/** Three standard errors. */
const PLAUSIBLE = -4.5;
const STRONG_SHARE = 0.5;
/** The fall in delay that marks an exchange of fast and slow, and how well a delay is known, in periods. */
const LEAST_FALL = 1 / 12;
const DELAY_SCATTER = 1 / 50;

function findReflections(patches: readonly Patch[], scans: readonly PatchScan[], levels: Span): Reflection[] {
  const reach = LEVELS_PER_PERIOD - 1;
  const energy = triangleSum(
    poolLevels(scans, (scan) => scan.coherent),
    reach,
  );
  const noise = triangleSum(
    poolLevels(patches, (patch) => patch.noise),
    reach,
  );
  return range(levels.first, levels.end)
    .filter((level) => energy[level] > 0)
    .filter((level) => energy.subarray(Math.max(0, level - reach), level + reach + 1).every((e) => e <= energy[level]))
    .map((level) => ({ level, amplitude: Math.sqrt(energy[level]), isClear: energy[level] > 3 * noise[level] }));
}

/**
 * Under a turned layer, the leftover is the slope of the reflection times that layer's delay times the sine of twice
 * the turn. This gives the energy that remains when that delay is fitted as a ramp from `start` down, along with a
 * small correction to the angle above. Being linear in the delay, it sees the change long before the energy rises.
 */
function rampMisfit({ ss, sl, sr, ll, lr, rr }: PatchScan, levels: Span, start: number): number {
  let [sRamp, lRamp, rampRamp] = [0, 0, 0];
  for (let level = start + 1; level < levels.end; level++) {
    sRamp += (level - start) * sr[level];
    lRamp += (level - start) * lr[level];
    rampRamp += (level - start) ** 2 * rr[level];
  }
  const [split, splitLeft] = [sumOver(ss, levels) || 1, sumOver(sl, levels)];
  const newPart = rampRamp - sRamp ** 2 / split;
  const byRamp = newPart > 0 ? (lRamp - (sRamp * splitLeft) / split) ** 2 / newPart : 0;
  return sumOver(ll, levels) - splitLeft ** 2 / split - byRamp;
}

function evidenceOfTurn(line: Line, patches: readonly Patch[], scans: readonly PatchScan[], levels: Span): Evidence {
  const starts = range(levels.first, levels.end - 2);
  const misfits = starts.map((start) => sum(scans, (scan) => rampMisfit(scan, levels, start)));
  const least = min(misfits) ?? 0;
  const over = (key: 'total' | 'samples') => sum(patches, (patch) => sumOver(patch[key], levels));
  const power = (Math.max(0, least) + 1e-4 * over('total')) / over('samples');
  const variance = power * line.correlationLength * line.lateralLength;
  return new Map(starts.map((start, index) => [start, (least - misfits[index]) / (2 * variance) || 0]));
}

/** A turn near 90 degrees leaves nothing across the angle: it shows only as a delay that falls. */
function evidenceOfExchange(line: Line, scans: readonly PatchScan[], reflections: Reflection[]): Evidence | null {
  const clear = reflections.filter((reflection) => reflection.isClear).map(({ level }) => level);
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

/** The reflection that best joins strength with nearness to the change; or the change itself, if none is near. */
function chooseBottom(evidence: Evidence, reflections: readonly Reflection[]): Bottom {
  // Delay need not build up evenly, so the start of the ramp is trusted only to about a period.
  const near = (level: number) =>
    max(range(-LEVELS_PER_PERIOD, LEVELS_PER_PERIOD + 1), (offset) => {
      return (evidence.get(level + offset) ?? -Infinity) - Math.abs(offset) / LEVELS_PER_PERIOD;
    }) ?? -Infinity;
  const chosen = greatest(
    reflections.filter(({ level }) => near(level) > 4 * PLAUSIBLE),
    ({ level, amplitude }) => near(level) + PREFERENCE_FOR_STRENGTH * Math.log(amplitude),
  );
  const levels = [...evidence.keys()];
  const level = chosen?.level ?? greatest(levels, (one) => evidence.get(one)) ?? 0;
  const plausible = [level, ...levels.filter((one) => (evidence.get(one) ?? -Infinity) > PLAUSIBLE)];
  return { level, range: [Math.min(...plausible) - 1, Math.max(...plausible) + 1] };
}

function deepestStrong(reflections: readonly Reflection[], levelCount: number): Bottom {
  const strongest = max(reflections, ({ amplitude }) => amplitude) ?? 0;
  const deepest = reflections.findLast(({ amplitude }) => amplitude >= STRONG_SHARE * strongest);
  return { level: deepest?.level ?? levelCount - 1, range: null };
}

/** Where the layer that starts at level `top` ends. The layers above it must have been stripped. */
export function findBottom(setting: ScanSetting, top: number, afterPatch: () => void): Bottom {
  const { line, stripped, structure } = setting;
  const patches = sumPatches(line, stripped, structure);
  const levelCount = patches[0].total.length;
  const onset = findMisfitOnset(line, patches, top);
  const sound = spanWithin(top, onset === null ? levelCount : Math.max(top + 2, onset - TEST_LEVELS / 2), levelCount);
  const scanned = spanWithin(top, (onset ?? levelCount) + TEST_LEVELS, levelCount);
  const scans = patches.map((patch) => {
    afterPatch();
    return scanPatch(setting, patch, patchAngle(patch, sound), scanned);
  });
  const reflections = findReflections(patches, scans, { first: top + LEVELS_PER_PERIOD, end: sound.end });
  const evidence =
    evidenceOfExchange(line, scans, reflections) ??
    (onset === null ? null : evidenceOfTurn(line, patches, scans, { ...scanned, first: top }));
  return evidence ? chooseBottom(evidence, reflections) : deepestStrong(reflections, levelCount);
}
