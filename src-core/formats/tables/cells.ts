import type { SeparatorName } from '../../model/pick-import.ts';
import { unguardText } from './csv.ts';
import { isNoValue, isNumber } from './numbers.ts';
import type { TextLine } from './text.ts';

const SIGNS = { tab: '\t', semicolon: ';', bar: '|', comma: ',' };
/** Excel writes `="007"` to keep leading zeros. */
const QUOTED_CELL = /[ ]*=?"((?:[^"]|"")*)"[ ]*/y;
/** A no-break space parts thousands, not cells. Quoted names may touch, as in OpendTect's `"fast""Line 01"`. */
const SPACED_CELL = /"([^"]*)"|(?:\S|(?<=\d)[\u00a0\u202f](?=\d{3}(?!\d)))+/g;
const SAMPLED_LINES = 400;
const LINES_IN_A_CELL = 8;

export const isComment = (text: string): boolean => /^\s*(?:#(?!N\/A)|!|%|\/\/)/.test(text);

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

export function splitCells(text: string, separator: SeparatorName): string[] {
  if (separator === 'space') return Array.from(text.matchAll(SPACED_CELL), (match) => (match.at(1) ?? match[0]).trim());
  const sign = SIGNS[separator];
  const framed = separator === 'bar' ? text.trim().replace(/^\|/, '') : text;
  const cells = framed.includes('"') ? splitQuoted(framed, sign) : framed.split(sign);
  return cells.map((cell) => unguardText(cell.trim()));
}

/** The number of cells up to the last that is not empty. */
export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** A bounded number of items, spread evenly, for deciding what a whole table is like. */
export function sampleOf<T>(items: readonly T[]): T[] {
  const step = Math.ceil(items.length / SAMPLED_LINES);
  return items.filter((_, index) => index % step === 0);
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

/** How much a line looks like a row when cut this way: its numbers, less the cells that are two numbers run together. */
function rowScore(text: string, separator: SeparatorName): number {
  const cells = splitCells(text, separator);
  if (cells.length < 2) return 0;
  const isGlued = (cell: string) => /\d(?:\s+|\s*[,;|]\s*)[-+]?\d|^[,;|]|[,;|]$/.test(cell);
  const isWhole = (cell: string) =>
    isNumber(cell) && !cell.includes('\t') && !(separator === 'comma' && / /.test(cell));
  const numbers = cells.filter(isWhole).length;
  const glued = cells.filter((cell) => !isWhole(cell) && isGlued(cell)).length;
  return numbers === 0 ? 0 : 1 + (numbers - glued) / cells.filter((cell) => !isNoValue(cell)).length;
}

/** Tabs that only line columns up come in runs of uneven length, which would put a value in the wrong column. */
function tabsOnlyAlign(texts: readonly string[]): boolean {
  const rows = texts.filter((text) => text.includes('\t')).map((text) => splitCells(text, 'tab'));
  const filled = new Set(rows.flatMap((cells) => cells.flatMap((cell, column) => (cell ? [column] : []))));
  return rows.every((cells) => cells.filter(Boolean).length < filled.size);
}

/** The separator that parts known titles in a line near the top, provided that it also parts the rows. */
function separatorOfTitles(
  lines: readonly TextLine[],
  isTitle: (cell: string) => boolean,
  partsRows: (separator: SeparatorName) => boolean,
) {
  const head = lines.slice(0, 30).map(({ text }) => text);
  const partsTitles = (separator: SeparatorName) =>
    head.some((text) => splitCells(text, separator).filter(isTitle).length > 1);
  return (['semicolon', 'comma'] as const).find((separator) => partsTitles(separator) && partsRows(separator));
}

export function detectSeparator(
  lines: readonly TextLine[],
  isTitle: (cell: string) => boolean = () => false,
): SeparatorName {
  const texts = sampleOf(lines.filter(({ text }) => !isComment(text))).map(({ text }) => text);
  const total = (separator: SeparatorName) => texts.reduce((sum, text) => sum + rowScore(text, separator), 0);
  const countOf = (sign: string) => texts.filter((text) => text.replace(/"[^"]*"/g, '').includes(sign)).length;
  const withDigits = texts.filter((text) => /\d/.test(text)).length;
  const [tab, comma, space] = [total('tab'), total('comma'), total('space')];
  const titled = separatorOfTitles(
    lines,
    isTitle,
    (separator) => total(separator) > Math.max(withDigits / 2, 0.6 * Math.max(tab, space, total('semicolon'))),
  );
  if (titled) return titled;
  // Signs that cannot be part of a number need only be there. Commas and spaces have to be weighed.
  for (const separator of ['semicolon', 'bar'] as const) {
    if (countOf(SIGNS[separator]) > withDigits / 2 && total(separator) >= comma) return separator;
  }
  if (tab > 0 && tab >= Math.max(comma, 0.8 * space)) return tabsOnlyAlign(texts) ? 'space' : 'tab';
  if (comma === 0 && space === 0)
    return (['tab', 'semicolon', 'comma'] as const).find((s) => countOf(SIGNS[s])) ?? 'space';
  return comma >= space ? 'comma' : 'space';
}
