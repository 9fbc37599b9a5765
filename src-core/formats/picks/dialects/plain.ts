import { tableOfLines, type Table } from '../../tables/table.ts';
import { isXgraph, readXgraphTable } from '../../tables/xgraph.ts';
import type { Dialect, Layout, PickRequest } from '../dialect.ts';
import { hasTellingTitles, layoutFromTitles } from '../layout-from-titles.ts';
import { layoutFromValues } from '../layout-from-values.ts';

export function proposeLayout(table: Table, { options }: PickRequest): Layout {
  return hasTellingTitles(table) ? layoutFromTitles(table) : layoutFromValues(table, options);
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
