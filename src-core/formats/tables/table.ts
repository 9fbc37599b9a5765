// The one reader of tables. It finds the separator, the titles and the rows; what the columns mean is the caller's affair.

import { ShearstripError } from '../../model/errors.ts';
import { warning, type Notify } from '../../model/notice.ts';
import type { DecimalMark, SeparatorName } from '../../model/pick-import.ts';
import { counted } from '../../model/wording.ts';
import { filledWidth, isComment, joinQuotedLines, sampleOf, splitCells } from './cells.ts';
import { areMostlyNumbers, doubtfulMark, isNoValue, isNumber, parseNumber, provenMark } from './numbers.ts';
import { detectSeparator } from './separator.ts';
import {
  findFirstRow,
  findShape,
  findTitleRow,
  isDataRow,
  isRule,
  titlesOf,
  type CutLine,
  type RowShape,
} from './table-frame.ts';
import { quoted, quotedList, splitLines, type TextLine } from './text.ts';
import type { TitleTest } from './titles.ts';

export interface Row {
  line: number;
  cells: string[];
}

export interface SkippedLine extends TextLine {
  /** Comments and the text above the titles are expected. Anything else may be a row that was lost. */
  expected: boolean;
}

export interface Table {
  file: string;
  /** Empty if the table has none. */
  titles: string[];
  width: number;
  /** Each has `width` cells. */
  rows: Row[];
  skipped: SkippedLine[];
  separator: SeparatorName;
  /** For each column, where the user or the numbers themselves have settled it. */
  decimalMarks: (DecimalMark | undefined)[];
}

export interface TableOptions {
  separator?: SeparatorName;
  decimalMark?: DecimalMark;
  skipLines?: number;
  /** Knows the titles that the caller looks for, which tells the title row from other text. */
  isTitle?: TitleTest;
}

const MOST_COLUMNS = 1000;
/** Short rows are filled out, so a small file could otherwise ask for a great deal of memory. */
const MOST_CELLS = 40_000_000;

/** A column goes by its own numbers if they agree, and otherwise by those of the whole table. */
function findDecimalMarks(rows: readonly Row[], width: number): (DecimalMark | undefined)[] {
  const seen = Array.from({ length: width }, () => new Set<DecimalMark>());
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      const mark = provenMark(cell);
      if (mark) seen[column].add(mark);
    });
  }
  const anywhere = new Set(seen.flatMap((marks) => [...marks]));
  return seen
    .map((own) => [...(own.size > 0 ? own : anywhere)])
    .map((marks) => (marks.length === 1 ? marks[0] : undefined));
}

function noRows(file: string): ShearstripError {
  const remedy = 'Check that it is the right file, and was saved whole.';
  return new ShearstripError('empty-table', 'The file holds no rows of numbers.', remedy, { file });
}

/** A table from rows that are already cut, for layouts that go by position. */
export function tableOfRows(
  parts: Pick<Table, 'file' | 'rows'> & Partial<Pick<Table, 'titles' | 'skipped' | 'separator'>>,
  { decimalMark }: TableOptions = {},
): Table {
  const { file, titles = [], skipped = [], separator = 'space' } = parts;
  if (parts.rows.length === 0) throw noRows(file);
  const width = parts.rows.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), titles.length);
  if (width > MOST_COLUMNS || width * parts.rows.length > MOST_CELLS) {
    const problem = `The table is past the limit of ${MOST_COLUMNS} columns or ${MOST_CELLS} cells.`;
    throw new ShearstripError('limit', problem, 'Export only the columns that are needed.', { file });
  }
  const fill = (cells: string[]) =>
    cells.length === width ? cells : Array.from({ length: width }, (_, c) => cells[c] ?? '');
  const rows = parts.rows.map(({ line, cells }) => ({ line, cells: fill(cells) }));
  const decimalMarks = decimalMark ? Array<DecimalMark>(width).fill(decimalMark) : findDecimalMarks(rows, width);
  return { file, titles: titles.length > 0 ? fill(titles) : [], width, rows, skipped, separator, decimalMarks };
}

