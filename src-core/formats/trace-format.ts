import type { ByteSink, ByteSource } from '../model/bytes.ts';
import type { Notify } from '../model/notice.ts';
import type { ReadOverrides } from '../model/recipe.ts';
import type { ByteOrder, FormatName, RecordLayout, SampleType } from '../model/record-layout.ts';
import type { ComponentInfo, StreamInfo, TraceSource } from '../model/traces.ts';

/** What a format may ask of its host while opening a file. */
export interface OpenContext {
  overrides: ReadOverrides;
  notify: Notify;
  /** Opens a file that goes with the first one, or returns null if there is none at that path. */
  openCompanion(path: string): ByteSource | null;
}

/** One open file. */
export interface TraceFile extends ComponentInfo {
  /** Null on a pipe. */
  traceCount: number | null;
  /** Null if the file does not say. */
  intervalS: number | null;
  isRetimed?: boolean;
  startS: number;
  tracesPerRecord?: number;
  promisedRecords?: number;
  /** Fills `into` with records from trace `first` on, and returns how many. Fewer than fit means the end. */
  readRecords(first: number, into: Uint8Array): number;
  /** As `readRecords`, but may leave the samples out. */
  readHeaders(first: number, into: Uint8Array): number;
}

/** What is to be written to one file. */
export interface WritePlan {
  path: string;
  /** The component being written. Where its format is this one, its file header passes through. */
  source: ComponentInfo;
  stream: StreamInfo;
  /** Where the traces come from, for a writer whose `finish` sums up their headers. */
  traces?: TraceSource;
  /** As `outputLayout` gave it. */
  layout: RecordLayout;
  /** One line that says how the file was made. */
  history: string;
  notify: Notify;
  /** Opens `path`, or a file that goes with it. Files get their names at the end, last opened first. */
  createSink: (path: string) => ByteSink;
}

/** Every thread of a job makes its own writer over the same sinks; only the first calls `begin` and `finish`. */
export interface TraceWriter {
  begin(): void;
  writeRecords(first: number, records: Uint8Array): void;
  finish(traceCount: number): void;
}

export interface FormatWriting {
  /** The source's own layout wherever the format and the request allow. Integer samples never come here. */
  outputLayout(source: RecordLayout, wanted: { sampleType?: SampleType; byteOrder?: ByteOrder }): RecordLayout;
  /** Sets what the format demands in a record that was converted from another layout, such as `ns` and `dt`. */
  completeRecord?(plan: WritePlan): (record: DataView, traceIndex: number) => void;
  createWriter(plan: WritePlan): TraceWriter;
}

export interface TraceFormat {
  name: FormatName;
  label: string;
  /** From content alone: 0 no, 1 possibly (damaged, or too little to tell), 2 consistent, 3 certain. */
  recognise(source: ByteSource, overrides: ReadOverrides): 0 | 1 | 2 | 3;
  open(source: ByteSource, context: OpenContext): TraceFile;
  writing?: FormatWriting;
}
