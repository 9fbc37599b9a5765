// xgraph's input: an X Y pair on each line. A line that starts with a double quote names a set; a blank line ends it.

import type { Point } from '../../model/curve.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { LazySeries, QcSeries } from '../../model/qc-series.ts';
import { tidyNumber } from '../../model/wording.ts';
import { delayTitle, roundDelay } from './delay-table.ts';
import { numberAt, tableOfLines, type Table, type TableOptions } from './table.ts';
import { splitLines, type TextLine } from './text.ts';

export interface XgraphSet {
  name: string | null;
  points: Point[];
}

/** A run of rows that starts at `line` and lasts until the next section. */
export interface Section {
  name: string | null;
  line: number;
}

const OPTION_LINE = /^\s*[A-Za-z][\w.]*:/;
const SET_NAME = /^\s*"([^"]*)"?\s*$/;

const onOneLine = (text: string): string => text.replace(/[\p{Cc}"]+/gu, ' ').trim();

/** The plain form, which FreeUSP's xgraph reads. */
export function* xgraphLines(series: readonly LazySeries[]): Generator<string> {
  for (const [index, { points }] of series.entries()) {
    yield `${index > 0 ? '\n' : ''}"${onOneLine(delayTitle(series, index))}\n`;
    for (const [position, delayMs] of points) yield `${tidyNumber(position)} ${roundDelay(delayMs)}\n`;
  }
}

/** A `title` adds the option lines that only the later xgraph takes. */
export function formatXgraph(series: readonly QcSeries[], { title }: { title?: string } = {}): string {
  const sets = [...xgraphLines(series)].join('');
  const first = series.at(0);
  if (title === undefined || !first) return sets;
  const along = first.along === 'cdp' ? 'CDP' : 'Depth (m)';
  return `TitleText: ${onOneLine(title)}\nXUnitText: ${along}\nYUnitText: ${first.travel} delay (ms)\n${sets}`;
}

/** Only a quote that is never closed, or one of xgraph's own options, tells it from a table under a quoted title. */
export function isXgraph(lines: readonly TextLine[]): boolean {
  const head = lines.slice(0, 20).map(({ text }) => text);
  const opensSet = (text: string, index: number) =>
    /^\s*"[^"]*$/.test(text) && !lines.at(index + 1)?.text.includes('"');
  const isPair = (text: string) => /^\s*(?:move |draw )?[-+\d.]\S*\s+[-+\d.]\S*\s*$/.test(text);
  return (
    head.some(isPair) && head.some((text, index) => opensSet(text, index) || /^(?:Title|[XY]Unit)Text:/i.test(text))
  );
}

/** The pairs of every set as one table, and where each set starts. */
export function readXgraphTable(
  lines: readonly TextLine[],
  file: string,
  options: TableOptions = {},
): { table: Table; sections: Section[] } {
  const sections: Section[] = [];
  const rows: TextLine[] = [];
  let previousLine = -1;
  for (const { line, text } of lines) {
    const followsBlank = line > previousLine + 1;
    previousLine = line;
    const current = sections.at(-1);
    const hasRows = current !== undefined && (rows.at(-1)?.line ?? 0) >= current.line;
    const name = SET_NAME.exec(text)?.[1].trim();
    if (!current || (hasRows && (followsBlank || (name !== undefined && current.name !== null)))) {
      sections.push({ name: null, line });
    }
    if (name !== undefined) sections[sections.length - 1].name = name;
    else if (!OPTION_LINE.test(text)) rows.push({ line, text: text.replace(/^\s*(?:move|draw)\s/i, '') });
  }
  return { table: tableOfLines(rows, file, options), sections };
}

/** Gives the index of the section that a line lies in. Lines must be asked for in rising order. */
export function sectionFinder(sections: readonly Section[]): (line: number) => number {
  let index = 0;
  return (line) => {
    while (index + 1 < sections.length && sections[index + 1].line <= line) index++;
    return index;
  };
}

export function parseXgraph(text: string, file = 'xgraph'): XgraphSet[] {
  const { table, sections } = readXgraphTable(splitLines(text, file), file);
  if (table.width !== 2) {
    throw new ShearstripError('not-xgraph', 'The rows are not X Y pairs.', 'Check that it is an xgraph file.', {
      file,
    });
  }
  const sets = sections.map(({ name }): XgraphSet => ({ name, points: [] }));
  const sectionAt = sectionFinder(sections);
  for (const row of table.rows) {
    const [x, y] = [numberAt(table, row, 0), numberAt(table, row, 1)];
    if (x !== null && y !== null) sets[sectionAt(row.line)].points.push([x, y]);
  }
  return sets.filter(({ points }) => points.length > 0);
}
