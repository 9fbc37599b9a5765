import type { TraceBatch, TraceSource } from '../model/traces.ts';

/** Changes station `trace` of the batch in place. */
export type StationEdit = (batch: TraceBatch, trace: number) => void;

/** A step that changes each station on its own. Header edits come first, and alone when only headers are read. */
export function mapTraces(
  input: TraceSource,
  { editHeaders, editSamples }: { editHeaders?: StationEdit; editSamples?: StationEdit },
): TraceSource {
  return {
    info: input.info,
    read(first, count) {
      const batch = input.read(first, count);
      for (let trace = 0; trace < batch.count; trace++) {
        editHeaders?.(batch, trace);
        editSamples?.(batch, trace);
      }
      return batch;
    },
    readHeaders(first, count) {
      const batch = input.readHeaders(first, count);
      if (editHeaders) for (let trace = 0; trace < batch.count; trace++) editHeaders(batch, trace);
      return batch;
    },
  };
}
