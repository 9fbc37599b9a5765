import { turnDegrees } from '../../model/angles.ts';
import { ShearstripError } from '../../model/errors.ts';
import {
  durationOf,
  type ScannedWindow,
  type SplitResult,
  type SplitSettings,
  type TwoComponentRecord,
  type WindowScan,
} from '../../model/split/split.ts';
import { tidyNumber } from '../../model/wording.ts';
import { measureSplitting } from './measure.ts';

export const USUAL_SCAN_STEPS = 7;
/** Each edge moves outward by up to this part of the window's length, and inward by half as much. */
const OUTWARD_REACH = 0.25;
export const AGREEING_TURN_DEG = 10;
export const AGREEING_DELAY_PART = 0.2;
const STABLE_PART = 0.8;

/** Every pairing of `steps` starts with `steps` ends around the chosen window, kept within the record. */
export function scanWindows(
  record: TwoComponentRecord,
  [startS, endS]: readonly [number, number],
  steps = USUAL_SCAN_STEPS,
): [number, number][] {
  const reachS = OUTWARD_REACH * (endS - startS);
  const spread = (fromS: number, toS: number) =>
    Array.from({ length: steps }, (_, step) => tidyNumber(fromS + ((toS - fromS) * step) / (steps - 1)));
  const ends = spread(endS - reachS / 2, Math.min(durationOf(record), endS + reachS));
  const starts = spread(Math.max(0, startS - reachS), startS + reachS / 2);
  return starts.flatMap((start) => ends.map((end): [number, number] => [start, end]));
}

/** A null agrees with a null, whatever its numbers. */
function agreesWith(chosen: SplitResult, other: SplitResult): boolean {
  if (chosen.isNull || other.isNull) return chosen.isNull === other.isNull;
  const [from, to] = [chosen.estimates.eigenvalue, other.estimates.eigenvalue];
  return (
    Math.abs(turnDegrees(from.azimuthDeg, to.azimuthDeg)) <= AGREEING_TURN_DEG &&
    Math.abs(to.delayS - from.delayS) <= AGREEING_DELAY_PART * from.delayS
  );
}

/** Null for a window that cannot be measured, being too short or over a gap. */
export function scanWindow(
  record: TwoComponentRecord,
  settings: SplitSettings,
  chosen: SplitResult,
  windowS: [number, number],
): ScannedWindow | null {
  try {
    const { result } = measureSplitting(record, { ...settings, windowS, polarisationDeg: null });
    const { azimuthDeg, delayS } = result.estimates.eigenvalue;
    const { quality, isNull } = result;
    return { windowS, azimuthDeg, delayS, quality, isNull, agrees: agreesWith(chosen, result) };
  } catch (error) {
    if (error instanceof ShearstripError) return null;
    throw error;
  }
}

/** A window that could not be measured counts against stability. */
export function summariseScan(scanned: readonly (ScannedWindow | null)[], chosen: SplitResult): WindowScan {
  const windows = scanned.filter((window) => window !== null);
  const { azimuthDeg, delayS } = chosen.estimates.eigenvalue;
  const rms = (values: number[]) => Math.hypot(...values) / Math.sqrt(Math.max(1, values.length));
  const agreeing = windows.filter(({ agrees }) => agrees).length;
  return {
    windows,
    agreeing,
    isStable: agreeing >= STABLE_PART * scanned.length,
    azimuthSpreadDeg: rms(windows.map((window) => turnDegrees(azimuthDeg, window.azimuthDeg))),
    delaySpreadS: rms(windows.map((window) => window.delayS - delayS)),
  };
}

/** Shows whether the eigenvalue method's answer survives moving the window's edges. */
export function scanStability(
  record: TwoComponentRecord,
  settings: SplitSettings,
  chosen: SplitResult,
  steps?: number,
): WindowScan {
  const windows = scanWindows(record, settings.windowS, steps);
  return summariseScan(
    windows.map((windowS) => scanWindow(record, settings, chosen, windowS)),
    chosen,
  );
}
