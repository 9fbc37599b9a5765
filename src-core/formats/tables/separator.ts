import { SEPARATOR_NAMES, type SeparatorName } from '../../model/pick-import.ts';
import { isComment, sampleOf, SIGNS, splitCells } from './cells.ts';
import { isNoValue, isNumber } from './numbers.ts';
import type { TextLine } from './text.ts';
import type { TitleTest } from './titles.ts';

const TITLE_LINES = 30;
/** Spaces also cut text into words, some of them numbers, so a sign wins with this share of their score. */
const NEARLY = 0.7;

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

export function detectSeparator(lines: readonly TextLine[], isTitle: TitleTest = () => false): SeparatorName {
  const texts = sampleOf(lines.filter(({ text }) => !isComment(text))).map(({ text }) => text);
  const [tab, semicolon, bar, comma, space] = SEPARATOR_NAMES.map((separator) =>
    texts.reduce((sum, text) => sum + rowScore(text, separator), 0),
  );
  const half = texts.filter((text) => /\d/.test(text)).length / 2;
  const isInMostRows = (sign: string) =>
    texts.filter((text) => text.replace(/"[^"]*"/g, '').includes(sign)).length > half;
  const partsTitles = (separator: SeparatorName) =>
    lines.slice(0, TITLE_LINES).some(({ text }) => splitCells(text, separator).filter(isTitle).length > 1);

  if (comma > half && comma >= NEARLY * Math.max(tab, semicolon, space) && partsTitles('comma')) return 'comma';
  // These two cannot be part of a number, so they need only be there. Commas and spaces have to be weighed.
  if (isInMostRows(SIGNS.semicolon) && (semicolon >= comma || partsTitles('semicolon'))) return 'semicolon';
  if (isInMostRows(SIGNS.bar) && bar >= comma) return 'bar';
  if (tab > 0 && tab >= Math.max(comma, NEARLY * space)) return tabsOnlyAlign(texts) ? 'space' : 'tab';
  return comma > 0 && comma >= space ? 'comma' : 'space';
}
