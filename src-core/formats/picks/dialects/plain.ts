import { ShearstripError } from '../../../model/errors.ts';
import { tableOfLines, type Table } from '../../tables/table.ts';
import { quoted } from '../../tables/text.ts';
import { isCdpTitle } from '../../tables/titles.ts';
import { isXgraph, readXgraphTable } from '../../tables/xgraph.ts';
import type { Dialect, Layout, PickRequest } from '../dialect.ts';
import { isOtherTitle, isPickTitle, layoutFromTitles } from '../layout-from-titles.ts';
import { layoutFromValues } from '../layout-from-values.ts';

function refuseIfTransposed({ file, rows }: Table): void {
  const row = rows.slice(0, 10).find(({ cells }) => isCdpTitle(cells[0]));
  if (!row) return;
  const remedy = 'Turn the table, so that each pick has a row of its own.';
  throw new ShearstripError('transposed-table', 'The CDPs run along a row.', remedy, { file, line: row.line });
}

/** By the titles where they are understood, and by the values where they are not. */
export function proposeLayout(table: Table, { options }: PickRequest): Layout {
  const { titles } = table;
  if (titles.length === 0) refuseIfTransposed(table);
  if (!titles.some((title) => isPickTitle(title) || isOtherTitle(title))) return layoutFromValues(table, options);
  const titled = layoutFromTitles(table);
  if (titled.cdp !== undefined || titled.coordinates || titles.some(isOtherTitle)) return titled;
  // Only the times have a known title. If the values lead to the same times, they are trusted for the CDP too.
  const guessed = layoutFromValues(table, options);
  if (guessed.cdp === undefined || guessed.times?.join() !== titled.times?.join()) return titled;
  return { ...guessed, cdpDoubt: `No title names the CDP, so ${quoted(titles[guessed.cdp])} is taken for it.` };
}

/** CSV and plain columns. Kingdom, xpicker and Petrel's points have no header, so they are told apart by their values. */
export const plainTable: Dialect = {
  label: 'plain table',
  recognise: () => true,
  read(lines, file, options) {
    const table = tableOfLines(lines, file, options);
    return { table, propose: (request) => proposeLayout(table, request) };
  },
};

/** The graph of delays that stripping writes. */
export const xgraph: Dialect = {
  label: 'xgraph',
  recognise: isXgraph,
  read: (lines, file, options) => ({
    ...readXgraphTable(lines, file, options),
    propose: () => ({ cdp: 0, times: [1], timeUnit: 'ms', areDelays: true }),
  }),
};
