import { turnDegrees } from '../../model/angles.ts';
import type { Splitting } from '../../model/split/split.ts';

/**
 * Wuestefeld's score. On a split wave the two methods agree (1); on a null, rotation-correlation finds no delay and
 * a direction 45 degrees away (-1). The score is the nearness to whichever of those two patterns is closer.
 */
export function qualityScore(eigenvalue: Splitting, correlation: Splitting): number {
  if (eigenvalue.delayS === 0) return -1;
  const delayRatio = correlation.delayS / eigenvalue.delayS;
  const turn = Math.abs(turnDegrees(eigenvalue.azimuthDeg, correlation.azimuthDeg, 90)) / 45;
  const fromNull = Math.min(1, Math.SQRT2 * Math.hypot(delayRatio, turn - 1));
  const fromSplit = Math.min(1, Math.SQRT2 * Math.hypot(delayRatio - 1, turn));
  return fromNull < fromSplit ? fromNull - 1 : 1 - fromSplit;
}
