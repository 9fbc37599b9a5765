import type { TraceFile } from '../../formats/trace-format.ts';
import { readSamples } from '../../kernels/sample-reading.ts';
import { defaultBatchCapacity, LazyTraceBlock } from '../../kernels/trace-block.ts';
import type { Workspace } from '../../kernels/workspace.ts';
import { viewOf } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Notify } from '../../model/notice.ts';
import type { InputSpec } from '../../model/recipe.ts';
import { readWord, type ByteOrder, type FormatName, type SampleType } from '../../model/record-layout.ts';
import { tidyNumber } from '../../model/wording.ts';
import { InputFiles } from '../files/input-files.ts';
import { JobLedger } from '../executor/job-ledger.ts';
import { openComponents } from './trace-files.ts';
import { borrowWorkspace, returnWorkspace } from '../executor/workspaces.ts';

/** Over the finite samples of every component. */
export interface SampleStatistics {
  sum: number;
  sumAbs: number;
  sumSquares: number;
  peakAbs: number;
  nonFinite: number;
  deadTraces: number;
}

export interface InputDescription extends Partial<SampleStatistics> {
  format: FormatName;
  /** In each component. */
  traces: number;
  samples: number;
  intervalMs: number | null;
  startMs: number;
  /** With statistics, for a set: the part of the energy that lies on 12 and 21. */
  offDiagonalShare?: number;
  byteOrder: ByteOrder;
  sampleType: SampleType;
  /** One, or four in the order 11, 12, 21, 22. */
  files: string[];
  tracesPerRecord?: number;
  /** This and the rest describe the first component. Header words are as stored, with no scalar applied. */
  text: string[];
  fileHeader: Record<string, number | string>;
  firstTraceHeader?: Record<string, number>;
  lastTraceHeader?: Record<string, number>;
}

function addSamples(totals: SampleStatistics, samples: Float32Array | Float64Array): void {
  let { sum, sumAbs, sumSquares, peakAbs, nonFinite } = totals;
  for (let index = 0; index < samples.length; index++) {
    const size = Math.abs(samples[index]);
    if (!(size < Infinity)) {
      nonFinite++;
      continue;
    }
    sum += samples[index];
    sumAbs += size;
    sumSquares += size * size;
    if (size > peakAbs) peakAbs = size;
  }
  Object.assign(totals, { sum, sumAbs, sumSquares, peakAbs, nonFinite });
}

/** Adds every trace to `totals`, and returns this file's own count and sum of squares. */
function scan(file: TraceFile, totals: SampleStatistics, workspace: Workspace): { traces: number; energy: number } {
  const energyBefore = totals.sumSquares;
  const { layout } = file;
  const capacity = defaultBatchCapacity({ components: [file] });
  const block = new LazyTraceBlock(workspace, layout, capacity);
  // Other types would lose digits as 32-bit floats.
  const doubles = ['ibm32', 'ieee32'].includes(layout.sampleType) ? undefined : new Float64Array(layout.sampleCount);
  for (let first = 0; ;) {
    const count = file.readRecords(
      first,
      block.receiveRecords(0, Math.min(capacity, (file.traceCount ?? Infinity) - first)),
    );
    if (count === 0) return { traces: first, energy: totals.sumSquares - energyBefore };
    for (let trace = 0; trace < count; trace++) {
      if (doubles)
        readSamples(
          viewOf(block.records(trace, 1)),
          layout.samplesOffset,
          layout.sampleType,
          layout.sampleByteOrder,
          doubles,
        );
      addSamples(totals, doubles ?? block.samples(trace));
      if (block.isDead(trace)) totals.deadTraces++;
    }
    first += count;
  }
}

function headerOf(file: TraceFile, trace: number): Record<string, number> {
  const { words, recordBytes, headerOffset, headerByteOrder } = file.layout;
  const record = new Uint8Array(recordBytes);
  file.readHeaders(trace, record);
  return Object.fromEntries(
    words.map((word) => [word.name, readWord(viewOf(record), headerOffset, word, headerByteOrder)]),
  );
}

/** Unlike a job, this needs no sample interval. */
export function describeInput(
  input: InputSpec,
  { stats = false, notify = () => undefined }: { stats?: boolean; notify?: Notify } = {},
): InputDescription {
  const inputFiles = new InputFiles();
  const workspace = borrowWorkspace();
  try {
    const files = openComponents(input, {
      inputFiles,
      notify,
      ledger: new JobLedger(),
      checkCancelled: () => undefined,
    });
    const [file] = files;
    const { layout, traceCount, intervalS, fileHeader } = file;
    if (files.length > 1 && traceCount === null) {
      throw new ShearstripError('needs-file', 'A set of pipes cannot be described.', 'Describe one at a time.', {
        file: file.name,
      });
    }
    const totals = { sum: 0, sumAbs: 0, sumSquares: 0, peakAbs: 0, nonFinite: 0, deadTraces: 0 };
    const scanned = stats || traceCount === null ? files.map((component) => scan(component, totals, workspace)) : [];
    const hasEnergy = stats && files.length === 4 && totals.sumSquares > 0;
    return {
      format: layout.format,
      traces: traceCount ?? scanned[0].traces,
      samples: layout.sampleCount,
      intervalMs: intervalS === null ? null : tidyNumber(1000 * intervalS),
      startMs: tidyNumber(1000 * file.startS),
      ...(stats && totals),
      offDiagonalShare: hasEnergy ? (scanned[1].energy + scanned[2].energy) / totals.sumSquares : undefined,
      byteOrder: layout.headerByteOrder,
      sampleType: layout.sampleType,
      files: files.map(({ name }) => name),
      tracesPerRecord: file.tracesPerRecord,
      text: fileHeader.text,
      fileHeader: fileHeader.fields,
      ...(traceCount ? { firstTraceHeader: headerOf(file, 0), lastTraceHeader: headerOf(file, traceCount - 1) } : {}),
    };
  } finally {
    inputFiles.close();
    returnWorkspace(workspace);
  }
}
