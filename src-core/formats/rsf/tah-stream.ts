// Madagascar's "trace and header" stream: an RSF header, then records until the end. Its n2 and up mean nothing.
import { concatBytes, viewOf, type ByteSink, type ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { RecordLayout } from '../../model/record-layout.ts';
import { readFixedRecords } from '../fixed-records.ts';
import type { OpenContext, TraceFile, TraceWriter } from '../trace-format.ts';
import { timingIn } from './rsf-axes.ts';
import { locateData } from './rsf-data.ts';
import { END_OF_HEADER, endingInNewLine, headerAddition, type HeaderEntry, type RsfHeader } from './rsf-header.ts';
import {
  dataFormatOf,
  extraKeyEntries,
  keyEncodingOf,
  keyNamesIn,
  NATIVE_FLOAT,
  NATIVE_INT,
  rsfLayout,
  TAH_PREFIX_BYTES,
} from './rsf-layout.ts';

/** "tah ", read as a little-endian word. */
const RECORD_MARK = 0x20686174;

/** A file written by sftahwrite inherits the stream's words too, but its n1 counts the samples alone. */
export function isTahStream(header: RsfHeader): boolean {
  const [n1, samples, keys] = ['n1', 'n1_traces', 'n1_headers'].map((name) => header.number(name));
  return samples !== undefined && keys !== undefined && n1 === samples + keys + 2;
}

/** The layout that a stream has for traces of this one: the same keys, with everything native. */
export function tahLayout(source: RecordLayout): RecordLayout {
  if (source.format !== 'rsf') return rsfLayout(source.sampleCount, NATIVE_FLOAT, NATIVE_INT);
  const keyNames = source.words.map(({ name }) => name);
  return rsfLayout(source.sampleCount, NATIVE_FLOAT, { ...keyEncodingOf(source), byteOrder: 'little' }, keyNames);
}

export function openTahStream(header: RsfHeader, source: ByteSource, context: OpenContext): TraceFile {
  const keyFormat = header.get('header_format');
  if (keyFormat !== 'native_int' && keyFormat !== 'native_float') {
    throw header.refusal('The trace headers of a tah stream must be native_int or native_float.', 'header_format');
  }
  const sampleCount = header.count('n1_traces', [1, LIMITS.samplesPerTrace]);
  const keys = keyFormat === 'native_int' ? NATIVE_INT : NATIVE_FLOAT;
  const layout = rsfLayout(sampleCount, NATIVE_FLOAT, keys, keyNamesIn(header, 'n1_headers'));
  const data = locateData(header, source, context);
  const records = readFixedRecords(data.source, layout, { dataStart: data.start }, context);

  function readRecords(first: number, into: Uint8Array): number {
    const count = records.readRecords(first, into);
    const view = viewOf(into);
    for (let trace = 0; trace < count; trace++) {
      const start = trace * layout.recordBytes;
      const length = view.getUint32(start + 4, true);
      if (view.getUint32(start, true) === RECORD_MARK && length === layout.recordBytes - TAH_PREFIX_BYTES) continue;
      throw new ShearstripError(
        'bad-tah-record',
        'The record does not start with "tah " and the length that the header gives.',
        'Check that only tah programs write to this stream.',
        { file: data.source.name, trace: first + trace + 1 },
      );
    }
    return count;
  }

  const { traceCount } = records;
  const fileHeader = header.asFileHeader();
  return {
    name: source.name,
    layout,
    fileHeader,
    traceCount,
    ...timingIn(header),
    readRecords,
    readHeaders: readRecords,
  };
}

const SAMPLE_FORMAT: HeaderEntry[] = [
  ['data_format', 'native_float'],
  ['esize', 4],
];

/** The words that turn a file's header into a stream's, in the order in which Madagascar writes them. */
export function streamOpeningEntries(layout: RecordLayout, headersFile?: string): HeaderEntry[] {
  return [
    ...(headersFile === undefined ? [] : [['headers', headersFile] as const]),
    ['n1_headers', layout.words.length],
    ...SAMPLE_FORMAT,
    ['header_format', dataFormatOf(keyEncodingOf(layout))],
    ['in', 'stdout'],
    ['n1_traces', layout.sampleCount],
    ['n1', layout.recordBytes / 4],
    ...extraKeyEntries(layout),
    ['in', 'stdin'],
  ];
}

/** What a filter adds to the header of the stream that it passes on. */
export const STREAM_PASSING_ENTRIES: readonly HeaderEntry[] = [...SAMPLE_FORMAT, ['in', 'stdout'], ['in', 'stdin']];

export const extendHeader = (header: Uint8Array, history: string, entries: readonly HeaderEntry[]): Uint8Array =>
  concatBytes([...endingInNewLine(header), headerAddition(history, entries)]);

export interface TahWriter extends TraceWriter {
  /** Ends the stream inside a record, so that no program further down the pipe takes it for a whole one. */
  spoil(): void;
}

/** `layout` is from `tahLayout`, and `header` ends with the opening or the passing entries. */
export function createTahWriter(sink: ByteSink, { recordBytes }: RecordLayout, header: Uint8Array): TahWriter {
  const positionOf = (trace: number) => header.length + END_OF_HEADER.length + trace * recordBytes;
  return {
    begin: () => sink.write(concatBytes([header, END_OF_HEADER]), 0),
    writeRecords(first, records) {
      const view = viewOf(records);
      for (let start = 0; start < records.length; start += recordBytes) {
        view.setUint32(start, RECORD_MARK, true);
        view.setUint32(start + 4, recordBytes - TAH_PREFIX_BYTES, true);
      }
      sink.write(records, positionOf(first));
    },
    finish: () => undefined,
    spoil() {
      if (!sink.seekable) sink.write(new TextEncoder().encode('tah '), 0);
    },
  };
}
