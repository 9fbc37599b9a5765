// Angle and orientation tables: a direction in degrees against CDP or depth.

import { toDegrees } from '../../model/angles.ts';
import type { Curve } from '../../model/curve.ts';
import { ShearstripError } from '../../model/errors.ts';
import { note, warning, type Notify } from '../../model/notice.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { formatCsv } from './csv.ts';
import { isNullValue } from './numbers.ts';
import { orderPoints, type ListedPoint } from './points.ts';
import { numberAt, readTable, reportSkipped, type Table } from './table.ts';
import { quoted, quotedList } from './text.ts';
import { isCdpTitle, titleKey, titleUnit, titleWords, type Unit } from './titles.ts';

export const POSITION_TITLES = { cdp: 'cdp', depth: 'depth_m' } as const;

const TITLES_REMEDY = 'Title the columns cdp or depth_m, and angle_deg.';
const METRES: Partial<Record<Unit, number>> = { m: 1, ft: 0.3048, km: 1000 };
const DEGREES: Partial<Record<Unit, number>> = { deg: 1, rad: toDegrees(1) };
/** Two turns either way. A larger value is no angle, so the columns are probably not what their titles say. */
const LARGEST_ANGLE_DEG = 720;

const isDepthTitle = (title: string) => /^(?:receiver|geophone)?depths?$/.test(titleKey(title));
const isAngleTitle = (title: string) =>
  /^(?:fast|tool|geophone|rotation)?(?:angles?|orientation|direction|theta)(?:angle)?$/.test(titleKey(title));
const isAzimuthTitle = (title: string) => titleWords(title).some((word) => /^(?:azimuth|azi?|bearing)$/.test(word));
const isKnownTitle = (title: string) => [isCdpTitle, isDepthTitle, isAngleTitle].some((test) => test(title));

function missingColumn({ file, titles }: Table, what: string): ShearstripError {
  const azimuth = what === 'the angle' ? titles.find(isAzimuthTitle) : undefined;
  if (azimuth !== undefined) {
    const problem = `Column ${quoted(azimuth)} is an azimuth, from north, but an angle from x toward y is needed.`;
    const remedy = 'Subtract the azimuth of x (90 if x points east), and title the column angle_deg.';
    return new ShearstripError('missing-column', problem, remedy, { file });
  }
  const found = titles.length > 0 ? `The titles are ${quotedList(titles)}` : 'The table has no titles';
  return new ShearstripError('missing-column', `${found}, so no column gives ${what}.`, TITLES_REMEDY, { file });
}

function onlyColumn(table: Table, isWanted: (title: string) => boolean, what: string): number {
  const columns = table.titles.flatMap((title, column) => (isWanted(title) ? [column] : []));
  if (columns.length === 0) throw missingColumn(table, what);
  if (columns.length === 1) return columns[0];
  const problem = `More than one column could give ${what}: ${quotedList(columns.map((c) => table.titles[c]))}.`;
  throw new ShearstripError('ambiguous-column', problem, 'Remove or rename all but one.', { file: table.file });
}

/** The factor that brings a column to the unit that `factors` is in. A conversion is always reported. */
function unitFactor(table: Table, column: number, factors: Partial<Record<Unit, number>>, notify: Notify): number {
  const [title, wanted] = [table.titles[column], Object.keys(factors)[0]];
  const unit = titleUnit(title);
  const factor = unit === undefined ? 1 : factors[unit];
  if (factor === undefined) {
    const problem = `Column ${quoted(title)} is in a unit that cannot be changed to ${wanted}.`;
    throw new ShearstripError('wrong-unit', problem, TITLES_REMEDY, { file: table.file });
  }
  if (factor !== 1)
    notify(note('unit-converted', `${table.file}: column ${quoted(title)} was converted to ${wanted}.`));
  return factor;
}

/** Angles are kept as written: it is for the user of the curve to unwrap them, by 180 or by 360 degrees. */
export function readAngleTable(text: string, file: string, notify: Notify): Curve {
  const table = readTable(text, file, { isTitle: isKnownTitle });
  const positionColumn = onlyColumn(table, (title) => isCdpTitle(title) || isDepthTitle(title), 'the CDP or depth');
  const angleColumn = onlyColumn(table, isAngleTitle, 'the angle');
  const along = isCdpTitle(table.titles[positionColumn]) ? 'cdp' : 'depth';
  const toMetres = along === 'depth' ? unitFactor(table, positionColumn, METRES, notify) : 1;
  const toDeg = unitFactor(table, angleColumn, DEGREES, notify);

  const listed = table.rows.flatMap((row): ListedPoint[] => {
    const position = numberAt(table, row, positionColumn);
    const angle = numberAt(table, row, angleColumn, { small: true });
    if (position === null || angle === null || isNullValue(position) || isNullValue(angle)) return [];
    if (Math.abs(angle * toDeg) > LARGEST_ANGLE_DEG) {
      const place = { file, line: row.line, column: angleColumn + 1 };
      const remedy = 'Check that each title stands over its own column; leave the cell empty if there is no angle.';
      throw new ShearstripError('not-an-angle', `${angle} is too large to be an angle.`, remedy, place);
    }
    return [{ position: tidyNumber(position * toMetres), value: tidyNumber(angle * toDeg), line: row.line }];
  });
  if (listed.length === 0) {
    throw new ShearstripError('empty-table', 'No row has both a position and an angle.', 'Fill in the table.', {
      file,
    });
  }
  reportSkipped(table, notify);
  const dropped = table.rows.length - listed.length;
  if (dropped > 0) notify(warning('rows-dropped', `${file}: dropped ${counted(dropped, 'row')} with no value.`));
  const position = along === 'cdp' ? 'CDP' : 'Depth';
  return { along, points: orderPoints(listed, { file, position, values: 'angles', remedy: 'Remove one of them.' }) };
}

export function formatAngleCsv({ along, points }: Curve): string {
  return formatCsv([[POSITION_TITLES[along], 'angle_deg'], ...points]);
}
