import type { DecimalMark } from '../../model/pick-import.ts';
import { PLAIN_DECIMAL } from '../../model/decimal.ts';

const GROUPED = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/;
const SPACED = /^[+-]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
/** Either a number with three decimals or one in the thousands. */
const TWO_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const NO_VALUE = /^(?:|-{1,3}|[–—?]|[+-]?nan|[+-]?inf(?:inity)?|#?n\/?a|null|none|undef(?:ined)?|\*{3,})$/i;

/** Values that interpretation systems write for "not picked". */
const NULL_VALUES = new Set([-30000, -15999, -999.25, -9999, -99999]);

export const isNullValue = (value: number): boolean => Math.abs(value) >= 1e29 || NULL_VALUES.has(value);

/** An empty cell, or a word that stands for one. */
export const isNoValue = (cell: string): boolean => NO_VALUE.test(cell);

/** Takes off what typists and Fortran add: a true minus sign, a leading apostrophe, a degree sign, a D exponent, wide digits. */
function plainSpelling(cell: string): string {
  return cell
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^'/, '')
    .replace(/^[−–]/, '-')
    .replace(/ ?[°º]$/, '')
    .replace(/(?<=\d)d(?=[+-]\d+$)/i, 'e');
}

const markOf = (sign: string): DecimalMark => (sign === ',' ? 'comma' : 'point');

/** The mark in a cell such as `1,204`, which cannot show whether it parts decimals or thousands. */
export function doubtfulMark(cell: string): DecimalMark | undefined {
  return TWO_WAY.test(cell) ? markOf(cell.charAt(cell.length - 4)) : undefined;
}

/** The cell's number, or undefined if it holds none. `mark` settles only the cells that could be read two ways. */
export function parseNumber(cell: string, mark: DecimalMark = 'point'): number | undefined {
  if (mark === 'point' && PLAIN_DECIMAL.test(cell)) return Number(cell);
  let text = plainSpelling(cell);
  const grouping = GROUPED.exec(text)?.[1];
  if (grouping !== undefined && doubtfulMark(text) !== mark) text = text.replaceAll(grouping, '');
  else if (SPACED.test(text)) text = text.replace(/[\s'’]/g, '');
  text = text.replace(',', '.');
  return PLAIN_DECIMAL.test(text) ? Number(text) : undefined;
}

export const isNumber = (cell: string): boolean => parseNumber(cell) !== undefined;

export function areMostlyNumbers(cells: readonly string[]): boolean {
  const values = cells.filter((cell) => !isNoValue(cell));
  return values.length > 0 && values.filter(isNumber).length >= values.length / 2;
}

/** The decimal mark that a cell proves to be in use, if it proves any. */
export function provenMark(cell: string): DecimalMark | undefined {
  const last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
  if (last < 0 || TWO_WAY.test(cell) || !isNumber(cell)) return undefined;
  const sign = cell.charAt(last);
  const isRepeated = cell.indexOf(sign) !== last;
  return isRepeated ? markOf(sign === ',' ? '.' : ',') : markOf(sign);
}
