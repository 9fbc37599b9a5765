// A gather is a run of consecutive stations that agree in some header words. A set is judged by its first component.
import * as z from 'zod';
import { findWord } from '../../model/record-layout.ts';
import { batchesOf, type StreamInfo, type TraceBlock, type TraceSource } from '../../model/traces.ts';
import type { StageContext } from '../operator.ts';

export const wordListSchema = z.array(z.string().min(1)).min(1).max(100);

/** The function says whether a trace differs in any key from the trace it was last given. The first one does. */
export function gatherWatcher(
  info: StreamInfo,
  keys: readonly string[],
  parameter: string,
): (block: TraceBlock, trace: number) => boolean {
  const words = keys.map((key) => findWord(info.components[0].layout, key, parameter));
  const previous = new Float64Array(words.length).fill(NaN);
  return (block, trace) => {
    let isNew = false;
    for (let key = 0; key < words.length; key++) {
      const value = block.header(trace, words[key]);
      if (value !== previous[key]) isNew = true;
      previous[key] = value;
    }
    return isNew;
  };
}

/** The first station of each gather, and then the number of stations. Null on a pipe, which cannot be read ahead. */
export function findGatherStarts(
  input: TraceSource,
  keys: readonly string[],
  context: StageContext,
): Float64Array | null {
  const { traceCount } = input.info;
  if (traceCount === null) return null;
  return context.once('gather-starts', () => {
    const isNewGather = gatherWatcher(input.info, keys, 'keys');
    const starts: number[] = [];
    for (const { first, count, blocks } of batchesOf(input, { headersOnly: true })) {
      context.checkCancelled();
      for (let trace = 0; trace < count; trace++) if (isNewGather(blocks[0], trace)) starts.push(first + trace);
    }
    starts.push(traceCount);
    return Float64Array.from(starts);
  });
}

/** The first station of the gather that holds station `index`. */
export function gatherStartOf(starts: Float64Array, index: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= index) low = middle;
    else high = middle;
  }
  return starts[low];
}

/** For a step that changes the number or order of traces, after which the input's records and axes say nothing. */
export function regrouped(info: StreamInfo, traceCount: number | null): StreamInfo {
  return { ...info, traceCount, tracesPerRecord: undefined, promisedRecords: undefined, isRegrouped: true };
}
