import { readFirstArrivalTable } from '../../formats/tables/first-arrival-table.ts';
import type { Point } from '../../model/curve.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Notify } from '../../model/notice.ts';
import { readTextFile } from '../files/text-files.ts';

/** `[depth in metres, ms]` picks of a VSP's direct wave. */
export function readFirstArrivals(path: string, notify: Notify): Point[] {
  return readFirstArrivalTable(readTextFile(path, 'table of first arrivals', LIMITS.tableBytes), path, notify);
}
