// The table of records and windows that runs as a batch.
import { ShearstripError } from '../../model/errors.ts';
import { note, type Notify } from '../../model/notice.ts';
import { parseOrientations, type SplitRequest, splitRequestSchema } from '../../model/split/entries.ts';
import { USUAL_FILTER_POLES } from '../../model/split/split.ts';
import { tidyNumber } from '../../model/wording.ts';
import { unguardText } from './csv.ts';
import { numberAt, readTable, reportSkipped, type Row, type Table } from './table.ts';
import { quoted, quotedList } from './text.ts';
import { findColumn, titleKey, titleUnit, type Unit } from './titles.ts';

/** Separates several files in one cell. */
export const FILE_SEPARATOR = '|';

const COLUMN_KEYS = {
  name: ['name', 'id', 'label'],
  start: ['windowstart', 'start', 't0', 'from'],
  end: ['windowend', 'end', 't1', 'to'],
  maxDelay: ['maxdelay', 'largestdelay'],
  low: ['lowhz', 'low'],
  high: ['highhz', 'high'],
  poles: ['poles'],
  polarisation: ['polarisation', 'polarization'],
  orient: ['orient', 'orientation'],
  xTrace: ['xtrace'],
  yTrace: ['ytrace'],
};
type ColumnName = keyof typeof COLUMN_KEYS;

const isFileTitle = (title: string) => /^(?:(?:file|path)s?\d?|north|east|vertical)$/.test(titleKey(title));
const isTitle = (title: string) => isFileTitle(title) || Object.values(COLUMN_KEYS).flat().includes(titleKey(title));

const UNIT_FACTORS: Partial<Record<ColumnName, Partial<Record<Unit, number>>>> = {
  start: { s: 1, ms: 1e-3 },
  end: { s: 1, ms: 1e-3 },
  maxDelay: { s: 1, ms: 1e-3 },
  polarisation: { deg: 1, rad: 180 / Math.PI },
};

/** What the command line gives to every row that does not say. */
export type RequestDefaults = Partial<Omit<SplitRequest, 'name' | 'source'>> & {
  source?: Omit<SplitRequest['source'], 'files'>;
  poles?: number;
};

export interface RequestRow {
  line: number;
  request: SplitRequest;
}

function rowReader(table: Table, row: Row) {
  const columnOf = (name: ColumnName) => findColumn(table, COLUMN_KEYS[name]);
  const refuse = (problem: string, remedy: string) =>
    new ShearstripError('bad-batch-row', problem, remedy, { file: table.file, line: row.line });
  const text = (name: ColumnName) => unguardText(row.cells[columnOf(name) ?? -1] ?? '').trim();
  function number(name: ColumnName): number | undefined {
    const column = columnOf(name);
    if (column === undefined) return undefined;
    const unit = titleUnit(table.titles[column]);
    const factor = unit === undefined ? 1 : UNIT_FACTORS[name]?.[unit];
    if (factor === undefined) {
      throw refuse(`The unit of ${quoted(table.titles[column])} does not fit.`, 'Use s or ms, Hz, and degrees.');
    }
    const value = numberAt(table, row, column);
    return value === null ? undefined : tidyNumber(value * factor);
  }
  function pair(first: ColumnName, second: ColumnName): [number, number] | undefined {
    const [one, other] = [number(first), number(second)];
    if (one !== undefined && other !== undefined) return [one, other];
    if (one === other) return undefined;
    throw refuse(`The row has only one of ${first} and ${second}.`, 'Give both.');
  }
  return { refuse, text, number, pair };
}

function requestOf(table: Table, row: Row, defaults: RequestDefaults): SplitRequest {
  const { refuse, text, number, pair } = rowReader(table, row);
  const files = row.cells
    .filter((_, column) => isFileTitle(table.titles[column]))
    .flatMap((cell) => unguardText(cell).split(FILE_SEPARATOR))
    .map((file) => file.trim())
    .filter(Boolean);
  const orientations = text('orient') ? parseOrientations(text('orient')) : defaults.source?.orientations;
  if (orientations === null) throw refuse(`${quoted(text('orient'))} is no orientation.`, 'Write it as BHE=90;BHN=0.');
  const corners = pair('low', 'high');
  const poles = number('poles') ?? defaults.poles ?? USUAL_FILTER_POLES;
  const request = {
    name: text('name') || undefined,
    source: { ...defaults.source, files, orientations, traces: pair('xTrace', 'yTrace') ?? defaults.source?.traces },
    windowS: pair('start', 'end') ?? defaults.windowS,
    maxDelayS: number('maxDelay') ?? defaults.maxDelayS,
    band: corners ? { lowHz: corners[0], highHz: corners[1], poles } : (defaults.band ?? null),
    polarisation: /^measured$/i.test(text('polarisation'))
      ? 'measured'
      : (number('polarisation') ?? defaults.polarisation),
  };
  if (files.length === 0) throw refuse('The row names no file.', 'Fill in its files, or remove it.');
  if (!request.windowS) throw refuse('The row has no window.', 'Fill in start_s and end_s, or give --window.');
  if (!request.maxDelayS) throw refuse('The row has no largest delay.', 'Fill in max_delay_s, or give --max-delay.');
  const parsed = splitRequestSchema.safeParse(request);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw refuse(`The row's ${String(path.at(-1))} is not valid (${message}).`, 'Correct it.');
}

/** File names come back as they were written. */
export function parseSplitRequests(
  text: string,
  file: string,
  defaults: RequestDefaults,
  notify: Notify,
): RequestRow[] {
  const table = readTable(text, file, { isTitle });
  if (!table.titles.some(isFileTitle)) {
    throw new ShearstripError(
      'missing-column',
      'The table has no column titled "files".',
      'Start it with the titles files, start_s, end_s and max_delay_s.',
      { file },
    );
  }
  reportSkipped(table, notify);
  const unused = table.titles.filter((title) => title !== '' && !isTitle(title));
  if (unused.length > 0) notify(note('unused-columns', `${file}: columns not used: ${quotedList(unused)}.`));
  return table.rows.map((row) => ({ line: row.line, request: requestOf(table, row, defaults) }));
}
