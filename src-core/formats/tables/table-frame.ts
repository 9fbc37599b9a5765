// Finds where a table lies in a file: which row holds the titles, which rows hold data, and which are only text.

import type { SeparatorName } from '../../model/pick-import.ts';
import { filledWidth, isComment, isSpreadsheetError, sampleOf, splitCells } from './cells.ts';
import { areMostlyNumbers, isNoValue, isNumber } from './numbers.ts';
import type { TextLine } from './text.ts';
import { isUnit, titleUnit, type TitleTest } from './titles.ts';

export interface CutLine extends TextLine {
  cells: string[];
}

/** What most rows look like. */
export interface RowShape {
  width: number;
  numberColumns: number[];
}

export interface TitleRow {
  titles: string[];
  /** The lines that the titles take up: one, or two with a row of units. */
  lines: CutLine[];
}

/** How far above the data the titles may stand, and how far below a title row that happens to look like data. */
const TITLE_REACH = 20;
/** A row that fits the columns outscores any that does not. */
const FITTING = 10_000;
/** Numbers with another separator between them than the table's own. */
const UNPARTED_ROW = /^[-+]?\d[\d.]*[\s,;|]+[-+]?\d/;
const SENTENCE_WORD = /^(?:and|at|by|for|from|my|of|on|the|to|with|\W?[\d/:.-]{2,}\W?)$|:$/i;

