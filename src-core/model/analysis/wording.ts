import type { AnalysedLayer } from './analysis.ts';
import { toAzimuthDegrees, wrapDegrees } from '../angles.ts';
import type { SurveyMode } from '../layers.ts';

/** Clockwise from north; null until the user says where x points. */
export type XAzimuthDeg = number | null;

export const SURVEY_TERMS = {
  reflection: { position: 'CDP', station: 'CDP', bottomUnit: 'ms', travel: 'two-way' },
  vsp: { position: 'Depth (m)', station: 'level', bottomUnit: 'm', travel: 'one-way' },
} as const satisfies Record<SurveyMode, object>;

/** The azimuth once x is declared, and otherwise the angle itself. */
export function shownDirection(angleDeg: number, xAzimuthDeg: XAzimuthDeg): number {
  return xAzimuthDeg === null ? angleDeg : toAzimuthDegrees(angleDeg, xAzimuthDeg);
}

export function directionLabel(xAzimuthDeg: XAzimuthDeg): string {
  return xAzimuthDeg === null ? 'angle (° from x toward y)' : 'azimuth (° from north)';
}

/** One decimal, or two where the error is that fine. */
const decimalsFor = (error: number) => (error < 0.25 ? 2 : 1);

/** "12.34 ± 0.08". An error too small to show is given as the last digit, never as zero. */
export function withError(value: number, error: number | null | undefined): string {
  if (error === null || error === undefined) return value.toFixed(1);
  const decimals = decimalsFor(error);
  return `${(Number(value.toFixed(decimals)) + 0).toFixed(decimals)} ± ${Math.max(error, 0.01).toFixed(decimals)}`;
}

export function describeDirection({ angleDeg, angleErrorDeg }: AnalysedLayer, xAzimuthDeg: XAzimuthDeg): string {
  if (angleDeg === null) return 'unresolved';
  const rounded = Number(shownDirection(angleDeg, xAzimuthDeg).toFixed(decimalsFor(angleErrorDeg ?? 1)));
  return withError(wrapDegrees(rounded), angleErrorDeg);
}

export function describeDelay({ delayMs, delayErrorMs, delayBoundMs }: AnalysedLayer): string {
  return delayBoundMs === null
    ? withError(delayMs, delayErrorMs)
    : `< ${(Math.ceil(10 * delayBoundMs) / 10).toFixed(1)}`;
}

export function describeAnisotropy({ anisotropyPercent, anisotropyErrorPercent }: AnalysedLayer): string {
  return anisotropyPercent === null ? '–' : withError(anisotropyPercent, anisotropyErrorPercent);
}

export function describeBottomRange({ bottomRange }: AnalysedLayer): string {
  return bottomRange ? bottomRange.map(Math.round).join(' to ') : '–';
}

export const asPercent = (share: number): string => (100 * share).toFixed(1);

export const analysisJobName = (datasetName: string): string => `Analyse ${datasetName}`;
