// Where each row lies on the line: which columns say so, and the CDP that they lead to.

import { ShearstripError } from '../../model/errors.ts';
import { warning } from '../../model/notice.ts';
import type { PickLocation } from '../../model/pick-import.ts';
import { counted } from '../../model/wording.ts';
import { isNullValue } from '../tables/numbers.ts';
import { numberAt, type Row, type Table } from '../tables/table.ts';
import { quoted, quotedList } from '../tables/text.ts';
import type { Layout, PickRequest } from './dialect.ts';
import { nearestTraceFinder, requireSurvey, traceFinder } from './survey.ts';

/** `distance` is how far a point given by coordinates lies from the trace that it was matched to. */
export type Locator = (row: Row) => { cdp: number; distance: number } | 'null' | 'off-line';

/** `column` counts from 1. */
export function describeColumn({ titles }: Table, column: number): string {
  const title = titles.at(column - 1);
  return title ? `column ${column} (${quoted(title)})` : `column ${column}`;
}

export function unknownColumn({ file, titles, rows }: Table, what: 'CDP' | 'time'): ShearstripError {
  const shown =
    titles.length > 0 ? `The titles are ${quotedList(titles)}` : `The first row is ${quotedList(rows[0].cells)}`;
  const flag = what === 'CDP' ? 'cdp' : 'time';
  const problem = `${shown}, which does not show which column is the ${what}.`;
  return new ShearstripError(`choose-${flag}-column`, problem, `Name it with --${flag}-column N, counted from 1.`, {
    file,
  });
}

export function checkColumn({ file, width }: Table, column: number, flag: string): number {
  if (column <= width) return column;
  const problem = `There is no column ${column}: the table has ${counted(width, 'column')}.`;
  throw new ShearstripError('no-such-column', problem, 'Columns count from 1.', { file, parameter: flag });
}

/** Where the time is in doubt too, another column may well be the CDP, so coordinates are not proposed. */
function kindWithoutCdp({ trace, coordinates, times }: Layout): PickLocation['kind'] {
  if (trace) return 'trace';
  return coordinates && times ? 'coordinates' : 'cdp';
}

export function chooseLocation(table: Table, layout: Layout, { file, options, notify }: PickRequest): PickLocation {
  const given = options.cdpColumn === undefined ? undefined : checkColumn(table, options.cdpColumn, '--cdp-column');
  const column = given ?? (layout.cdp === undefined ? undefined : layout.cdp + 1);
  const { trace, coordinates } = layout;
  const kind = options.locateBy ?? (column === undefined ? kindWithoutCdp(layout) : 'cdp');
  if (kind === 'coordinates') {
    if (coordinates) return { kind, xColumn: coordinates.x + 1, yColumn: coordinates.y + 1 };
    const remedy = 'Title them x and y, or locate by CDP.';
    throw new ShearstripError('no-coordinates', 'No columns hold X and Y.', remedy, { file });
  }
  if (kind === 'trace' && trace) return { kind, column: trace.column + 1, recordColumn: trace.recordColumn + 1 };
  if (column === undefined) throw unknownColumn(table, 'CDP');
  if (layout.cdpDoubt && given === undefined && options.locateBy === undefined) {
    const otherwise = coordinates ? ', or match by position with --locate-by coordinates --data ROOT' : '';
    notify(warning('cdp-assumed', `${file}: ${layout.cdpDoubt} Confirm it with --cdp-column ${column}${otherwise}.`));
  }
  return { kind, column };
}

export function describeLocation(table: Table, location: PickLocation): string {
  if (location.kind === 'coordinates')
    return `CDP nearest to X and Y in columns ${location.xColumn} and ${location.yColumn}`;
  const column = describeColumn(table, location.column);
  if (location.kind === 'cdp') return `CDP in ${column}`;
  return `${location.recordColumn === undefined ? '' : `record in column ${location.recordColumn}, `}trace in ${column}`;
}

export function createLocator(table: Table, location: PickLocation, { file, survey: open }: PickRequest): Locator {
  const valueAt = (row: Row, column: number) => {
    const value = numberAt(table, row, column - 1);
    return value === null || isNullValue(value) ? null : value;
  };
  if (location.kind === 'cdp') {
    return (row) => {
      const cdp = valueAt(row, location.column);
      return cdp === null ? 'null' : { cdp, distance: 0 };
    };
  }
  if (location.kind === 'coordinates') {
    const survey = requireSurvey(open, file, 'The picks give X and Y but no CDP.');
    const [findNearest, cdps] = [nearestTraceFinder(survey, file), survey.cdps()];
    return (row) => {
      const [x, y] = [valueAt(row, location.xColumn), valueAt(row, location.yColumn)];
      if (x === null || y === null) return 'null';
      const nearest = findNearest(x, y);
      return nearest ? { cdp: cdps[nearest.index], distance: nearest.distance } : 'off-line';
    };
  }
  const survey = requireSurvey(open, file, 'The picks count traces, not CDPs.');
  const { column, recordColumn } = location;
  const findTrace = traceFinder(recordColumn === undefined ? { ...survey, recordStarts: () => [0] } : survey);
  const cdps = survey.cdps();
  return (row) => {
    const [record, trace] = [recordColumn === undefined ? 1 : valueAt(row, recordColumn), valueAt(row, column)];
    if (record === null || trace === null) return 'null';
    const index = findTrace(record, trace);
    if (index !== undefined) return { cdp: cdps[index], distance: 0 };
    const problem = `${survey.name} has no trace ${trace}${recordColumn === undefined ? '' : ` in record ${record}`}.`;
    throw new ShearstripError('picks-outside-data', problem, 'Name the data that were picked, whole.', {
      file,
      line: row.line,
    });
  };
}
