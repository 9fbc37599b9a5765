import type { Point } from '../../model/curve.ts';
import { ShearstripError } from '../../model/errors.ts';
import { warning, type Notify } from '../../model/notice.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { isNullValue } from './numbers.ts';
import { orderPoints, type ListedPoint } from './points.ts';
import { numberAt, readTable, reportSkipped, type Table } from './table.ts';
import { findColumn, titleKey, titleUnit, type Unit } from './titles.ts';

interface Quantity {
  name: string;
  keys: string[];
  /** To metres or to milliseconds. */
  factors: Partial<Record<Unit, number>>;
}

const DEPTH: Quantity = { name: 'depth', keys: ['depth', 'receiverdepth'], factors: { m: 1, ft: 0.3048 } };
const TIME: Quantity = { name: 'time', keys: ['time', 'firstarrival', 'arrival', 'pick'], factors: { ms: 1, s: 1000 } };
const REMEDY = 'Title the columns depth_m and time_ms.';

/** The title must name the unit: a pick in the wrong one would put the window on noise. */
function columnOf(table: Table, { name, keys, factors }: Quantity): { column: number; factor: number } {
  const column = findColumn(table, keys);
  const unit = column === undefined ? undefined : titleUnit(table.titles[column]);
  const factor = unit && factors[unit];
  if (column !== undefined && factor) return { column, factor };
  const problem = `No column is titled as a ${name} in ${Object.keys(factors).join(' or ')}.`;
  throw new ShearstripError('missing-column', problem, REMEDY, { file: table.file });
}

/** `[depth in metres, ms]`, by rising depth. */
export function readFirstArrivalTable(text: string, file: string, notify: Notify): Point[] {
  const table = readTable(text, file, { isTitle: (title) => [...DEPTH.keys, ...TIME.keys].includes(titleKey(title)) });
  const columns = [DEPTH, TIME].map((quantity) => columnOf(table, quantity));
  const listed = table.rows.flatMap((row): ListedPoint[] => {
    const [position, value] = columns.map(({ column, factor }) => {
      const cell = numberAt(table, row, column);
      return cell === null || isNullValue(cell) ? null : tidyNumber(cell * factor);
    });
    return position === null || value === null ? [] : [{ position, value, line: row.line }];
  });
  if (listed.length === 0)
    throw new ShearstripError('empty-table', 'No row has both a depth and a time.', REMEDY, { file });
  reportSkipped(table, notify);
  const blank = table.rows.length - listed.length;
  if (blank > 0) notify(warning('rows-dropped', `${file}: dropped ${counted(blank, 'row')} with no pick.`));
  return orderPoints(listed, { file, position: 'Depth', values: 'times', remedy: 'Remove one of them.' });
}
