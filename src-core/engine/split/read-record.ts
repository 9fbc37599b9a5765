import { basename } from 'node:path';
import { assembleRecord } from '../../analysis/split/assemble-record.ts';
import { findHorizontals, type HorizontalPair } from '../../analysis/split/orient.ts';
import { recogniseFormat } from '../../formats/registry.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Notify } from '../../model/notice.ts';
import { MOST_RECORD_FILES, type RecordSource, type TwoComponentRecord } from '../../model/split/split.ts';
import { InputFiles } from '../files/input-files.ts';
import { withPipeline } from '../executor/pipeline.ts';
import { readSacSeismograms, type SacSeismogram } from './sac-seismograms.ts';
import { readTraceSeismograms, type TraceSeismogram } from './trace-seismograms.ts';

export type StoredSeismogram = SacSeismogram | TraceSeismogram;

export interface ReadRecord {
  record: TwoComponentRecord;
  /** The horizontals as they were recorded, cut to the record's time. */
  pair: HorizontalPair<StoredSeismogram>;
}

function notOneRecord(file: string, problem: string): ShearstripError {
  const remedy =
    'Give the SAC components of one record, or one file that holds x and y as two traces. Several records run from a table.';
  return new ShearstripError('not-one-record', problem, remedy, { file });
}

/** Every component in the files, as their headers describe it. */
export function readSeismograms({ files, traces, overrides = {} }: RecordSource, notify: Notify): StoredSeismogram[] {
  if (files.length > MOST_RECORD_FILES) throw notOneRecord(files[0], `It comes with ${files.length - 1} other files.`);
  const inputFiles = new InputFiles();
  try {
    const sources = [...new Set(files)].map((file) => inputFiles.open(file));
    const other = sources.find((source) => recogniseFormat(source, overrides).name !== 'sac');
    if (!other) return readSacSeismograms(sources, overrides.intervalMs);
    if (sources.length > 1) throw notOneRecord(other.name, 'This is not a SAC file, and comes with other files.');
    const input = { files: [files[0]], overrides };
    return withPipeline(input, [], ({ source }) => readTraceSeismograms(source, traces, notify), { notify });
  } finally {
    inputFiles.close();
  }
}

/** North and east on one time axis, from SAC files in any order or from two traces of one file. */
export function readRecord(source: RecordSource, notify: Notify = () => undefined): ReadRecord {
  const horizontals = findHorizontals(readSeismograms(source, notify), source.orientations);
  return assembleRecord(horizontals, basename(horizontals[0].file), notify);
}
