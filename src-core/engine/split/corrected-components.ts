import { along, correctRecord } from '../../analysis/split/waves.ts';
import { checkFinite } from '../../analysis/split/open-window.ts';
import { encodeSac } from '../../formats/sac/write.ts';
import { advanceSamples } from '../../kernels/sinc.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Notify } from '../../model/notice.ts';
import { azimuthText } from '../../model/split/wording.ts';
import { durationOf, type RecordSource, type Splitting } from '../../model/split/split.ts';
import { withPipeline } from '../executor/pipeline.ts';
import type { StagedFiles } from '../files/staged-files.ts';
import { createTraceOutput } from '../traces/trace-output.ts';
import type { ReadRecord } from './read-record.ts';
import type { SacSeismogram } from './sac-seismograms.ts';
import { startOf, type TraceSeismogram } from './trace-seismograms.ts';

export interface Correction {
  source: RecordSource;
  splitting: Splitting;
  /** The file for two traces. For SAC, the root to which each channel's name is added. */
  output: string;
}

function stageSac(staged: StagedFiles, root: string, seismogram: SacSeismogram & { azimuthDeg: number }): void {
  const { name, samples, sac, intervalS, beginS, azimuthDeg } = seismogram;
  const fields = { delta: intervalS, b: beginS, cmpaz: azimuthDeg, cmpinc: 90 };
  staged.write(`${root}.${name.replace(/[^\w.-]/g, '_')}`, encodeSac(samples, fields, sac));
}

/** Each trace keeps its header, and so goes back onto its own time axis. */
function stageTracePair(staged: StagedFiles, correction: Correction, pair: TraceSeismogram[], notify: Notify): void {
  const {
    source: { files, overrides },
    splitting,
    output,
  } = correction;
  const history = `shearstrip split: removed ${splitting.delayS.toPrecision(4)} s at azimuth ${azimuthText(splitting.azimuthDeg)}`;
  withPipeline({ files: [files[0]], overrides }, [], ({ source, workspace, batchCapacity, ledger }) => {
    const host = { workspace, batchCapacity, ledger, notify, createSink: (path: string) => staged.create(path) };
    const stream = { ...source.info, traceCount: pair.length, tracesPerRecord: undefined, promisedRecords: undefined };
    const writer = createTraceOutput(stream, { files: [output], history }, host);
    writer.begin();
    pair.forEach(({ trace, samples, beginS, intervalS }, place) => {
      const shift = (startOf(source, trace) - beginS) / intervalS;
      const batch = source.read(trace, 1);
      advanceSamples(samples, shift, batch.blocks[0].replaceSamples(0));
      writer.write({ ...batch, first: place });
    });
    writer.finish(pair.length).forEach(notify);
  });
}

/** Writes the unfiltered horizontals with the splitting removed, in the format and along the axes that they came in. */
export function stageCorrected(
  staged: StagedFiles,
  { record, pair }: ReadRecord,
  correction: Correction,
  notify: Notify,
): void {
  if (correction.splitting.delayS > durationOf(record)) {
    throw new ShearstripError('bad-delay', 'The delay is longer than the record.', 'Measure again.', {
      file: record.name,
    });
  }
  checkFinite(record, 0, record.north.length, 'Repair it, or cut the record short of it, before exporting.');
  const unsplit = correctRecord(record, correction.splitting);
  const corrected = pair.map((one) => ({ ...one, samples: along(unsplit, one.azimuthDeg) }));
  for (const one of corrected) if ('sac' in one) stageSac(staged, correction.output, one);
  const traces = corrected.filter((one) => 'trace' in one).sort((a, b) => a.name.localeCompare(b.name));
  if (traces.length > 0) stageTracePair(staged, correction, traces, notify);
}