const SHORT_ROW_REMEDY = 'Use one separator throughout, and write - or NaN where a value is missing.';
const longRowRemedy = (separator: SeparatorName) =>
  separator === 'comma'
    ? 'If commas also mark decimals or thousands, save the table with semicolons or with decimal points.'
    : 'Give every column a title, and put quotes round text that holds the separator.';

/** A row with too many cells, or with a gap that spaces cannot show, would put a value in the wrong column. */
function checkWidth(file: string, { line, cells }: CutLine, width: number, separator: SeparatorName): void {
  const filled = filledWidth(cells);
  const isShort = separator === 'space' && filled < width && (filled > 1 || cells[0].includes(','));
  const hasExtraNumber =
    cells.length > width && cells.slice(width).some((cell) => separator === 'space' || isNumber(cell));
  if (!isShort && !hasExtraNumber) return;
  const remedy = isShort ? SHORT_ROW_REMEDY : longRowRemedy(separator);
  const problem = `The row has ${counted(filled, 'cell')}, but the table has ${counted(width, 'column')}.`;
  throw new ShearstripError('ragged-row', problem, remedy, { file, line });
}

/** Tables that were joined end to end repeat their titles, which is harmless only if the columns stay the same. */
function checkRepeatedTitles(file: string, line: number, found: string[], titles: string[], isTitle?: TitleTest): void {
  const spell = (cells: string[]) => cells.filter(Boolean).join().toLowerCase();
  if (!isTitle || found.length < titles.length || found.filter(isTitle).length < 2 || spell(found) === spell(titles))
    return;
  const problem = `A second table starts here, with other titles (${quotedList(found)}).`;
  throw new ShearstripError('second-table', problem, 'Keep one table to a file.', { file, line });
}

