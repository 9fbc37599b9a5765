import { greatest, max, range } from 'd3';
import { evidenceOfExchange, evidenceOfTurn, type Evidence } from './boundary-evidence.ts';
import { spanWithin, type Span } from './channels.ts';
import { scanPatch, type PatchScan, type ScanSetting } from './delay-scan.ts';
import { findMisfitOnset, TEST_LEVELS } from './misfit-onset.ts';
import { patchAngle, poolLevels, sumPatches, type Patch } from './patches.ts';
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

/** A reflection twice as strong as another is 2 to this power times as likely to be the boundary. */
const PREFERENCE_FOR_STRENGTH = 8;
/** Three standard errors. */
const PLAUSIBLE = -4.5;
const STRONG_SHARE = 0.5;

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
  return { level, range: [Math.min(...plausible) - LEVELS_PER_PERIOD, Math.max(...plausible) + LEVELS_PER_PERIOD] };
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
  const scanned = spanWithin(top, (onset ?? levelCount) + 2 * TEST_LEVELS, levelCount);
  const scans = patches.map((patch) => {
    afterPatch();
    return scanPatch(setting, patch, patchAngle(patch, sound), scanned);
  });
  const reflections = findReflections(patches, scans, { first: top + LEVELS_PER_PERIOD, end: sound.end });
  const clear = reflections.filter(({ isClear }) => isClear).map(({ level }) => level);
  const evidence =
    evidenceOfExchange(line, scans, clear) ??
    (onset === null ? null : evidenceOfTurn(line, patches, scans, { ...scanned, first: top }));
  return evidence ? chooseBottom(evidence, reflections) : deepestStrong(reflections, levelCount);
}
