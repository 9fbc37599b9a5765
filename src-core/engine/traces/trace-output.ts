import { createComponentWriter } from '../../formats/component-writer.ts';
import type { Workspace } from '../../kernels/workspace.ts';
import type { ByteSink } from '../../model/bytes.ts';
import { usageError } from '../../model/errors.ts';
import type { Notice, Notify } from '../../model/notice.ts';
import type { OutputSpec } from '../../model/recipe.ts';
import { findWord } from '../../model/record-layout.ts';
import { batchesOf, type StreamInfo, type TraceBatch, type TraceSource } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';
import type { JobLedger } from '../executor/job-ledger.ts';

export interface OutputHost {
  workspace: Workspace;
  batchCapacity: number;
  ledger: JobLedger;
  notify: Notify;
  createSink(path: string): ByteSink;
  /** What is being written, if it can be read again. */
  source?: TraceSource;
  /** Threads start with different components, so that they seldom wait for one file's lock. */
  threadIndex?: number;
}

export interface TraceOutput {
  /** Whether batches may be written in any order. */
  readonly seekable: boolean;
  begin(): void;
  write(batch: TraceBatch): void;
  /** Returns what the format could not hold. */
  finish(traceCount: number): Notice[];
}

/** SIS records all have one length: that of the runs of equal `fldr`, if they share one. */
export function commonRecordLength(source: TraceSource, checkCancelled?: () => void): number | undefined {
  if (source.info.traceCount === null) return undefined;
  const word = findWord(source.info.components[0].layout, 'fldr');
  const lengths = new Set<number>();
  let [length, lastKey] = [0, NaN];
  for (const { blocks, count } of batchesOf(source, { headersOnly: true })) {
    checkCancelled?.();
    for (let trace = 0; trace < count; trace++, length++) {
      const key = blocks[0].header(trace, word);
      if (key === lastKey) continue;
      if (length > 0) lengths.add(length);
      [length, lastKey] = [0, key];
    }
    if (lengths.size > 1) return undefined;
  }
  return length > 0 && lengths.add(length).size === 1 ? length : undefined;
}

export function createTraceOutput(stream: StreamInfo, output: OutputSpec, host: OutputHost): TraceOutput {
  const { components } = stream;
  const { workspace, batchCapacity, notify, threadIndex = 0 } = host;
  if (output.files.length !== components.length) {
    throw usageError(
      `The job has ${counted(components.length, 'component')} and ${counted(output.files.length, 'output file')}.`,
      'Name one file for each component.',
    );
  }
  const sinks: ByteSink[] = [];
  function createSink(path: string): ByteSink {
    sinks.push(host.createSink(path));
    return sinks[sinks.length - 1];
  }
  const writers = components.map((source, index) => {
    const plan = {
      path: output.files[index],
      source,
      stream,
      traces: host.source,
      history: output.history ?? '',
      notify,
      createSink,
    };
    return createComponentWriter(plan, output, {
      workspace,
      batchCapacity,
      losses: host.ledger.collect(`losses-${index}`),
    });
  });
  const order = writers.map((_, index) => (index + 2 * threadIndex + (threadIndex >> 1)) % writers.length);
  const seekable = sinks.every((sink) => sink.seekable);
  // One program may be reading all four pipes in turn, and would stall if we filled the first before going on.
  const isInStep = !seekable && writers.length > 1;
  return {
    seekable,
    begin() {
      for (const writer of writers) writer.begin();
    },
    write({ blocks, first, count }) {
      const atOnce = isInStep ? 1 : count;
      for (let trace = 0; trace < count; trace += atOnce) {
        for (const index of order) writers[index].write(blocks[index], first + trace, atOnce, trace);
      }
    },
    finish: (traceCount) => writers.flatMap((writer) => writer.finish(traceCount)),
  };
}
