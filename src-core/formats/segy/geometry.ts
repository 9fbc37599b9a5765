// Where a SEG-Y file's traces start and how long they are. Its headers often disagree, so each reading is tried
// against the size of the file.
import { viewOf, type ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { readWord, SAMPLE_BYTES, type SampleType } from '../../model/record-layout.ts';
import { bytesAt } from '../fixed-records.ts';
import { FILE_HEADER_BYTES, type BinaryHeader } from './binary-header.ts';
import { hasEndTextStanza, looksLikeText, TEXT_HEADER_BYTES } from './text-header.ts';
import { segyWord, TRACE_HEADER_BYTES } from './trace-words.ts';

export interface SegyGeometry {
  dataStart: number;
  trailerBytes: number;
  headerBytes: number;
  sampleCount: number;
  recordBytes: number;
}

/** One word of the trace header at `position`, or undefined where the file ends first. */
export function traceWordAt(source: ByteSource, position: number, name: string, header: BinaryHeader) {
  const bytes = bytesAt(source, position, TRACE_HEADER_BYTES);
  return bytes.length < TRACE_HEADER_BYTES ? undefined : readWord(viewOf(bytes), 0, segyWord(name), header.byteOrder);
}

/** A count of -1 means that the extended headers run to the one with the closing stanza. */
function findEndOfText(source: ByteSource): number | undefined {
  for (let start = FILE_HEADER_BYTES; start < LIMITS.fileHeaderBytes; start += TEXT_HEADER_BYTES) {
    const block = bytesAt(source, start, TEXT_HEADER_BYTES);
    if (block.length < TEXT_HEADER_BYTES) break;
    if (hasEndTextStanza(block)) return start + TEXT_HEADER_BYTES;
    if (block.some(Boolean) && !looksLikeText(block)) break;
  }
  return undefined;
}

/** The likelier first. Revision 0 has no count of extended headers, so one found there may be a leftover. */
function possibleDataStarts(source: ByteSource, header: BinaryHeader): number[] {
  const { extendedTextCount, firstTraceOffset, revision } = header;
  if (firstTraceOffset >= FILE_HEADER_BYTES) return [firstTraceOffset];
  if (extendedTextCount === 0 || extendedTextCount < -1) return [FILE_HEADER_BYTES];
  const declared =
    extendedTextCount === -1 ? findEndOfText(source) : FILE_HEADER_BYTES + extendedTextCount * TEXT_HEADER_BYTES;
  if (declared === undefined) return [FILE_HEADER_BYTES];
  const firstBlock = bytesAt(source, FILE_HEADER_BYTES, TEXT_HEADER_BYTES);
  if (!firstBlock.some(Boolean) || looksLikeText(firstBlock)) return [declared];
  return revision === 0 ? [FILE_HEADER_BYTES, declared] : [declared, FILE_HEADER_BYTES];
}

function possibleGeometries(source: ByteSource, header: BinaryHeader, sampleType: SampleType): SegyGeometry[] {
  const headerBytes = TRACE_HEADER_BYTES * (1 + header.extraTraceHeaders);
  const trailerBytes = TEXT_HEADER_BYTES * Math.max(0, header.trailerCount);
  return possibleDataStarts(source, header)
    .filter((dataStart) => Math.max(dataStart, trailerBytes) <= LIMITS.fileHeaderBytes)
    .filter((dataStart) => dataStart + trailerBytes <= (source.sizeBytes ?? Infinity))
    .flatMap((dataStart) => {
      const declared = header.extendedSampleCount || header.sampleCount;
      const inFirstTrace = traceWordAt(source, dataStart, 'ns', header) ?? 0;
      const [byFile, byTrace] = [declared, inFirstTrace].map((sampleCount) => {
        const recordBytes = headerBytes + sampleCount * SAMPLE_BYTES[sampleType];
        return { dataStart, trailerBytes, headerBytes, sampleCount, recordBytes };
      });
      if (inFirstTrace === 0 || inFirstTrace === declared || declared > 65535) return [byFile];
      if (declared === 0) return [byTrace];
      // The trace header's count is believed only if the next header lies where that count puts it.
      const nextCount = (geometry: SegyGeometry) => traceWordAt(source, dataStart + geometry.recordBytes, 'ns', header);
      if (nextCount(byFile) === inFirstTrace) return [byFile];
      if (nextCount(byTrace) === inFirstTrace) return [byTrace];
      return nextCount(byTrace) === undefined ? [byFile, byTrace] : [byFile];
    });
}

/** Where the trailer's length is not stated, it is whatever follows the stated number of traces. */
function withUnstatedTrailer(geometry: SegyGeometry, source: ByteSource, header: BinaryHeader): SegyGeometry {
  if (header.trailerCount >= 0 || header.traceCount === 0 || source.sizeBytes === null) return geometry;
  const trailerBytes = source.sizeBytes - geometry.dataStart - header.traceCount * geometry.recordBytes;
  const isTrailer =
    trailerBytes > 0 && trailerBytes <= LIMITS.fileHeaderBytes && trailerBytes % TEXT_HEADER_BYTES === 0;
  return isTrailer ? { ...geometry, trailerBytes } : geometry;
}

export function fitsFile({ dataStart, trailerBytes, recordBytes, sampleCount }: SegyGeometry, source: ByteSource) {
  return (
    sampleCount > 0 && source.sizeBytes !== null && (source.sizeBytes - dataStart - trailerBytes) % recordBytes === 0
  );
}

/** The first reading that fits the file or, if none does, the likeliest. */
export function findGeometry(source: ByteSource, header: BinaryHeader, sampleType: SampleType): SegyGeometry {
  const tooManyHeaders = TRACE_HEADER_BYTES * header.extraTraceHeaders >= LIMITS.traceHeaderBytes;
  const possible = tooManyHeaders
    ? []
    : possibleGeometries(source, header, sampleType).map((each) => withUnstatedTrailer(each, source, header));
  const geometry = possible.find((candidate) => fitsFile(candidate, source)) ?? possible.at(0);
  if (geometry) return geometry;
  throw new ShearstripError(
    'bad-file-header',
    `The binary header (bytes 3505-3532) asks for more header than the file holds, or than the limits of ` +
      `${LIMITS.fileHeaderBytes / 2 ** 20} MiB a file and ${LIMITS.traceHeaderBytes / 2 ** 10} KiB a trace.`,
    'Copy the file again if it was cut off, or export it afresh.',
    { file: source.name },
  );
}
