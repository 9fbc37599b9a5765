import type { SeparatorName } from '../../model/pick-import.ts';
import { unguardText } from './csv.ts';
import type { TextLine } from './text.ts';

export const SIGNS = { tab: '\t', semicolon: ';', bar: '|', comma: ',' };
/** Excel writes `="007"` to keep leading zeros. */
const QUOTED_CELL = /[ ]*=?"((?:[^"]|"")*)"[ ]*/y;
/** A no-break space parts thousands, not cells. Quoted names may touch, as in OpendTect's `"fast""Line 01"`. */
const SPACED_CELL = /"([^"]*)"|(?:\S|(?<=\d)[\u00a0\u202f](?=\d{3}(?!\d)))+/g;
const SAMPLED_LINES = 400;
const LINES_IN_A_CELL = 8;

/** What a spreadsheet saves where a formula failed or a column was too narrow. */
export const isSpreadsheetError = (text: string): boolean => /^\s*#(?:N\/A|[A-Z/0]{3,6}[!?]|#+[,;\t])/.test(text);

export const isComment = (text: string): boolean => /^\s*(?:[#!%]|\/\/)/.test(text) && !isSpreadsheetError(text);

/** d3-dsv is not used here because it loses line numbers, and takes a quote after a space as text. */
function splitQuoted(text: string, sign: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    QUOTED_CELL.lastIndex = start;
    const match = QUOTED_CELL.exec(text);
    const isWhole = match && [sign, ''].includes(text.charAt(QUOTED_CELL.lastIndex));
    const found = isWhole ? QUOTED_CELL.lastIndex : text.indexOf(sign, start);
    const end = found < 0 ? text.length : found;
    cells.push(isWhole ? match[1].replaceAll('""', '"') : text.slice(start, end));
    start = end + 1;
  }
  return cells;
}

function splitSpaced(text: string): string[] {
  if (!/["\u00a0\u202f]/.test(text)) return text.match(/\S+/g) ?? [];
  return Array.from(text.matchAll(SPACED_CELL), (match) => (match.at(1) ?? match[0]).trim());
}

export function splitCells(text: string, separator: SeparatorName): string[] {
  if (separator === 'space') return splitSpaced(text);
  const sign = SIGNS[separator];
  const framed = separator === 'bar' ? text.trim().replace(/^\|/, '') : text;
  const cells = framed.includes('"') ? splitQuoted(framed, sign) : framed.split(sign);
  return cells.map((cell) => unguardText(cell.trim()));
}

/** The number of cells up to the last that is not empty. */
export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** A bounded number of items, spread evenly, for deciding what a whole table is like. */
export function sampleOf<T>(items: readonly T[]): T[] {
  const step = Math.ceil(items.length / SAMPLED_LINES) || 1;
  return Array.from({ length: Math.ceil(items.length / step) }, (_, index) => items[index * step]);
}

/** A spreadsheet cell may hold line breaks inside its quotes; such lines are one row. */
export function joinQuotedLines(lines: readonly TextLine[]): TextLine[] {
  const isUnbalanced = (text: string) => text.includes('"') && text.split('"').length % 2 === 0;
  const joined: TextLine[] = [];
  for (let index = 0; index < lines.length; index++) {
    const { line, text } = lines[index];
    const opens = isUnbalanced(text) && !isComment(text) && /(?:^|[,;\t|])"(?:[^"]|"")*$/.test(text);
    const following = opens ? lines.slice(index + 1, index + LINES_IN_A_CELL).map((next) => next.text) : [];
    const last = following.findIndex(isUnbalanced);
    const closes = last >= 0 && /^(?:[^"]|"")*"(?:$|[,;\t|])/.test(following[last]);
    joined.push(closes ? { line, text: [text, ...following.slice(0, last + 1)].join('\n') } : lines[index]);
    if (closes) index += last + 1;
  }
  return joined;
}
