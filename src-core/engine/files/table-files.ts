import { parse } from 'node:path';
import { chooseHorizon, choosePair, horizonsCalled, type Role } from '../../formats/picks/choose-horizon.ts';
import { previewPicks } from '../../formats/picks/preview-picks.ts';
import { checkAgainstSurvey, readPicks, type PickReading } from '../../formats/picks/read-picks.ts';
import { readAngleTable } from '../../formats/tables/curve-table.ts';
import type { Curve, Horizon } from '../../model/curve.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Notify } from '../../model/notice.ts';
import type { PickedHorizon, PickOptions, PickPreview } from '../../model/pick-import.ts';
import type { InputSpec } from '../../model/recipe.ts';
import { surveyOpener } from './pick-survey.ts';
import { readTextFile } from './text-files.ts';

export interface PickFileOptions extends PickOptions {
  /** The traces that were picked. They are opened only if the file cannot be read without them. */
  data?: string | InputSpec;
}

const readTableText = (path: string, what: string) => readTextFile(path, what, LIMITS.tableBytes);

const requestFor = (file: string, options: PickFileOptions) => ({ file, options, survey: surveyOpener(options.data) });

function readHorizonList(path: string, options: PickFileOptions, notify: Notify): PickReading {
  return readPicks(readTableText(path, 'pick file'), { ...requestFor(path, options), notify });
}

/** A horizon that its file does not name takes the file's own name. */
export const namedHorizon = ({ name, picks }: PickedHorizon, path: string): Horizon => ({
  name: name ?? parse(path).name,
  picks,
});

/** Every horizon in the file, or those that `options.horizon` names. */
export function readPickFile(path: string, options: PickFileOptions, notify: Notify): Horizon[] {
  const horizons = horizonsCalled(readHorizonList(path, options, notify), options.horizon);
  return horizons.map((horizon) => namedHorizon(horizon, path));
}

/** As `readPickFile`, with an account of the reading. If there are data, the picks must lie on them. */
export function checkPickFile(path: string, options: PickFileOptions, notify: Notify): PickReading {
  const request = { ...requestFor(path, options), notify };
  const reading = readPicks(readTableText(path, 'pick file'), request);
  const horizons = horizonsCalled(reading, options.horizon);
  checkAgainstSurvey(horizons, request);
  return { ...reading, horizons };
}

/** The file's only horizon, or the one that `options.horizon` names, or the one whose name says that it has `role`. */
export function readHorizonFile(path: string, options: PickFileOptions, notify: Notify, role?: Role): Horizon {
  return namedHorizon(chooseHorizon(readHorizonList(path, options, notify), options.horizon, role), path);
}

/** One event as picked on the fast and on the slow section, from one file. */
export function readHorizonPairFile(path: string, options: PickFileOptions, notify: Notify): Record<Role, Horizon> {
  const { fast, slow } = choosePair(readHorizonList(path, options, notify), options.horizon, notify);
  return { fast: namedHorizon(fast, path), slow: namedHorizon(slow, path) };
}

/** For the import dialog. A fault in the file comes back as `error`, beside whatever could be read. */
export function previewPickFile(path: string, options: PickFileOptions): PickPreview {
  return previewPicks(() => readTableText(path, 'pick file'), requestFor(path, options));
}

/** The fast direction against CDP or depth. */
export function readAngleFile(path: string, notify: Notify): Curve {
  return readAngleTable(readTableText(path, 'table of angles'), path, notify);
}

/** Geophone 1's direction, from x toward y, against CDP or depth. */
export function readOrientationFile(path: string, notify: Notify): Curve {
  return readAngleTable(readTableText(path, 'table of orientations'), path, notify);
}
