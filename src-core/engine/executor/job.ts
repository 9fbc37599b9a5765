// One thread's part in running a recipe. The first thread and the workers open a job alike.
import type { ByteSink } from '../../model/bytes.ts';
import type { Notify } from '../../model/notice.ts';
import type { Recipe, Step } from '../../model/recipe.ts';
import { batchesOf } from '../../model/traces.ts';
import { VERSION } from '../../model/version.ts';
import { openPipeline, type Pipeline, type PipelineOptions } from './pipeline.ts';
import { commonRecordLength, createTraceOutput, type TraceOutput } from '../traces/trace-output.ts';

export interface Job {
  pipeline: Pipeline;
  output: TraceOutput;
}

/** Picks and curves are too long for a history entry, so only plain values are spelt out. */
function describeSteps(steps: readonly Step[]): string {
  const described = steps.map(({ operator, parameters }) => {
    const values = Object.entries(parameters)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, value]) => {
        const json = JSON.stringify(value);
        return `${name}=${json.length > 60 ? '...' : json}`;
      });
    return [operator, ...values].join(' ');
  });
  return `shearstrip ${VERSION}: ${described.join('; ') || 'convert'}`;
}

export function openJob(
  { input, steps, output }: Recipe,
  options: PipelineOptions & { notify: Notify; createSink: (path: string) => ByteSink; threadIndex: number },
): Job {
  // IBM floats have no NaN, so writing them is arithmetic too.
  const pipeline = openPipeline(input, steps, {
    ...options,
    zeroNonFinite: steps.length > 0 || output.sampleType === 'ibm32',
  });
  try {
    const { source, ledger } = pipeline;
    const stream = { ...source.info };
    if ((output.format ?? stream.components[0].layout.format) === 'sis') {
      stream.tracesPerRecord ??= ledger.once('record-length', () => commonRecordLength(source, options.checkCancelled));
    }
    const host = { ...options, ...pipeline };
    return {
      pipeline,
      output: createTraceOutput(stream, { ...output, history: output.history ?? describeSteps(steps) }, host),
    };
  } catch (error) {
    pipeline.close();
    throw error;
  }
}

/** Cells of the memory that a job's threads share. */
const NEXT_CHUNK = 0;
const TRACES_DONE = 1;
const IS_STOPPED = 2;

/** Hands out ranges of traces to whichever thread is free, so that a slow or late one holds nobody up. */
export class WorkQueue {
  private readonly cells: BigInt64Array;

  constructor(
    readonly chunkTraces: number,
    readonly memory = new SharedArrayBuffer(3 * 8),
  ) {
    this.cells = new BigInt64Array(memory);
  }

  get tracesDone(): number {
    return Number(Atomics.load(this.cells, TRACES_DONE));
  }

  get isStopped(): boolean {
    return Atomics.load(this.cells, IS_STOPPED) !== 0n;
  }

  stop(): void {
    Atomics.store(this.cells, IS_STOPPED, 1n);
  }

  /** Reads and writes this thread's share, pausing after each batch. */
  *work({ pipeline: { source }, output }: Job): Generator<void> {
    const traceCount = source.info.traceCount ?? Infinity;
    for (;;) {
      const first = Number(Atomics.add(this.cells, NEXT_CHUNK, 1n)) * this.chunkTraces;
      if (first >= traceCount) return;
      for (const batch of batchesOf(source, { first, end: Math.min(traceCount, first + this.chunkTraces) })) {
        if (this.isStopped) return;
        output.write(batch);
        Atomics.add(this.cells, TRACES_DONE, BigInt(batch.count));
        yield;
      }
      if (traceCount === Infinity) return;
    }
  }
}
