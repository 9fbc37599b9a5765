import type { ByteSink, ByteSource } from '../model/bytes.ts';
import { ShearstripError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import { warning } from '../model/notice.ts';
import type { RecordLayout } from '../model/record-layout.ts';
import { counted } from '../model/wording.ts';
import type { OpenContext, TraceFile, TraceWriter } from './trace-format.ts';

/** Below this, one read of whole records is cheaper than a read for each header. */
const LEAST_RECORD_BYTES_TO_SKIP = 4096;

/** Up to `length` bytes at `position`. On a pipe they are not used up. */
export function bytesAt(source: ByteSource, position: number, length: number): Uint8Array {
  if (source.sizeBytes === null) return source.peek(position + length).subarray(position);
  const bytes = new Uint8Array(Math.max(0, Math.min(length, source.sizeBytes - position)));
  return bytes.subarray(0, source.read(bytes, position));
}

export function checkSampleCount(file: string, sampleCount: number): void {
  if (sampleCount >= 1 && sampleCount <= LIMITS.samplesPerTrace) return;
  throw new ShearstripError(
    'bad-sample-count',
    `The headers give ${sampleCount} samples a trace; it must be from 1 to ${LIMITS.samplesPerTrace}.`,
    'Check that this is a trace file, or name its format and byte order with --input-format and --byte-order.',
    { file },
  );
}

/** Refuses a file that ends inside a trace, unless the user has asked for the whole traces before it. */
export function reportCutOff(file: string, wholeTraces: number, problem: string, context: OpenContext): void {
  if (context.overrides.allowCutOff) {
    const kept = counted(wholeTraces, 'whole trace');
    return context.notify(warning('cut-off', `${file}: ${problem} Reading the ${kept} before that.`));
  }
  throw new ShearstripError(
    'cut-off',
    problem,
    `Copy the file again, or pass --allow-cut-off to read its ${counted(wholeTraces, 'whole trace')}.`,
    { file, trace: wholeTraces + 1 },
  );
}

/** Reads traces that lie end to end from `dataStart` to the end of the file, less `trailerBytes`. */
export function readFixedRecords(
  source: ByteSource,
  { recordBytes, headerOffset, headerBytes }: RecordLayout,
  { dataStart, trailerBytes = 0 }: { dataStart: number; trailerBytes?: number },
  context: OpenContext,
): Pick<TraceFile, 'traceCount' | 'readRecords' | 'readHeaders'> {
  function countWholeTraces(dataBytes: number): number {
    const whole = Math.floor(dataBytes / recordBytes);
    const rest = dataBytes % recordBytes;
    const problem = `The file is cut off: its last trace has ${rest} of ${recordBytes} bytes.`;
    if (rest > 0) reportCutOff(source.name, whole, problem, context);
    return whole;
  }

  const traceCount = source.sizeBytes === null ? null : countWholeTraces(source.sizeBytes - dataStart - trailerBytes);
  const available = (first: number, into: Uint8Array) =>
    Math.max(0, Math.min(into.length / recordBytes, (traceCount ?? Infinity) - first));

  function readExactly(into: Uint8Array, trace: number): void {
    const received = source.read(into, dataStart + trace * recordBytes);
    if (received === into.length) return;
    throw new ShearstripError(
      'input-changed',
      'The file became shorter while it was being read.',
      'Let whatever is writing it finish, then run the job again.',
      { file: source.name, trace: trace + Math.floor(received / recordBytes) + 1 },
    );
  }

  function readRecords(first: number, into: Uint8Array): number {
    if (traceCount === null) {
      const received = source.read(into, dataStart + first * recordBytes);
      return countWholeTraces(first * recordBytes + received) - first;
    }
    const count = available(first, into);
    readExactly(into.subarray(0, count * recordBytes), first);
    return count;
  }

  function readHeaders(first: number, into: Uint8Array): number {
    const count = available(first, into);
    for (let trace = 0; trace < count; trace++) {
      const start = trace * recordBytes;
      readExactly(into.subarray(start, start + headerOffset + headerBytes), first + trace);
    }
    return count;
  }

  const canSkipSamples = traceCount !== null && recordBytes >= LEAST_RECORD_BYTES_TO_SKIP;
  return { traceCount, readRecords, readHeaders: canSkipSamples ? readHeaders : readRecords };
}

/** Writes a file header, traces end to end, and a trailer. The header is written again once the count is known. */
export function writeFixedRecords(
  sink: ByteSink,
  recordBytes: number,
  fileHeader: (traceCount: number | null) => Uint8Array,
  { expectedCount, trailer }: { expectedCount: number | null; trailer?: Uint8Array },
): TraceWriter {
  const firstHeader = fileHeader(expectedCount);
  const positionOf = (trace: number) => firstHeader.length + trace * recordBytes;
  return {
    begin: () => sink.write(firstHeader, 0),
    writeRecords: (first, records) => sink.write(records, positionOf(first)),
    finish(traceCount) {
      if (trailer) sink.write(trailer, positionOf(traceCount));
      if (sink.seekable && traceCount !== expectedCount) sink.write(fileHeader(traceCount), 0);
    },
  };
}
