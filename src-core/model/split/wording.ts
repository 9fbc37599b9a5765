import { wrapDegrees } from '../angles.ts';
import { type SplitEstimate, type SplitResult, type SplitSettings, verdictOf, type WindowScan } from './split.ts';

/** Rounded first, so that 179.97 reads 0.0 and never 180.0. */
export const azimuthText = (degrees: number): string => wrapDegrees(Number(degrees.toFixed(1))).toFixed(1);

/** To about a thousandth of the range that was searched. */
export function delayText(seconds: number, maxDelayS: number): string {
  return seconds.toFixed(Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(maxDelayS)))));
}

export const azimuthWithError = ({ azimuthDeg, azimuthErrorDeg }: SplitEstimate): string =>
  `${azimuthText(azimuthDeg)} ± ${azimuthErrorDeg.toFixed(1)}°`;

export const delayWithError = ({ delayS, delayErrorS }: SplitEstimate, maxDelayS: number): string =>
  `${delayText(delayS, maxDelayS)} ± ${delayText(delayErrorS, maxDelayS)} s`;

const VERDICT_MEANINGS = {
  split: 'Split: the eigenvalue and rotation-correlation methods agree.',
  poor: 'Poor: the methods fit neither a split wave nor a null.',
  null: 'Null: the medium is isotropic, or the wave is polarised along an axis. Disregard the azimuth and delay.',
};

export const describeVerdict = (result: SplitResult): string => VERDICT_MEANINGS[verdictOf(result)];

export function describeBand({ band }: SplitSettings): string {
  return band ? `${band.lowHz} to ${band.highHz} Hz, ${band.poles} poles, zero phase` : 'no filter';
}

export function describeScan(scan: WindowScan, result: SplitResult, maxDelayS: number): string {
  const tally = `${scan.isStable ? 'Stable' : 'Not stable'}: ${scan.agreeing} of ${scan.windows.length} windows`;
  if (result.isNull) return `${tally} are nulls too.`;
  return `${tally} agree; spread ${scan.azimuthSpreadDeg.toFixed(1)}° and ${delayText(scan.delaySpreadS, maxDelayS)} s.`;
}
