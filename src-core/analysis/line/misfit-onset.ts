import { quantile, range, sum } from 'd3';
import { spanWithin, type Span } from './channels.ts';
import type { Line } from './line-data.ts';
import { poolLevels, sumOver, type Patch } from './patches.ts';
import { LEVELS_PER_PERIOD } from './structure.ts';

export const TEST_LEVELS = 2 * LEVELS_PER_PERIOD;

/** One angle fails when it leaves more than the noise, by this many errors, plus a share of the energy. */
const ERRORS_TO_FAIL = 5.5;
const TOLERATED_SHARE = 0.005;
/** Where noise-free data are silent, what is left is the rounding and ringing of the events elsewhere. */
const TOLERATED_SHARE_OF_MEAN = 3e-4;

/** Energy that is left across the best angle in most windows is noise too, though 12 - 21 may not show it. */
function noiseFloor(patches: readonly Patch[], levelCount: number): number {
  const leftovers = range(0, levelCount - TEST_LEVELS, TEST_LEVELS / 2).map((first) => {
    const window = { first, end: first + TEST_LEVELS };
    const left = sum(patches, ({ split, cosine, sine }) => {
      return (sumOver(split, window) - Math.hypot(sumOver(cosine, window), sumOver(sine, window))) / 2;
    });
    return left / sum(patches, ({ samples }) => sumOver(samples, window));
  });
  return 1.25 * (quantile(leftovers, 0.2) ?? 0);
}

/** The most energy that noise and small faults of the model can leave across the right angle, in a span of levels. */
function createAllowance(line: Line, patches: readonly Patch[]): (levels: Span) => number {
  const [noise, total, samples] = (['noise', 'total', 'samples'] as const).map((key) =>
    poolLevels(patches, (patch) => patch[key]),
  );
  const floor = noiseFloor(patches, samples.length);
  const meanPower = sum(total) / sum(samples);
  return (levels) => {
    const around = spanWithin(levels.first - TEST_LEVELS, levels.end + TEST_LEVELS, samples.length);
    const [count, countAround] = [sumOver(samples, levels), sumOver(samples, around)];
    if (count === 0) return Infinity;
    const power = Math.max(floor, sumOver(noise, around) / countAround, sumOver(noise, levels) / count);
    const error = Math.sqrt(2 * line.correlationLength * line.lateralLength * (1 / count + 1 / countAround));
    const tolerated = TOLERATED_SHARE * sumOver(total, levels) + TOLERATED_SHARE_OF_MEAN * meanPower * count;
    return count * power * Math.exp(ERRORS_TO_FAIL * error) + tolerated;
  };
}

/**
 * The first level, going down from `top`, at which one angle for each patch no longer explains the data; null if
 * it does so to the end. Every window above is tried again at each step, since strong events can pull the angle away
 * from the weaker ones before them. The change itself lies higher up: a new layer takes time to build its delay.
 */
export function findMisfitOnset(line: Line, patches: readonly Patch[], top: number): number | null {
  const allowance = createAllowance(line, patches);
  const summarise = (levels: Span) => ({
    split: sum(patches, (patch) => sumOver(patch.split, levels)),
    cosines: patches.map((patch) => sumOver(patch.cosine, levels)),
    sines: patches.map((patch) => sumOver(patch.sine, levels)),
    allowed: allowance(levels),
  });
  const windows: ReturnType<typeof summarise>[] = [];
  for (let end = top + TEST_LEVELS; end <= patches[0].split.length; end += 2) {
    const whole = summarise({ first: top, end });
    windows.push(summarise({ first: end - TEST_LEVELS, end }));
    const lengths = whole.cosines.map((cosine, patch) => Math.hypot(cosine, whole.sines[patch]) || 1);
    const fails = ({ split, cosines, sines, allowed }: typeof whole) => {
      let explained = 0;
      for (let patch = 0; patch < lengths.length; patch++) {
        explained += (cosines[patch] * whole.cosines[patch] + sines[patch] * whole.sines[patch]) / lengths[patch];
      }
      return (split - explained) / 2 > allowed;
    };
    if (fails(whole) || windows.some(fails)) return end;
  }
  return null;
}
