import { writingOf } from '../../formats/registry.ts';
import { suLayout } from '../../formats/su/su-layout.ts';
import { createBatch } from '../../kernels/trace-block.ts';
import { viewOf } from '../../model/bytes.ts';
import type { Notify } from '../../model/notice.ts';
import type { OutputSpec } from '../../model/recipe.ts';
import { findWord, type HeaderWord } from '../../model/record-layout.ts';
import type { StreamInfo } from '../../model/traces.ts';
import { VERSION } from '../../model/version.ts';
import { JobLedger } from '../executor/job-ledger.ts';
import { writeFilesWhole, type StagedFiles, type StagingOptions } from '../files/staged-files.ts';
import { createTraceOutput } from './trace-output.ts';
import { borrowWorkspace, returnWorkspace } from '../executor/workspaces.ts';

export interface Station {
  /** By SU key or USP mnemonic. The sampling words are set for you. */
  headers?: Record<string, number>;
  /** One trace for each output file. */
  samples: readonly ArrayLike<number>[];
}

/** Traces that come from a computation instead of a file. */
export interface TraceSupply {
  traceCount: number;
  sampleCount: number;
  intervalS: number;
  startS?: number;
  tracesPerRecord?: number;
  /** Lines for a SEG-Y text header. */
  text?: string[];
  station(index: number): Station;
}

/** As `writeTraces`, for files that must appear together with others. */
export function stageTraces(
  staged: StagedFiles,
  output: OutputSpec,
  supply: TraceSupply,
  notify: Notify = () => undefined,
): void {
  const { traceCount, sampleCount, intervalS, startS = 0, tracesPerRecord } = supply;
  const { format = 'segy', history = `shearstrip ${VERSION}` } = output;
  const blank = suLayout(sampleCount, 'big');
  const writing = writingOf(format, output.files[0]);
  const layout = writing.outputLayout(blank, {
    sampleType: output.sampleType ?? 'ieee32',
    byteOrder: output.byteOrder,
  });
  const fileHeader = { bytes: new Uint8Array(), text: supply.text ?? [], fields: {} };
  const components = output.files.map((name) => ({ name, layout, fileHeader }));
  const stream: StreamInfo = { components, traceCount, sampleCount, intervalS, startS, tracesPerRecord };
  const createSink = (path: string) => staged.create(path);
  // As if converted from another format, so that the format fills in everything that it needs.
  const stranger = { ...components[0], layout: { ...blank, format: 'sac' as const } };
  const complete = writing.completeRecord?.({
    path: output.files[0],
    source: stranger,
    stream,
    layout,
    history,
    notify,
    createSink,
  });
  const words = new Map<string, HeaderWord>();
  function wordNamed(name: string): HeaderWord {
    const word = words.get(name) ?? findWord(layout, name);
    words.set(name, word);
    return word;
  }

  const workspace = borrowWorkspace();
  try {
    const batch = createBatch(workspace, stream);
    const host = { workspace, batchCapacity: batch.capacity, ledger: new JobLedger(), notify, createSink };
    const files = createTraceOutput(stream, { ...output, format, history }, host);
    files.begin();
    for (let first = 0; first < traceCount; first += batch.capacity) {
      const count = Math.min(batch.capacity, traceCount - first);
      for (let trace = 0; trace < count; trace++) {
        const { headers = {}, samples } = supply.station(first + trace);
        batch.blocks.forEach((block, component) => {
          block.headerBytes(trace).fill(0);
          complete?.(viewOf(block.receiveRecords(trace, 1)), first + trace);
          for (const [name, value] of Object.entries(headers)) block.setHeader(trace, wordNamed(name), value);
          if (samples[component].length !== sampleCount)
            throw new RangeError(`station ${first + trace} does not have ${sampleCount} samples`);
          block.replaceSamples(trace).set(samples[component]);
        });
      }
      files.write({ ...batch, first, count });
    }
    files.finish(traceCount).forEach(notify);
  } finally {
    returnWorkspace(workspace);
  }
}

/** Writes one file or a set, whole or not at all. The default is big-endian SEG-Y with IEEE floats. */
export function writeTraces(output: OutputSpec, supply: TraceSupply, options: StagingOptions = {}): string[] {
  return writeFilesWhole(options, (staged) => stageTraces(staged, output, supply, options.notify));
}
