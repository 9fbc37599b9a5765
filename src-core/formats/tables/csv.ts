import { csvFormatRows } from 'd3-dsv';
import { tidyNumber } from '../../model/wording.ts';

export type CsvCell = string | number | boolean | null | undefined;

// A spreadsheet runs a cell that starts with one of these signs, unless an apostrophe stands before it. Text that
// already has apostrophes there gains one more, so that taking one off always gives the original back.
const FORMULA = /^'*\s*[=+\-@]/;

const guardText = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
export const unguardText = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;

function formatCell(cell: CsvCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(tidyNumber(cell)) : '';
  return guardText(String(cell ?? ''));
}

/** Comma-separated text, titles in the first row. Text stays text in a spreadsheet; a missing value is an empty cell. */
export function formatCsv(rows: readonly (readonly CsvCell[])[]): string {
  return `${csvFormatRows(rows.map((row) => row.map(formatCell)))}\n`;
}
