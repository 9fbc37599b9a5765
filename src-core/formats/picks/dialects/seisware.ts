// SeisWare and WinPICS "HAS": the count of horizons and the null value; a line for each horizon; then rows of line
// name, location, X, Y and a time for each horizon.

import { parseNumber } from '../../tables/numbers.ts';
import { tableOfLines, withTitles } from '../../tables/table.ts';
import type { TextLine } from '../../tables/text.ts';
import type { Dialect } from '../dialect.ts';

const COUNT_LINE = /^\s*([1-9]\d{0,2})[\s,;]+([-+]?\d+(?:[.,]\d*)?(?:e[-+]?\d+)?)[\s,;]*$/i;
const LEADING_TITLES = ['Line', 'Location', 'X', 'Y'];

const wordsOf = (text: string) => text.split(/[\s;]+|,(?!\d)/).filter(Boolean);
const startsWithNumber = (text: string) => parseNumber(wordsOf(text.replace(',', ' '))[0] ?? '') !== undefined;

function findHeader(lines: readonly TextLine[]): { at: number; count: number; nullValue?: number } | undefined {
  const at = lines.slice(0, 20).findIndex(({ text }) => COUNT_LINE.test(text));
  const match = at < 0 ? null : COUNT_LINE.exec(lines[at].text);
  if (!match) return undefined;
  const count = Number(match[1]);
  const [horizons, firstRow] = [lines.slice(at + 1, at + 1 + count), lines.at(at + 1 + count)];
  const isHorizonLine = ({ text }: TextLine) =>
    /\p{L}/u.test(text) && (!startsWithNumber(text) || /\s[PTZ]\s/i.test(text));
  const isWideEnough = (firstRow?.text.split(/[\s,;]+/).length ?? 0) >= LEADING_TITLES.length + count;
  return isWideEnough && horizons.every(isHorizonLine)
    ? { at, count, nullValue: parseNumber(match[2].replace(',', '.')) }
    : undefined;
}

/** The name comes before the kind of event (peak, trough or zero crossing) and the colour. */
function horizonName(text: string): string {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const kind = words.findLastIndex((word) => /^[PTZ]$/i.test(word));
  return (kind > 0 ? words.slice(0, kind) : words).join(' ').replaceAll('"', '');
}

/** The numbers are counted from the right, so that a line's name may hold spaces. */
function quoteLineName({ line, text }: TextLine, numberCount: number): TextLine {
  const words = text.trim().split(/\s+/);
  const name = words.slice(0, -numberCount);
  if (name.length < 2 || /["\t;]|, /.test(text)) return { line, text };
  return { line, text: `"${name.join(' ')}" ${words.slice(-numberCount).join(' ')}` };
}

export const seisWare: Dialect = {
  label: 'SeisWare 2D',
  recognise: (lines) => findHeader(lines) !== undefined,
  read(lines, file, options) {
    const { at, count, nullValue } = findHeader(lines) ?? { at: 0, count: 0 };
    const names = lines.slice(at + 1, at + 1 + count).map(({ text }) => horizonName(text));
    const body = lines.slice(at + 1 + count).map((line) => quoteLineName(line, LEADING_TITLES.length - 1 + count));
    return {
      table: withTitles(tableOfLines(body, file, options), [...LEADING_TITLES, ...names]),
      propose: () => ({
        lineColumn: 0,
        cdp: 1,
        cdpDoubt: 'The location is taken as the CDP, but SeisWare normally writes the shot point there.',
        coordinates: { x: 2, y: 3 },
        times: names.map((_, index) => LEADING_TITLES.length + index),
        timeUnit: 'ms',
        nullValue,
      }),
    };
  },
};
