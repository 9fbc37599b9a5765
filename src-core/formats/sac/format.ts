import type { RecordLayout } from '../../model/record-layout.ts';
import type { TraceFile, TraceFormat } from '../trace-format.ts';
import { decodeHeader, HEADER_BYTES, SAC_WORDS, sacByteOrder } from './header.ts';
import { expectedBytes, openSac, readSampleBytes, type SacFile, TIME_SERIES } from './read.ts';

function layoutOf({ byteOrder, sampleCount }: SacFile): RecordLayout {
  return {
    format: 'sac',
    words: SAC_WORDS,
    aliases: {},
    // SAC has no mark for a dead trace, and no file that opens has this one.
    deadMark: { word: 'npts', value: 0 },
    staticWord: 'o',
    headerByteOrder: byteOrder,
    sampleByteOrder: byteOrder,
    sampleType: 'ieee32',
    sampleCount,
    recordBytes: HEADER_BYTES + 4 * sampleCount,
    headerOffset: 0,
    headerBytes: HEADER_BYTES,
    samplesOffset: HEADER_BYTES,
  };
}

/** A SAC file as one trace, whose trace header is the file's header. */
export const sacFormat: TraceFormat = {
  name: 'sac',
  label: 'SAC',

  recognise(source) {
    const bytes = source.peek(HEADER_BYTES);
    const order = sacByteOrder(bytes);
    if (!order) return 0;
    const header = decodeHeader(bytes, order);
    if (source.sizeBytes === expectedBytes(header)) return 3;
    return header.iftype === TIME_SERIES && header.leven === 1 ? 2 : 0;
  },

  open(source): TraceFile {
    const file = openSac(source);
    const { delta = 0, b = 0 } = file.header;
    const readRecords = (first: number, into: Uint8Array) => {
      if (first > 0) return 0;
      into.set(file.headerBytes);
      readSampleBytes(source, into.subarray(HEADER_BYTES, HEADER_BYTES + 4 * file.sampleCount));
      return 1;
    };
    return {
      name: source.name,
      layout: layoutOf(file),
      fileHeader: { bytes: new Uint8Array(0), text: [], fields: file.header },
      traceCount: 1,
      intervalS: delta > 0 ? delta : null,
      startS: b,
      readRecords,
      readHeaders: readRecords,
    };
  },
};
