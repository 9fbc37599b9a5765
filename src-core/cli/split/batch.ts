import { readBatchFile } from '../../engine/split/batch-file.ts';
import { measureRequest, resultRow, withPathsFor } from '../../engine/split/measure-request.ts';
import { writeFileWhole } from '../../engine/files/staged-files.ts';
import { type FailedRow, formatSplitResults, type MeasuredRow } from '../../formats/tables/split-results.ts';
import { ShearstripError } from '../../model/errors.ts';
import { type Notify, warning } from '../../model/notice.ts';
import { settingsFor, type SplitRequest } from '../../model/split/entries.ts';
import { counted } from '../../model/wording.ts';
import { printJson, printNotice, printText } from '../terminal.ts';
import { requestDefaultsFrom, scanStepsFrom, type SplitFlags } from './options.ts';
import { splitJson } from './output.ts';

/** Samples and surfaces are let go here, so that a long table needs no more memory than a short one. */
function measureRow(
  request: SplitRequest,
  flags: SplitFlags,
  notify: Notify,
): { row: MeasuredRow | FailedRow; json: object } {
  try {
    const measured = measureRequest(request, { scanSteps: scanStepsFrom(flags), notify });
    measured.analysis.warnings.forEach(notify);
    return { row: resultRow(measured, flags.method), json: splitJson(measured) };
  } catch (error) {
    if (!(error instanceof ShearstripError)) throw error;
    notify(warning(error.code, `Not measured. ${error.message}`));
    const row = {
      name: request.name ?? '',
      ...request.source,
      settings: settingsFor(request, null),
      error: error.message,
    };
    return { row, json: { error: { code: error.code, message: error.message } } };
  }
}

/** A row that fails keeps its place in the output and does not stop the others, but the exit status says so. */
export function runBatch(table: string, flags: SplitFlags): void {
  const outcomes = readBatchFile(table, requestDefaultsFrom(flags), printNotice).map(({ line, request }) =>
    measureRow(request, flags, (notice) =>
      printNotice({ ...notice, message: `${table}, line ${line}: ${notice.message}` }),
    ),
  );
  const rows = outcomes.map(({ row }) => row);
  if (flags.csv !== undefined) {
    const { csv, force } = flags;
    const protectedPaths = [table, ...rows.flatMap(({ files }) => files)];
    writeFileWhole(csv, formatSplitResults(rows.map((row) => withPathsFor(csv, row))), { force, protectedPaths });
  }
  if (flags.json) printJson(outcomes.map(({ json }) => json));
  else if (flags.csv === undefined) printText(formatSplitResults(rows));
  const failures = rows.filter((row) => 'error' in row).length;
  if (failures === 0) return;
  const problem = `${failures} of ${counted(rows.length, 'row')} could not be measured.`;
  throw new ShearstripError('batch-incomplete', problem, 'The output says why for each.', { file: table });
}
