import type { ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { startTimeMs } from '../../model/header-values.ts';
import { warning } from '../../model/notice.ts';
import type { ReadOverrides } from '../../model/recipe.ts';
import type { RecordLayout, SampleType } from '../../model/record-layout.ts';
import { bytesAt, checkSampleCount, readFixedRecords, reportCutOff } from '../fixed-records.ts';
import type { OpenContext, TraceFile } from '../trace-format.ts';
import {
  binaryHeaderFields,
  FILE_HEADER_BYTES,
  parseBinaryHeader,
  SAMPLE_TYPE_OF_CODE,
  type BinaryHeader,
} from './binary-header.ts';
import { findGeometry, fitsFile, traceWordAt, type SegyGeometry } from './geometry.ts';
import { decodeCards, looksLikeText, TEXT_HEADER_BYTES } from './text-header.ts';
import { SEGY_VOCABULARY } from './trace-words.ts';

export function recogniseSegy(source: ByteSource, overrides: ReadOverrides): 0 | 1 | 2 | 3 {
  const start = source.peek(FILE_HEADER_BYTES);
  const text = start.subarray(0, TEXT_HEADER_BYTES);
  // A text header opens with a C, in EBCDIC or ASCII.
  if (start.length < FILE_HEADER_BYTES) return [0xc3, 0x43].includes(start[0]) && looksLikeText(text) ? 1 : 0;
  const header = parseBinaryHeader(start, overrides.byteOrder);
  const sampleType = SAMPLE_TYPE_OF_CODE[header.formatCode];
  const hasBinaryPart = start.subarray(TEXT_HEADER_BYTES).includes(0);
  if (!sampleType) return hasBinaryPart && looksLikeText(text) ? 1 : 0;
  if (looksLikeText(text)) return 3;
  try {
    return fitsFile(findGeometry(source, header, overrides.sampleType ?? sampleType), source) ? 2 : 1;
  } catch (error) {
    if (error instanceof ShearstripError) return 1;
    throw error;
  }
}

function sampleTypeOf(file: string, { formatCode }: BinaryHeader, overrides: ReadOverrides): SampleType {
  const sampleType = overrides.sampleType ?? SAMPLE_TYPE_OF_CODE[formatCode];
  if (sampleType) return sampleType;
  throw new ShearstripError(
    'unknown-sample-type',
    `The sample format code (bytes 3225-3226) is ${formatCode}; codes 1-3, 5-12, 15 and 16 can be read.`,
    'If the code is wrong, say what the samples are with --sample-type.',
    { file },
  );
}

/** In microseconds, or null. A value past 32767 is real if nothing contradicts it, but may be a negative number. */
function chooseIntervalUs(source: ByteSource, header: BinaryHeader, dataStart: number, context: OpenContext) {
  if (header.extendedIntervalUs > 1e-6 && header.extendedIntervalUs < 1e12) return header.extendedIntervalUs;
  const inFile = header.intervalUs;
  const inTrace = traceWordAt(source, dataStart, 'dt', header) ?? 0;
  if (inFile === 0 || inTrace === 0 || inFile === inTrace) return inFile || inTrace || null;
  const chosen = inFile > 32767 && inTrace <= 32767 ? inTrace : inFile;
  if (context.overrides.intervalMs === undefined) {
    const message =
      `${source.name}: the binary header gives a sample interval of ${inFile} microseconds and the first trace ` +
      `${inTrace}. Using ${chosen}; pass --interval to choose.`;
    context.notify(warning('interval-conflict', message));
  }
  return chosen;
}

/** Traces of several lengths can add up to a size that fits by chance; the last header then lies elsewhere. */
function warnOfVaryingLength(
  source: ByteSource,
  header: BinaryHeader,
  geometry: SegyGeometry,
  count: number,
  context: OpenContext,
) {
  const { dataStart, recordBytes, sampleCount } = geometry;
  const [first, last] = [0, count - 1].map((trace) =>
    traceWordAt(source, dataStart + trace * recordBytes, 'ns', header),
  );
  if (first !== sampleCount || last === first) return;
  const message =
    `${source.name}: the first trace header gives ${first} samples and the last ${last ?? 0}. Every trace is read ` +
    `as ${sampleCount}; if their lengths really vary, export the file again with one length.`;
  context.notify(warning('trace-length-varies', message));
}

function textOf(fileHeader: Uint8Array): string[] {
  const starts = [0];
  for (let start = FILE_HEADER_BYTES; start < fileHeader.length; start += TEXT_HEADER_BYTES) starts.push(start);
  return starts.flatMap((start) => decodeCards(fileHeader.subarray(start, start + TEXT_HEADER_BYTES)));
}

export function openSegy(source: ByteSource, context: OpenContext): TraceFile {
  const { name } = source;
  const start = source.peek(FILE_HEADER_BYTES);
  if (start.length < FILE_HEADER_BYTES) {
    const problem = `The file is cut off inside its SEG-Y file header, after ${start.length} of ${FILE_HEADER_BYTES} bytes.`;
    throw new ShearstripError('cut-off', problem, 'Copy the file again.', { file: name });
  }
  const header = parseBinaryHeader(start, context.overrides.byteOrder);
  const sampleType = sampleTypeOf(name, header, context.overrides);
  const geometry = findGeometry(source, header, sampleType);
  const { dataStart, trailerBytes, headerBytes, sampleCount, recordBytes } = geometry;
  checkSampleCount(name, sampleCount);
  const layout: RecordLayout = {
    ...SEGY_VOCABULARY,
    format: 'segy',
    headerByteOrder: header.byteOrder,
    sampleByteOrder: context.overrides.sampleByteOrder ?? header.byteOrder,
    sampleType,
    sampleCount,
    recordBytes,
    headerOffset: 0,
    headerBytes,
    samplesOffset: headerBytes,
  };
  const records = readFixedRecords(source, layout, geometry, context);
  const { traceCount } = records;
  if (traceCount !== null && traceCount < header.traceCount && fitsFile(geometry, source)) {
    reportCutOff(name, traceCount, `The file is cut off: its header promises ${header.traceCount} traces.`, context);
  }
  if (traceCount) warnOfVaryingLength(source, header, geometry, traceCount, context);

  const intervalUs = chooseIntervalUs(source, header, dataStart, context);
  const [delrt, timeScalar] = ['delrt', 'tscalar'].map((word) => traceWordAt(source, dataStart, word, header) ?? 0);
  const bytes = bytesAt(source, 0, dataStart).slice();
  const hasTrailer = trailerBytes > 0 && source.sizeBytes !== null;
  const trailer = hasTrailer ? bytesAt(source, source.sizeBytes - trailerBytes, trailerBytes) : undefined;
  return {
    name,
    layout,
    fileHeader: { bytes, trailer, text: textOf(bytes), fields: binaryHeaderFields(bytes, header) },
    intervalS: intervalUs === null ? null : intervalUs / 1e6,
    startS: startTimeMs(delrt, timeScalar) / 1000,
    ...records,
  };
}