/** Where spaces part the columns, a row may end in a remark: `105 1204.5  # doubtful`. */
function cellsBeforeRemark(text: string, separator: SeparatorName): string[] {
  const remark = separator === 'space' && !isComment(text) ? text.search(/\s#(?!N\/A)/) : -1;
  const cells = remark < 0 ? [] : splitCells(text.slice(0, remark), separator);
  return isNumber(cells.at(-1) ?? '') ? cells : splitCells(text, separator);
}

function cutLines(lines: readonly TextLine[], separator: SeparatorName): CutLine[] {
  const cut: CutLine[] = [];
  for (const { line, text } of joinQuotedLines(lines)) {
    if (isRule(text)) continue;
    const cells = cellsBeforeRemark(text, separator);
    if (filledWidth(cells) > 0) cut.push({ line, text, cells });
  }
  return cut;
}

function checkTitles(file: string, line: number, titles: string[], shape: RowShape, separator: SeparatorName): void {
  if (separator !== 'space' || titles.length === shape.width) return;
  throw new ShearstripError(
    'titles-do-not-fit',
    `There are ${counted(titles.length, 'title')} (${quotedList(titles)}) over ${counted(shape.width, 'column')}.`,
    'Give each column one title, with quotes round any that holds a space, or remove the line.',
    { file, line },
  );
}

/** As `readTable`, for a caller that has taken out the lines that belong to its own format. */
export function tableOfLines(lines: readonly TextLine[], file: string, options: TableOptions = {}): Table {
  const separator = options.separator ?? detectSeparator(lines, options.isTitle);
  const cut = cutLines(lines, separator);
  const shape = findShape(cut);
  if (shape.numberColumns.length === 0) throw noRows(file);
  const titleRow = findTitleRow(cut, shape, separator, options.isTitle);
  const titles = titleRow?.titles ?? [];
  if (titleRow) checkTitles(file, titleRow.lines[0].line, titles, shape, separator);
  const firstLine = titleRow?.lines[0].line ?? cut[findFirstRow(cut, shape)].line;

  const rows: Row[] = [];
  const skipped: SkippedLine[] = [];
  for (const candidate of cut) {
    const { line, text } = candidate;
    if (titleRow?.lines.includes(candidate)) continue;
    const isData = isDataRow(candidate, shape);
    if (isData && line >= firstLine) {
      checkWidth(file, candidate, titles.length || shape.width, separator);
      rows.push({ line, cells: candidate.cells });
      continue;
    }
    const expected = isComment(text) || (line < firstLine && !(isData && candidate.cells.length === shape.width));
    if (!expected)
      checkRepeatedTitles(file, line, titlesOf(candidate, separator, shape.width), titles, options.isTitle);
    skipped.push({ line, text, expected });
  }
  return tableOfRows({ file, titles, rows, skipped, separator }, options);
}

/** `text` is as `decodeText` gives it. At least one column must hold numbers. */
export function readTable(text: string, file: string, options: TableOptions = {}): Table {
  return tableOfLines(splitLines(text, file, options.skipLines), file, options);
}

/** The same table under titles that its format gives somewhere else. */
export function withTitles(table: Table, titles: readonly (string | undefined)[]): Table {
  if (titles.length === table.width) return { ...table, titles: titles.map((title) => title ?? '') };
  const problem = `The header describes ${counted(titles.length, 'column')}, but the rows have ${table.width}.`;
  const place = { file: table.file, line: table.rows[0].line };
  throw new ShearstripError('titles-do-not-fit', problem, 'Export the file again, or correct its header.', place);
}

/** Whether most of a column's values are numbers. */
export function holdsNumbers({ rows }: Table, column: number): boolean {
  return areMostlyNumbers(sampleOf(rows).map(({ cells }) => cells[column]));
}

/** Whether `1,204` or `1.204` may be in the thousands, in a table whose other numbers do not tell. */
function mayBeGrouped({ separator }: Table, cell: string, mark: DecimalMark): boolean {
  const isPlausible = Math.abs(parseNumber(cell, mark) ?? 0) < 100;
  return isPlausible && (mark === 'comma' || separator === 'semicolon');
}

/**
 * A cell's number, or null if it is empty or says so. `column` counts from 0. Set `small` for a quantity that never
 * reaches the thousands, so that `1,204` can only be a decimal.
 */
export function numberAt(table: Table, { line, cells }: Row, column: number, { small = false } = {}): number | null {
  const cell = cells[column];
  const place = () => ({ file: table.file, line, column: column + 1 });
  const doubtful = doubtfulMark(cell);
  const settled = small && doubtful ? doubtful : table.decimalMarks[column];
  if (doubtful && !settled && mayBeGrouped(table, cell, doubtful)) {
    throw new ShearstripError(
      'ambiguous-number',
      `${quoted(cell)} may mean ${cell.replace(',', '.')} or ${cell.replace(/[.,]/, '')}.`,
      'Save the table with no thousands separators and other than three decimals, or, for picks, give --decimal-mark.',
      place(),
    );
  }
  const value = parseNumber(cell, settled ?? doubtful);
  if (value !== undefined) return Number.isFinite(value) ? value : null;
  if (isNoValue(cell)) return null;
  throw new ShearstripError(
    'not-a-number',
    `${quoted(cell)} is not a number.`,
    'Correct it, or empty the cell. Units belong in the title.',
    place(),
  );
}

export function reportSkipped({ file, skipped }: Table, notify: Notify): void {
  const lost = skipped.filter(({ expected }) => !expected);
  if (lost.length === 0) return;
  const first = `${lost.length > 1 ? 'first ' : ''}line ${lost[0].line}: ${quoted(lost[0].text)}`;
  notify(
    warning('lines-skipped', `${file}: skipped ${counted(lost.length, 'line')} with no row of the table (${first}).`),
  );
}
