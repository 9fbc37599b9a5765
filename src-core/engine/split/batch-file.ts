import { dirname, isAbsolute, join } from 'node:path';
import { parseSplitRequests, type RequestDefaults, type RequestRow } from '../../formats/tables/split-requests.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Notify } from '../../model/notice.ts';
import { readTextFile } from '../files/text-files.ts';

/** A table of records and windows. Its file names count from its own folder. */
export function readBatchFile(path: string, defaults: RequestDefaults, notify: Notify): RequestRow[] {
  const rows = parseSplitRequests(readTextFile(path, 'table', LIMITS.tableBytes), path, defaults, notify);
  return rows.map(({ line, request }) => {
    const files = request.source.files.map((file) => (isAbsolute(file) ? file : join(dirname(path), file)));
    return { line, request: { ...request, source: { ...request.source, files } } };
  });
}
