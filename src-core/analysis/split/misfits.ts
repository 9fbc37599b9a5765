import { cosineAndSine } from '../../kernels/rotate.ts';
import { toDegrees, wrapDegrees } from '../../model/angles.ts';
import { type Correlations, fastEnergy, fastTimesSlow, slowEnergy } from './correlations.ts';

/** What a method minimises, given the cosine and sine of a trial fast azimuth. */
export type Misfit = (sums: Correlations, c: number, s: number) => number;

/** Silver and Chan: the smaller eigenvalue of the covariance, which vanishes when the motion is along a line. */
export const smallerEigenvalue: Misfit = (sums, c, s) => {
  const fast = fastEnergy(sums, c, s);
  const slow = slowEnergy(sums, c, s);
  const cross = fastTimesSlow(sums, c, s);
  return Math.max(0, (fast + slow - Math.sqrt((fast - slow) * (fast - slow) + 4 * cross * cross)) / 2);
};

/** The energy of -sin(p - azimuth) fast + cos(p - azimuth) slow, which lies across the known polarisation p. */
export function transverseEnergy(polarisationDeg: number): Misfit {
  const [cosP, sinP] = cosineAndSine(polarisationDeg);
  return (sums, c, s) => {
    const ofFast = cosP * s - sinP * c;
    const ofSlow = cosP * c + sinP * s;
    const mixed = 2 * ofFast * ofSlow * fastTimesSlow(sums, c, s);
    return Math.max(0, ofFast * ofFast * fastEnergy(sums, c, s) + ofSlow * ofSlow * slowEnergy(sums, c, s) + mixed);
  };
}

/** A wave this much weaker than the other is rounding error, and correlates with nothing. */
const NEGLIGIBLE_ENERGY = 1e-12;

/** One minus the squared correlation coefficient: the slow wave may have either polarity. */
export const uncorrelatedPart: Misfit = (sums, c, s) => {
  const fast = fastEnergy(sums, c, s);
  const slow = slowEnergy(sums, c, s);
  if (Math.min(fast, slow) <= NEGLIGIBLE_ENERGY * (fast + slow)) return 1;
  const cross = fastTimesSlow(sums, c, s);
  return Math.max(0, 1 - (cross * cross) / (fast * slow));
};

export interface Motion {
  /** The main eigenvector's azimuth. */
  polarisationDeg: number;
  eigenvalueRatio: number;
}

/** The particle motion once the splitting that `sums` and the azimuth describe is removed. */
export function correctedMotion(sums: Correlations, azimuthDeg: number): Motion {
  const [c, s] = cosineAndSine(azimuthDeg);
  const [fast, slow, smaller] = [fastEnergy(sums, c, s), slowEnergy(sums, c, s), smallerEigenvalue(sums, c, s)];
  const fromFastDeg = toDegrees(Math.atan2(2 * fastTimesSlow(sums, c, s), fast - slow)) / 2;
  return {
    polarisationDeg: wrapDegrees(azimuthDeg + fromFastDeg),
    eigenvalueRatio: smaller > 0 ? smaller / (fast + slow - smaller) : 0,
  };
}
