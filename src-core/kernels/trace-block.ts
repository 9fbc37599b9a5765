import { viewOf } from '../model/bytes.ts';
import {
  findWord,
  readWord,
  SAMPLE_BYTES,
  writeWord,
  type HeaderWord,
  type RecordLayout,
} from '../model/record-layout.ts';
import type { StreamInfo, TraceBatch, TraceBlock } from '../model/traces.ts';
import { copyArray } from './copy.ts';
import { createSampleCodec, type SampleCodec } from './sample-codec.ts';
import { advanceElements } from './shift.ts';
import type { Workspace } from './workspace.ts';

/** Measured: less costs more system calls for each file, and more spills out of the processor's cache. */
const BATCH_BYTES = { file: 512 * 1024, set: 1024 * 1024 };
const MOST_STATIONS_IN_BATCH = 1024;

/** Which copy of a trace's samples is current: the stored bytes, both, or the floats. */
const STORED = 0;
const DECODED = 1;
const EDITED = 2;

export class LazyTraceBlock implements TraceBlock {
  /** Sees, and may mend, each trace as it is decoded. */
  onDecoded?: (samples: Float32Array, trace: number) => void;

  private readonly stored: Uint8Array;
  private readonly view: DataView;
  private readonly floats: Float32Array[];
  private readonly states: Uint8Array;
  private readonly codec: SampleCodec;
  private readonly deadWord: HeaderWord;

  constructor(
    private readonly workspace: Workspace,
    readonly layout: RecordLayout,
    capacity: number,
  ) {
    this.stored = workspace.bytes(capacity * layout.recordBytes);
    this.view = viewOf(this.stored);
    this.floats = Array.from({ length: capacity }, () => workspace.floats(layout.sampleCount));
    this.states = new Uint8Array(capacity);
    this.codec = createSampleCodec(workspace, layout, this.stored);
    this.deadWord = findWord(layout, layout.deadMark.word);
  }

  header(trace: number, word: HeaderWord): number {
    return readWord(this.view, this.headerStart(trace), word, this.layout.headerByteOrder);
  }

  setHeader(trace: number, word: HeaderWord, value: number): void {
    writeWord(this.view, this.headerStart(trace), word, this.layout.headerByteOrder, value);
  }

  headerBytes(trace: number): Uint8Array {
    const start = this.headerStart(trace);
    return this.stored.subarray(start, start + this.layout.headerBytes);
  }

  isDead(trace: number): boolean {
    return this.header(trace, this.deadWord) === this.layout.deadMark.value;
  }

  kill(trace: number): void {
    this.setHeader(trace, this.deadWord, this.layout.deadMark.value);
    this.replaceSamples(trace).fill(0);
  }

  samples(trace: number): Float32Array {
    const samples = this.floats[trace];
    if (this.states[trace] === STORED) {
      this.codec.decode(this.samplesStart(trace), samples);
      this.states[trace] = DECODED;
      this.onDecoded?.(samples, trace);
    }
    return samples;
  }

  editSamples(trace: number): Float32Array {
    this.samples(trace);
    return this.replaceSamples(trace);
  }

  replaceSamples(trace: number): Float32Array {
    this.states[trace] = EDITED;
    return this.floats[trace];
  }

  advanceWholeSamples(trace: number, count: number): void {
    if (this.states[trace] === EDITED) return advanceElements(this.floats[trace], count);
    const sampleBytes = SAMPLE_BYTES[this.layout.sampleType];
    const start = this.samplesStart(trace);
    advanceElements(this.stored.subarray(start, start + sampleBytes * this.layout.sampleCount), sampleBytes * count);
    this.states[trace] = STORED;
  }

  copyTrace(trace: number, from: TraceBlock, fromTrace: number): void {
    if (!(from instanceof LazyTraceBlock) || from.layout.recordBytes !== this.layout.recordBytes) {
      throw new RangeError('traces can be copied only between blocks of one layout');
    }
    if (from === this && trace === fromTrace) return;
    const isShared = from.workspace === this.workspace;
    if (isShared) copyArray(this.workspace, from.recordRange(fromTrace, 1), this.recordRange(trace, 1));
    else this.recordRange(trace, 1).set(from.recordRange(fromTrace, 1));
    // Decoded samples travel too, because `onDecoded` may have mended them.
    this.states[trace] = from.states[fromTrace];
    if (this.states[trace] === STORED) return;
    if (isShared) copyArray(this.workspace, from.floats[fromTrace], this.floats[trace]);
    else this.floats[trace].set(from.floats[fromTrace]);
  }

  receiveRecords(trace: number, count: number): Uint8Array {
    this.states.fill(STORED, trace, trace + count);
    return this.recordRange(trace, count);
  }

  records(trace: number, count: number): Uint8Array {
    for (let index = trace; index < trace + count; index++) {
      if (this.states[index] !== EDITED) continue;
      this.codec.encode(this.floats[index], this.samplesStart(index));
      this.states[index] = STORED;
    }
    return this.recordRange(trace, count);
  }

  /** The stored bytes of a trace whose samples were never edited, for reading them more exactly than as floats. */
  uneditedRecord(trace: number): Uint8Array | undefined {
    return this.states[trace] === EDITED ? undefined : this.recordRange(trace, 1);
  }

  private recordRange(trace: number, count: number): Uint8Array {
    return this.stored.subarray(trace * this.layout.recordBytes, (trace + count) * this.layout.recordBytes);
  }

  private headerStart(trace: number): number {
    return trace * this.layout.recordBytes + this.layout.headerOffset;
  }

  private samplesStart(trace: number): number {
    return trace * this.layout.recordBytes + this.layout.samplesOffset;
  }
}

type Layouts = { components: readonly Pick<StreamInfo['components'][number], 'layout'>[] };

export function defaultBatchCapacity({ components }: Layouts): number {
  const stationBytes = components.reduce((total, { layout }) => total + layout.recordBytes, 0);
  const batchBytes = components.length === 1 ? BATCH_BYTES.file : BATCH_BYTES.set;
  return Math.max(1, Math.min(MOST_STATIONS_IN_BATCH, Math.floor(batchBytes / stationBytes)));
}

/** An empty batch for a stream's components. Make it once, and set `first` and `count` each time it is filled. */
export function createBatch(
  workspace: Workspace,
  info: Layouts,
  capacity = defaultBatchCapacity(info),
): Omit<TraceBatch, 'blocks'> & { blocks: LazyTraceBlock[] } {
  const blocks = info.components.map(({ layout }) => new LazyTraceBlock(workspace, layout, capacity));
  return { first: 0, count: 0, capacity, blocks };
}
