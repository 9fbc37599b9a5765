import type { HeaderWord, RecordLayout } from './record-layout.ts';

/** What a file holds apart from its traces. */
export interface FileHeader {
  /** As stored, so that a writer of the same format can pass it through. Empty for SU. */
  bytes: Uint8Array;
  /** What follows the last trace (SEG-Y revision 2). */
  trailer?: Uint8Array;
  /** The text header or history, for people to read. */
  text: string[];
  /** The binary, line or RSF header by name. */
  fields: Record<string, number | string>;
}

export interface ComponentInfo {
  /** The file's path, for messages. */
  name: string;
  layout: RecordLayout;
  fileHeader: FileHeader;
}

export interface StreamInfo {
  /** One, or four in the order 11, 12, 21, 22. Their layouts may differ, so look a word up for each. */
  components: readonly ComponentInfo[];
  /** For each component. Null on a pipe, which can be read only once and in order. */
  traceCount: number | null;
  sampleCount: number;
  intervalS: number;
  /** The user overrode the sample interval, so the one in the input's headers is not to be kept. */
  isRetimed?: boolean;
  /** Time of the first sample of the first trace. */
  startS: number;
  /** Set where the format fixes it (SIS). A step that changes the number or order of traces must set or clear it. */
  tracesPerRecord?: number;
  /** How many records a pipe's file header promises. */
  promisedRecords?: number;
  /** A step has sorted or merged the traces, so the axes in an RSF header no longer describe them. */
  isRegrouped?: boolean;
}

/**
 * Consecutive traces of one component. Each keeps its original bytes: samples decode on first use, and only edited
 * ones are encoded again. `trace` counts from the start of the block.
 */
export interface TraceBlock {
  readonly layout: RecordLayout;
  header(trace: number, word: HeaderWord): number;
  setHeader(trace: number, word: HeaderWord, value: number): void;
  /** The header's own bytes, which may be edited. */
  headerBytes(trace: number): Uint8Array;
  isDead(trace: number): boolean;
  /** Marks the trace dead and zeroes its samples. */
  kill(trace: number): void;
  /** For reading only. Like the two below, it lies in kernel memory and can be handed to a kernel. */
  samples(trace: number): Float32Array;
  /** For changing in place. */
  editSamples(trace: number): Float32Array;
  /** For filling from scratch: skips the decoding, so the contents are undefined. */
  replaceSamples(trace: number): Float32Array;
  /** out[i] = in[i + count], with zeros from beyond the ends. Exact for every sample type. */
  advanceWholeSamples(trace: number, count: number): void;
  /** Copies header and samples exactly, from a block of the same layout. */
  copyTrace(trace: number, from: TraceBlock, fromTrace: number): void;
  /** Room for `count` records from `trace` on, for a reader to fill. Forgets what was decoded there. */
  receiveRecords(trace: number, count: number): Uint8Array;
  /** `count` records from `trace` on, with every edit encoded. */
  records(trace: number, count: number): Uint8Array;
}

/** The same stations from each component. Valid, and the caller's to edit, until the next read of its source. */
export interface TraceBatch {
  /** Index in the stream of the first station. */
  first: number;
  count: number;
  readonly capacity: number;
  readonly blocks: readonly TraceBlock[];
}

/** Traces on demand: a file, a set, a pipe, or a processing step over another source. */
export interface TraceSource {
  readonly info: StreamInfo;
  /** At least one and at most `count` stations from `first` on, or none at the end of the stream. */
  read(first: number, count: number): TraceBatch;
  /** As `read`, but only the headers are sure to be there, which is far cheaper. */
  readHeaders(first: number, count: number): TraceBatch;
}

/** Every batch from station `first` up to, but not including, `end`. */
export function* batchesOf(
  source: TraceSource,
  { first = 0, end = Infinity, headersOnly = false } = {},
): Generator<TraceBatch> {
  for (let next = first; next < end;) {
    const batch = headersOnly ? source.readHeaders(next, end - next) : source.read(next, end - next);
    if (batch.count === 0) return;
    next += batch.count;
    yield batch;
  }
}
