import type { AnalysisWarning } from '../../model/analysis/analysis.ts';
import { weightOf, type Level } from '../vsp/level-spectra.ts';
import { fitOverburden } from '../vsp/overburden.ts';
import { inverse, multiply, REVERSAL, type Quaternion } from '../vsp/quaternion.ts';
import { localPolarityWarning, polarityWarning, type Side } from './warnings.ts';

/** For each level, the side on which one axis is reversed. */
export type Reversals = (Side | undefined)[];

/** Of the change between two levels: above this share it is a reversal, and below one minus this it is none. */
const CLEAR_SHARE = 0.72;
const LEAST_WEIGHT = 30;
const LEAST_COST_FALL = 30;

/** With source 2 or geophone 2 reversed. */
export function reverseLevel(level: Level, side: Side | undefined): Level {
  if (side === undefined) return level;
  const reverse = (part: Quaternion) => (side === 'source' ? multiply(REVERSAL, part) : multiply(part, REVERSAL));
  const bins = level.bins.map((bin) => ({
    ...bin,
    rock: reverse(bin.rock),
    loss: reverse(bin.loss),
    wavelet: [bin.wavelet[1], -bin.wavelet[0]] as const,
  }));
  return { ...level, bins };
}

/** How much of the change from one level to the next looks like a reversal on each side, whatever the geophones' turn. */
function reversalShares(above: Level, below: Level) {
  let [total, source, receiver, turnCosine, turnSine] = [0, 0, 0, 0, 0];
  above.bins.forEach((upper, bin) => {
    const lower = below.bins[bin];
    const weight = Math.min(upper.weight, lower.weight);
    const atReceiver = multiply(inverse(upper.rock), lower.rock);
    total += weight;
    receiver += weight * (atReceiver[1] ** 2 + atReceiver[2] ** 2);
    source += weight * multiply(lower.rock, inverse(upper.rock))[1] ** 2;
    turnCosine += weight * (atReceiver[0] ** 2 - atReceiver[3] ** 2);
    turnSine += 2 * weight * atReceiver[0] * atReceiver[3];
  });
  if (total < LEAST_WEIGHT) return { source: 0.5, receiver: 0.5 };
  // Seen from the source, a quarter turn of the geophones can pass for a reversal.
  const turn = (total - receiver + Math.hypot(turnCosine, turnSine)) / 2;
  return { source: source > turn ? source / total : 0, receiver: receiver / total };
}

/** Reversals against the first level. A level too noisy to judge goes with the one above it. */
function reversalsDownTheWell(levels: readonly Level[]): Reversals {
  let [reference, side] = [levels[0], undefined as Side | undefined];
  return levels.map((level) => {
    const shares = reversalShares(reference, level);
    const best = Math.max(shares.source, shares.receiver);
    if (best > CLEAR_SHARE) side = side ? undefined : shares.source > shares.receiver - 0.02 ? 'source' : 'receiver';
    const isClear = best > CLEAR_SHARE || best < 1 - CLEAR_SHARE;
    if (isClear || weightOf(reference) < LEAST_WEIGHT) reference = level;
    return side;
  });
}

/**
 * Finds where the polarity changes from level to level, and then whether the shallowest levels are right: no layer
 * and no turn of the geophones makes a mirror image at every frequency.
 */
export function findReversals(levels: readonly Level[], maxDelayMs: number): Reversals {
  const relative = reversalsDownTheWell(levels);
  const side = relative.find((found) => found !== undefined) ?? 'source';
  const opposite = relative.map((found) => (found ? undefined : side));
  const [asRelative, asOpposite] = [relative, opposite].map((reversals) => {
    const trial = levels.map((level, index) => reverseLevel(level, reversals[index]));
    return fitOverburden({ levels: trial, freeGeophones: true }, maxDelayMs).cost;
  });
  return asOpposite < asRelative / 2 - LEAST_COST_FALL ? opposite : relative;
}

/** `inverted` says which levels are upside down once axis 2 is reversed: on those, axis 1 was the reversed one. */
export function describeReversals(
  reversals: Reversals,
  inverted: readonly boolean[],
  depthsM: readonly number[],
): AnalysisWarning[] {
  const soundLevel = reversals.indexOf(undefined);
  if (soundLevel < 0) return [polarityWarning()];
  const groups = new Map<string, { side: Side; axis: 1 | 2; depths: [number, number][] }>();
  let run: [number, number] = [0, 0];
  reversals.forEach((side, level) => {
    if (side === undefined) return;
    if (reversals[level - 1] !== side) {
      const axis = inverted[level] === inverted[level > 0 ? level - 1 : soundLevel] ? 2 : 1;
      const group = groups.get(`${side}${axis}`) ?? { side, axis, depths: [] };
      groups.set(`${side}${axis}`, group);
      run = [depthsM[level], depthsM[level]];
      group.depths.push(run);
    }
    run[1] = depthsM[level];
  });
  return [...groups.values()].map(({ side, axis, depths }) => localPolarityWarning(side, axis, depths));
}
