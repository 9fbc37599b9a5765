import type { AnalysisWarning } from '../../model/analysis/analysis.ts';
import { dot, fitLine } from '../linear-system.ts';
import { median, robustDeviation, sum } from '../statistics.ts';
import type { Bin, Level } from '../vsp/level-spectra.ts';
import { inverse, multiply } from '../vsp/quaternion.ts';
import { gainWarning, LEAST_FAULT, type Side } from './warnings.ts';

const LEAST_GAIN_IN_ERRORS = 4;
/** A logarithm beyond which the imbalance itself passes for noise, and spoils the bins' weights. */
const GROSS_GAIN = 0.18;

/** A gain g on axis 2 makes `loss` equal to `rock` times I (g - 1) / (g + 1), with the I on the side of the fault. */
function logGainsOf(levels: readonly Level[], side: Side): number[] {
  const weighted = (weightOf: (bin: Bin) => number) =>
    levels.map(({ bins }) => {
      const imbalances = bins.map(
        ({ rock, loss }) => (side === 'source' ? multiply(loss, inverse(rock)) : multiply(inverse(rock), loss))[1],
      );
      const weights = bins.map(weightOf);
      return 2 * Math.atanh(dot(weights, imbalances) / sum(weights));
    });
  const byEnergy = weighted(({ wavelet }) => dot(wavelet, wavelet));
  return Math.abs(median(byEnergy.filter(Number.isFinite))) > GROSS_GAIN ? byEnergy : weighted((bin) => bin.weight);
}

/** The logarithm of the gain, if the levels agree on one; and their median. */
function steadyGain(depthsM: readonly number[], logGains: readonly number[]) {
  const centre = median(logGains.filter(Number.isFinite));
  const spread = robustDeviation(logGains.filter(Number.isFinite).map((value) => value - centre));
  const kept = logGains.flatMap((value, level) => (Math.abs(value - centre) <= 4 * spread + 1e-3 ? [level] : []));
  // A slow wave that is absorbed faster also unbalances the sources, but by nothing at the surface.
  const atSurface = (share: number) => {
    const upper = kept.slice(0, Math.max(8, share * kept.length));
    const line = fitLine(
      upper.map((level) => depthsM[level]),
      upper.map((level) => logGains[level]),
    );
    return { value: line.valueAt(0), error: line.errorAt(0) };
  };
  const [whole, half, quarter] = [1, 0.5, 0.25].map(atSurface);
  const isSteady = [whole, half, quarter].every(
    ({ value, error }) => Math.abs(value - centre) < Math.min(2.5 * error + 0.005, 0.6 * Math.abs(centre)),
  );
  const overall = { value: centre, error: (1.25 * spread) / Math.sqrt(kept.length) };
  const { value: logGain, error } = isSteady
    ? overall
    : Math.abs(half.value - quarter.value) < quarter.error
      ? half
      : quarter;
  const isFault = kept.length >= 3 && Math.abs(logGain) > Math.max(LEAST_FAULT.logGain, LEAST_GAIN_IN_ERRORS * error);
  return { logGain, isFault, centre };
}

/** Lossless layers, however many, deliver all of each source's energy, and the same total to each geophone. */
export function testGain(levels: readonly Level[]): AnalysisWarning[] {
  const depthsM = levels.map((level) => level.depthM);
  const [source, receiver] = (['source', 'receiver'] as const).map((side) =>
    steadyGain(depthsM, logGainsOf(levels, side)),
  );
  // Until splitting mixes the components the two look alike, and a weak source is the likelier.
  const isReceiver = receiver.isFault && Math.abs(receiver.centre) > 1.15 * Math.abs(source.centre);
  const [side, { logGain, isFault }]: [Side, typeof source] = isReceiver ? ['receiver', receiver] : ['source', source];
  return isFault ? [gainWarning(side, Math.exp(logGain))] : [];
}
