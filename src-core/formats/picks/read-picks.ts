import type { Notify } from '../../model/notice.ts';
import type { PickOptions } from '../../model/pick-import.ts';
import { orderPoints } from '../tables/points.ts';
import { numberAt, readTable, reportSkipped } from '../tables/table.ts';
import { isCdpTitle } from '../tables/titles.ts';
import type { HorizonList } from './choose-horizon.ts';

export function readPicks(text: string, file: string, options: PickOptions, notify: Notify): HorizonList {
  const table = readTable(text, file, { ...options, isTitle: isCdpTitle });
  reportSkipped(table, notify);
  const isPair = table.titles.length === 3 && table.titles[2] !== 'horizon';
  const horizons = (isPair ? [1, 2] : [table.titles.length > 0 ? 1 : table.width - 1]).map((column) => {
    const listed = table.rows.flatMap((row) => {
      const [position, value] = [numberAt(table, row, 0), numberAt(table, row, column)];
      return position === null || value === null ? [] : [{ position, value, line: row.line }];
    });
    const picks = orderPoints(listed, { file, position: 'CDP', values: 'times', remedy: 'Remove one of them.' });
    return { name: isPair ? table.titles[column] : null, picks };
  });
  return { file, horizons };
}