export const isRule = (text: string): boolean => /^[\s\-=_+|:,;#*]*$/.test(text);

export function findShape(lines: readonly CutLine[]): RowShape {
  const withNumbers = sampleOf(lines.filter(({ text }) => !isComment(text))).filter(({ cells }) =>
    cells.some(isNumber),
  );
  // Lines of text may hold a number too, so a row counts for as many numbers as it holds, and a later row wins a tie.
  const votes = new Map<number, number>();
  let width = 0;
  for (const { cells } of withNumbers) {
    votes.set(cells.length, (votes.get(cells.length) ?? 0) + cells.filter(isNumber).length);
    if ((votes.get(cells.length) ?? 0) >= (votes.get(width) ?? 0)) width = cells.length;
  }
  const typical = withNumbers.filter(({ cells }) => cells.length === width);
  const numberColumns = Array.from({ length: width }, (_, column) => column).filter((column) =>
    areMostlyNumbers(typical.map(({ cells }) => cells[column])),
  );
  return { width, numberColumns };
}

/** A mistyped number still makes a row, so that it is refused where it stands instead of being passed over. */
export function isDataRow({ text, cells }: CutLine, { numberColumns }: RowShape): boolean {
  if (isComment(text)) return false;
  const first = numberColumns.find((column) => column < cells.length && !isNoValue(cells[column]));
  if (first === undefined) return cells.length > (numberColumns.at(0) ?? 0) && cells.some((c) => c && isNoValue(c));
  if (isNumber(cells[first]) || UNPARTED_ROW.test(cells[first])) return true;
  return (/\d/.test(cells[first]) || isSpreadsheetError(`${cells[first]},`)) && cells.some(isNumber);
}

/** Where spaces part the columns, a title of several words has to be put together again. */
function spacedTitles(text: string, width: number): string[] {
  const words = splitCells(text, 'space');
  const joinTo = (isTail: (word: string) => boolean) =>
    words.reduce<string[]>((titles, word) => {
      return titles.length > 0 && isTail(word) ? titles.with(-1, `${titles.at(-1) ?? ''} ${word}`) : [...titles, word];
    }, []);
  const isBracketed = (word: string) => /^[([]/.test(word);
  const readings = [
    joinTo(isBracketed),
    text.trim().split(/\s{2,}|\t/),
    joinTo((word) => isBracketed(word) || isUnit(word) || /^(?:no\.?|nr\.?|number|name|#)$/i.test(word)),
  ];
  return readings.find((titles) => titles.length === width) ?? readings[0];
}

export function titlesOf({ text }: TextLine, separator: SeparatorName, width: number): string[] {
  const bare = isComment(text) ? text.replace(/^\s*[#!%/]+ */, '') : text;
  const cells = splitCells(bare, separator);
  if (separator !== 'space' && (cells.length > 1 || width === 1)) return cells;
  // A typed header often keeps its spaces when the rows below it have commas.
  const titles = spacedTitles(bare.slice(0, 2000), width);
  const isSentence = titles.some((title) => SENTENCE_WORD.test(title));
  return isSentence || (separator !== 'space' && titles.length !== width) ? [bare.trim()] : titles;
}

/** Adds the row of units that may stand under the titles. */
function withUnits(titles: string[], line: CutLine, below: CutLine | undefined, separator: SeparatorName): TitleRow {
  const units = below?.cells ?? [];
  const isUnitRow = units.some(isUnit) && units.every((cell) => isUnit(cell) || !/\d/.test(cell));
  if (!below || !isUnitRow) return { titles, lines: [line] };
  // With spaces, the empty cell under a column that has no unit cannot be seen; that is normally the key, on the left.
  const shift = separator === 'space' ? Math.max(0, titles.length - units.length) : 0;
  const withUnit = (title: string, unit = '') =>
    isUnit(unit) && titleUnit(unit) !== titleUnit(title) ? `${title} ${unit}` : title;
  return { titles: titles.map((title, column) => withUnit(title, units[column - shift])), lines: [line, below] };
}

export function findFirstRow(lines: readonly CutLine[], shape: RowShape): number {
  const least = Math.min(2, shape.numberColumns.length);
  const filledCount = ({ cells }: CutLine) =>
    shape.numberColumns.filter((column) => /^\W*\d/.test(cells[column] ?? '')).length;
  const first = lines.findIndex((line) => isDataRow(line, shape) && filledCount(line) >= least);
  return Math.max(0, first);
}

/** How surely a line holds the titles; 0 if it does not. `offset` is -1 for the line just above the first row. */
function titleScore(
  titles: string[],
  { text }: CutLine,
  offset: number,
  shape: RowShape,
  separator: SeparatorName,
  isTitle: TitleTest,
): number {
  const filled = titles.filter(Boolean);
  const known = filled.every(isUnit) ? 0 : filled.filter(isTitle).length;
  const covered = shape.numberColumns.filter((column) => titles[column] && !isNumber(titles[column])).length;
  const fits =
    covered >= Math.min(2, shape.numberColumns.length) && (separator !== 'space' || titles.length === shape.width);
  if (isComment(text)) return fits && offset < 0 && known >= filled.length / 2 ? FITTING + known - 0.5 : 0;
  if (fits) return known > (offset < 0 ? 0 : 1) || offset === -1 ? FITTING + known : 0;
  // Titles that do not fit are still returned, so that they are refused instead of ignored.
  return offset < 0 && known > Math.max(1, filled.length / 2) ? known : 0;
}

/** The row with the most known titles, or else the row just above the data if it has a word over each number. */
export function findTitleRow(
  lines: readonly CutLine[],
  shape: RowShape,
  separator: SeparatorName,
  isTitle: TitleTest = () => false,
): TitleRow | undefined {
  const firstRow = findFirstRow(lines, shape);
  const end = Math.min(lines.length, firstRow + TITLE_REACH);
  let best: { score: number; index: number; titles: string[] } | undefined;
  for (let index = Math.max(0, firstRow - TITLE_REACH); index < end && !(best && index >= firstRow); index++) {
    if (isDataRow(lines[index], shape)) continue;
    const titles = titlesOf(lines[index], separator, shape.width);
    const score = titleScore(titles, lines[index], index - firstRow, shape, separator, isTitle);
    if (score > 0 && score >= (best?.score ?? 0)) best = { score, index, titles };
  }
  if (!best) return undefined;
  const titles = best.titles.slice(0, filledWidth(best.titles));
  return withUnits(titles, lines[best.index], lines.at(best.index + 1), separator);
}
