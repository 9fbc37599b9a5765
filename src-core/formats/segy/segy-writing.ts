import { viewOf } from '../../model/bytes.ts';
import { note } from '../../model/notice.ts';
import { readWord, SAMPLE_BYTES, writeWord, type RecordLayout } from '../../model/record-layout.ts';
import { writeFixedRecords } from '../fixed-records.ts';
import type { FormatWriting, WritePlan } from '../trace-format.ts';
import { AT, BINARY_WORDS, FILE_HEADER_BYTES, parseBinaryHeader, SAMPLE_TYPE_OF_CODE } from './binary-header.ts';
import { encodeTextHeader, TEXT_HEADER_BYTES } from './text-header.ts';
import { completeTiming, intervalUsOf } from './timing.ts';
import { SEGY_VOCABULARY, TRACE_HEADER_BYTES } from './trace-words.ts';

const fitsShortWord = (value: number) => Number.isInteger(value) && value <= 65535;

const outputLayout: FormatWriting['outputLayout'] = (source, wanted) => {
  const isSegy = source.format === 'segy';
  const byteOrder = wanted.byteOrder ?? (isSegy ? source.headerByteOrder : 'big');
  const sampleType = wanted.sampleType ?? source.sampleType;
  // Extra trace headers are of unknown make-up, so they survive only where no byte has to be swapped.
  const headerBytes = isSegy && byteOrder === source.headerByteOrder ? source.headerBytes : TRACE_HEADER_BYTES;
  return {
    ...SEGY_VOCABULARY,
    format: 'segy',
    headerByteOrder: byteOrder,
    sampleByteOrder: byteOrder,
    sampleType,
    sampleCount: source.sampleCount,
    recordBytes: headerBytes + source.sampleCount * SAMPLE_BYTES[sampleType],
    headerOffset: 0,
    headerBytes,
    samplesOffset: headerBytes,
  };
};

function markRevision(view: DataView, revision: 1 | 2, layout: RecordLayout): void {
  const little = layout.headerByteOrder === 'little';
  view.setUint16(AT.revision, revision << 8);
  view.setUint16(AT.fixedLength, 1, little);
  if (revision === 2) view.setUint32(AT.byteOrderMark, 0x01020304, little);
}

function newFileHeader({ layout, stream, history, source }: WritePlan): Uint8Array {
  const needsRevision2 =
    layout.headerByteOrder === 'little' ||
    layout.sampleType === 'ieee64' ||
    ![stream.sampleCount, intervalUsOf(stream.intervalS)].every(fitsShortWord);
  const revision = needsRevision2 ? 2 : 1;
  const bytes = new Uint8Array(FILE_HEADER_BYTES);
  bytes.set(encodeTextHeader([history, ...source.fileHeader.text], revision));
  markRevision(viewOf(bytes), revision, layout);
  return bytes;
}

/** The source's text and the binary fields that every revision shares, in the other byte order. */
function swappedFileHeader({ source, layout, path, notify }: WritePlan): Uint8Array {
  const bytes = source.fileHeader.bytes.slice().fill(0, TEXT_HEADER_BYTES, FILE_HEADER_BYTES);
  const [from, to] = [viewOf(source.fileHeader.bytes), viewOf(bytes)];
  for (const word of BINARY_WORDS) {
    writeWord(to, 0, word, layout.headerByteOrder, readWord(from, 0, word, source.layout.headerByteOrder));
  }
  const extendedTextCount = Math.floor((bytes.length - FILE_HEADER_BYTES) / TEXT_HEADER_BYTES);
  to.setInt16(AT.extendedTextCount, extendedTextCount, layout.headerByteOrder === 'little');
  markRevision(to, 2, layout);
  notify(
    note(
      'not-converted',
      `${path}: a change of byte order keeps bytes 3201-3260 of the binary header, and not the rest.`,
    ),
  );
  return bytes.subarray(0, FILE_HEADER_BYTES + extendedTextCount * TEXT_HEADER_BYTES);
}

function describeSampling(bytes: Uint8Array, { layout, stream }: WritePlan): void {
  const view = viewOf(bytes);
  const little = layout.headerByteOrder === 'little';
  const header = parseBinaryHeader(bytes, layout.headerByteOrder);
  const intervalUs = intervalUsOf(stream.intervalS);
  if (intervalUsOf((header.extendedIntervalUs || header.intervalUs) / 1e6) !== intervalUs) {
    view.setUint16(AT.intervalUs, intervalUs <= 65535 ? Math.round(intervalUs) : 0, little);
    if (!fitsShortWord(intervalUs) && header.revision < 2) {
      bytes.fill(0, AT.extendedTracesPerEnsemble, AT.byteOrderMark).fill(0, AT.extraTraceHeaders, AT.trailerCount + 4);
      markRevision(view, 2, layout);
    }
    if (!fitsShortWord(intervalUs) || header.extendedIntervalUs)
      view.setFloat64(AT.extendedIntervalUs, intervalUs, little);
  }
  if ((header.extendedSampleCount || header.sampleCount) !== stream.sampleCount) {
    if (fitsShortWord(stream.sampleCount)) view.setUint16(AT.sampleCount, stream.sampleCount, little);
    else view.setUint32(AT.extendedSampleCount, stream.sampleCount, little);
  }
}

function describeTraces(bytes: Uint8Array, { layout, stream }: WritePlan, traceCount: number | null): Uint8Array {
  const view = viewOf(bytes);
  const little = layout.headerByteOrder === 'little';
  const header = parseBinaryHeader(bytes, layout.headerByteOrder);
  const code = Object.entries(SAMPLE_TYPE_OF_CODE).find(([, type]) => type === layout.sampleType)?.[0];
  view.setUint16(AT.formatCode, Number(code), little);
  if (stream.tracesPerRecord !== undefined) {
    view.setUint16(AT.tracesPerEnsemble, stream.tracesPerRecord <= 32767 ? stream.tracesPerRecord : 0, little);
    if (header.revision === 2 && view.getUint32(AT.extendedTracesPerEnsemble)) {
      view.setUint32(AT.extendedTracesPerEnsemble, stream.tracesPerRecord, little);
    }
  }
  if (header.traceCount > 0) view.setBigUint64(AT.traceCount, BigInt(traceCount ?? 0), little);
  return bytes;
}

export const segyWriting: FormatWriting = {
  outputLayout,
  completeRecord: completeTiming,
  createWriter(plan) {
    const { layout, source, stream } = plan;
    const hasHeader = source.layout.format === 'segy' && source.fileHeader.bytes.length >= FILE_HEADER_BYTES;
    const passesThrough = hasHeader && source.layout.headerByteOrder === layout.headerByteOrder;
    const base = passesThrough
      ? source.fileHeader.bytes.slice()
      : hasHeader
        ? swappedFileHeader(plan)
        : newFileHeader(plan);
    // A blank or wrong count or interval is the file's own, and passes through like any other byte.
    if (!passesThrough || stream.isRetimed) describeSampling(base, plan);
    return writeFixedRecords(
      plan.createSink(plan.path),
      layout.recordBytes,
      (count) => describeTraces(base.slice(), plan, count),
      {
        expectedCount: stream.traceCount,
        trailer: passesThrough ? source.fileHeader.trailer : undefined,
      },
    );
  },
};
