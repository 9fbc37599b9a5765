import { dirname, isAbsolute, relative } from 'node:path';
import { filterRecord } from '../../analysis/split/filter-record.ts';
import { measureSplitting } from '../../analysis/split/measure.ts';
import { scanStability } from '../../analysis/split/scan.ts';
import type { MeasuredRow } from '../../formats/tables/split-results.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Notify } from '../../model/notice.ts';
import { settingsFor, type SplitRequest } from '../../model/split/entries.ts';
import type {
  RecordSource,
  SplitAnalysis,
  SplitEstimate,
  SplitMethod,
  SplitSettings,
  TwoComponentRecord,
  WindowScan,
} from '../../model/split/split.ts';
import { readRecord, type ReadRecord } from './read-record.ts';
import { expandWildcards } from './wildcards.ts';

export interface MeasuredRecord {
  /** With its wildcards expanded. */
  source: RecordSource;
  unfiltered: ReadRecord;
  record: TwoComponentRecord;
  settings: SplitSettings;
  analysis: SplitAnalysis;
  scan: WindowScan | null;
}

/** Reads, filters and measures one record. With `scanSteps`, it also tries that many starts by that many ends. */
export function measureRequest(
  request: SplitRequest,
  { scanSteps, notify }: { scanSteps?: number; notify?: Notify } = {},
): MeasuredRecord {
  const source = { ...request.source, files: request.source.files.flatMap(expandWildcards) };
  const unfiltered = readRecord(source, notify);
  const settings = settingsFor(request, unfiltered.record.backAzimuthDeg);
  const record = filterRecord({ ...unfiltered.record, name: request.name ?? unfiltered.record.name }, settings.band);
  const analysis = measureSplitting(record, settings);
  const scan = scanSteps === undefined ? null : scanStability(record, settings, analysis.result, scanSteps);
  return { source, unfiltered, record, settings, analysis, scan };
}

export function estimateBy({ analysis, record }: MeasuredRecord, method: SplitMethod): SplitEstimate {
  const estimate = analysis.result.estimates[method];
  if (estimate) return estimate;
  const problem = 'The transverse-energy method needs a known polarisation.';
  throw new ShearstripError('no-polarisation', problem, 'Give it with --polarisation.', { file: record.name });
}

export function resultRow(measured: MeasuredRecord, method: SplitMethod = 'eigenvalue'): MeasuredRow {
  const { source, record, settings, analysis, scan } = measured;
  const { name, startTime, backAzimuthDeg } = record;
  estimateBy(measured, method);
  const outcome = { result: analysis.result, warningCodes: analysis.warnings.map(({ code }) => code), scan };
  return { name, ...source, settings, method, startTime, backAzimuthDeg, ...outcome };
}

/** Relative names are made to count from the table's folder, as they do when it is read back. */
export function withPathsFor<Row extends RecordSource>(table: string, row: Row): Row {
  return { ...row, files: row.files.map((file) => (isAbsolute(file) ? file : relative(dirname(table), file))) };
}
