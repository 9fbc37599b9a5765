// Which columns hold times, in what unit and with what sign.

import { ShearstripError } from '../../model/errors.ts';
import { warning } from '../../model/notice.ts';
import type { PickMapping, TimeUnit } from '../../model/pick-import.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { doubtfulMark, isNullValue } from '../tables/numbers.ts';
import { numberAt, type Row, type Table } from '../tables/table.ts';
import { quoted } from '../tables/text.ts';
import { titleUnit } from '../tables/titles.ts';
import type { Layout, PickRequest } from './dialect.ts';
import { isDelayTitle } from './layout-from-titles.ts';
import { LONGEST_TIME_S } from './layout-from-values.ts';
import { checkColumn, describeColumn, unknownColumn } from './locate-picks.ts';
import { requireSurvey } from './survey.ts';

/** One column of times, read. */
export interface TimeColumn {
  mapping: PickMapping['times'][number];
  summary: string;
  /** One for each row; null where there is no pick. */
  timesMs: (number | null)[];
}

/** Counted from 1. `taken` is the column that locates the picks. */
export function chooseTimeColumns(
  table: Table,
  layout: Layout,
  taken: number | undefined,
  { options, file }: PickRequest,
): number[] {
  const proposed = (layout.times ?? [])
    .map((column) => column + 1)
    .filter((column) => column !== taken && column <= table.width);
  const columns = options.timeColumns?.map((column) => checkColumn(table, column, '--time-column')) ?? proposed;
  if (columns.length === 0) throw unknownColumn(table, 'time');
  if (taken === undefined || !columns.includes(taken)) return columns;
  const problem = `Column ${taken} cannot hold both the CDP and the time.`;
  throw new ShearstripError('choose-cdp-column', problem, 'Name each with --cdp-column and --time-column.', { file });
}

function statedUnit(title: string, file: string): TimeUnit | undefined {
  const unit = titleUnit(title);
  if (unit === undefined || unit === 'ms' || unit === 's' || unit === 'sample') return unit;
  const problem = `Column ${quoted(title)} is in ${unit}, but picks must be times in ms, s or samples.`;
  throw new ShearstripError('choose-time-unit', problem, 'If the title is wrong, give --time-unit.', { file });
}

function toMilliseconds(unit: TimeUnit, { file, options, survey }: PickRequest): (time: number) => number {
  if (unit === 'ms') return (time) => time;
  if (unit === 's') return (time) => tidyNumber(time * 1000);
  const { startMs, intervalMs } = requireSurvey(
    survey,
    file,
    'The times are in samples, and the interval is not known.',
  );
  return (sample) => tidyNumber(startMs + (sample - (options.firstSample ?? 1)) * intervalMs);
}

/** Values that are read as they stand, but are more likely a wrong unit or an undeclared null. */
function findOddity(times: readonly number[], unit: TimeUnit, isUnitGiven: boolean): string | undefined {
  if (times.length === 0) return undefined;
  const unpicked = times.filter((time) => time <= 0);
  if (unpicked.length > 0 && unpicked.length < times.length) {
    return `has ${counted(unpicked.length, 'time')} of zero or less. If that means "not picked", add --null-value=${unpicked[0]}.`;
  }
  if (isUnitGiven) return undefined;
  const small = times.filter((time) => Math.abs(time) < LONGEST_TIME_S).length;
  if (unit === 'ms' && small > 0)
    return `is read as ms, but has times below ${LONGEST_TIME_S}. If they are seconds, add --time-unit s.`;
  if (unit === 's' && small === 0)
    return `is read as s, but has no time below ${LONGEST_TIME_S}. If they are ms, add --time-unit ms.`;
  return undefined;
}

export function readTimeColumn(
  table: Table,
  rows: readonly Row[],
  column: number,
  layout: Layout,
  request: PickRequest,
): TimeColumn {
  const { file, options, notify } = request;
  const title = table.titles.at(column - 1) ?? '';
  const areDelays = layout.areDelays ?? isDelayTitle(title);
  const stated = options.timeUnit ?? statedUnit(title, file) ?? layout.timeUnit ?? (areDelays ? 'ms' : undefined);
  // With no unit stated, 1,204 is the same time whether it is read as 1.204 s or as 1204 ms.
  const small =
    areDelays || stated === 's' || (stated === undefined && rows.every(({ cells }) => doubtfulMark(cells[column - 1])));
  const values = rows.map((row) => {
    const value = numberAt(table, row, column - 1, { small });
    return value === null || isNullValue(value) || value === layout.nullValue || value === options.nullValue
      ? null
      : value;
  });
  const present = values.filter((value) => value !== null);
  const unit = stated ?? (present.every((time) => Math.abs(time) < LONGEST_TIME_S) ? 's' : 'ms');
  const areElevations = !areDelays && present.length > 0 && present.every((time) => time < 0);
  const negated = options.timeSign === undefined ? areElevations : options.timeSign === 'negate';
  const sign = negated ? -1 : 1;

  const name = describeColumn(table, column);
  if (negated && options.timeSign === undefined) {
    const message = `${file}: every time in ${name} is negative, as Petrel writes them, so the sign was changed. To leave it, add --time-sign keep.`;
    notify(warning('times-negated', message));
  }
  const oddity = areDelays
    ? undefined
    : findOddity(
        present.map((time) => sign * time),
        unit,
        options.timeUnit !== undefined,
      );
  if (oddity) notify(warning('odd-times', `${file}: ${name} ${oddity}`));

  const convert = toMilliseconds(unit, request);
  const inUnit = unit === 'sample' ? `samples from ${options.firstSample ?? 1}` : unit;
  const why = stated === undefined && unit === 's' ? ` (all are below ${LONGEST_TIME_S})` : '';
  return {
    mapping: { column, unit, negated },
    summary: `time in ${name}, in ${inUnit}${why}${negated ? ', negated' : ''}`,
    timesMs: values.map((value) => (value === null ? null : convert(sign * value + 0))),
  };
}
