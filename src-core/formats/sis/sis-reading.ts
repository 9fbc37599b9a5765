import { viewOf, type ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { warning } from '../../model/notice.ts';
import type { ReadOverrides } from '../../model/recipe.ts';
import {
  BYTE_ORDERS,
  SAMPLE_BYTES,
  type ByteOrder,
  type RecordLayout,
  type SampleType,
} from '../../model/record-layout.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { bytesAt, checkSampleCount, readFixedRecords } from '../fixed-records.ts';
import type { OpenContext, TraceFile } from '../trace-format.ts';
import { FIXED_PART_BYTES, LineHeader, LONGEST_LINE_HEADER_BYTES } from './line-header.ts';
import { SIS_TRACE_HEADER_BYTES, SIS_VOCABULARY } from './trace-words.ts';

/** Each block of a SIS file follows a word that gives its length, except in one variant that has none. */
export const CONTROL_WORD_BYTES = 4;
const LONGEST_PADDING_BYTES = 65536;
const SAMPLE_TYPE_OF_FORMAT: Partial<Record<number, SampleType>> = { 1: 'int16', 2: 'int32', 3: 'ieee32' };

interface Framing {
  controlBytes: number;
  bodyBytes: number;
  /** Without the history, which may not have been read yet. */
  fixedPart: LineHeader;
}

const isBetween = (value: number, least: number, most: number) => value >= least && value <= most;

function findFraming(source: ByteSource, overrides: ReadOverrides): Framing | undefined {
  const start = source.peek(CONTROL_WORD_BYTES + FIXED_PART_BYTES).slice();
  if (start.length < CONTROL_WORD_BYTES + FIXED_PART_BYTES) return undefined;
  const orders: readonly ByteOrder[] = overrides.byteOrder ? [overrides.byteOrder] : BYTE_ORDERS;
  for (const order of orders) {
    const bodyBytes = viewOf(start).getUint32(0, order === 'little');
    const fixedPart = new LineHeader(start.subarray(CONTROL_WORD_BYTES), order);
    if (isBetween(bodyBytes, FIXED_PART_BYTES, LONGEST_LINE_HEADER_BYTES) && fixedPart.get('NumSmp') >= 1) {
      return { controlBytes: CONTROL_WORD_BYTES, bodyBytes, fixedPart };
    }
  }
  const bare = new LineHeader(start, orders[0]);
  const isPlausible =
    isBetween(bare.get('Format'), 1, 9) &&
    isBetween(bare.get('NumTrc'), 1, 25000) &&
    isBetween(bare.get('NumSmp'), 1, 8000);
  return isPlausible ? { controlBytes: 0, bodyBytes: bare.usedBytes, fixedPart: bare } : undefined;
}

export function recogniseSis(source: ByteSource, overrides: ReadOverrides): 0 | 1 | 2 | 3 {
  const framing = findFraming(source, overrides);
  if (!framing) return 0;
  const { fixedPart, bodyBytes, controlBytes } = framing;
  const isConsistent =
    isBetween(fixedPart.get('Format'), 1, 9) && fixedPart.get('HlhByt') >= 4 && fixedPart.usedBytes <= bodyBytes;
  if (!isConsistent) return 1;
  return controlBytes > 0 && fixedPart.usedBytes === bodyBytes ? 3 : 2;
}

function damaged(file: string, problem: string, trace?: number): ShearstripError {
  const remedy = 'Copy the file again, or name its format with --input-format if it is not SIS.';
  return new ShearstripError('bad-file-header', problem, remedy, { file, trace });
}

function readLayout(source: ByteSource, header: LineHeader, framing: Framing, context: OpenContext): RecordLayout {
  const { controlBytes, bodyBytes } = framing;
  const sampleType = context.overrides.sampleType ?? SAMPLE_TYPE_OF_FORMAT[header.get('Format')];
  if (!sampleType) {
    throw new ShearstripError(
      'unknown-sample-type',
      `The line header's Format is ${header.get('Format')}; 1, 2 and 3 can be read.`,
      'Decompress the file or, if Format is wrong, say what the samples are with --sample-type.',
      { file: source.name },
    );
  }
  const sampleCount = header.get('NumSmp');
  checkSampleCount(source.name, sampleCount);
  const neededBytes = SIS_TRACE_HEADER_BYTES + sampleCount * SAMPLE_BYTES[sampleType];
  const control = bytesAt(source, controlBytes + bodyBytes, controlBytes);
  const blockBytes =
    control.length === CONTROL_WORD_BYTES ? viewOf(control).getUint32(0, header.byteOrder === 'little') : neededBytes;
  if (!isBetween(blockBytes, neededBytes, neededBytes + LONGEST_PADDING_BYTES)) {
    throw damaged(
      source.name,
      `The trace's control word gives ${blockBytes} bytes, but NumSmp asks for ${neededBytes}.`,
      1,
    );
  }
  if (blockBytes > neededBytes) {
    const padding = counted(blockBytes - neededBytes, 'byte');
    context.notify(
      warning('padded-traces', `${source.name}: each trace has ${padding} of padding, which is not read.`),
    );
  }
  return {
    ...SIS_VOCABULARY,
    format: 'sis',
    headerByteOrder: header.byteOrder,
    sampleByteOrder: context.overrides.sampleByteOrder ?? header.byteOrder,
    sampleType,
    sampleCount,
    recordBytes: controlBytes + blockBytes,
    headerOffset: controlBytes,
    headerBytes: SIS_TRACE_HEADER_BYTES,
    samplesOffset: controlBytes + SIS_TRACE_HEADER_BYTES,
  };
}

function readTiming(file: string, header: LineHeader, context: OpenContext): Pick<TraceFile, 'intervalS' | 'startS'> {
  const unit = header.unitSeconds;
  const interval = header.get('SmpInt');
  const warn = (text: string) => {
    if (context.overrides.intervalMs === undefined) context.notify(warning('interval-unit', `${file}: ${text}`));
  };
  if (!(unit > 0 && Number.isFinite(unit))) return { intervalS: null, startS: 0 };
  if (header.unitScale === 0 && interval > 32) {
    warn(
      `SmpInt is ${interval} and UnitSc is not set, so it is read as ms. If it means microseconds, pass --interval ${interval / 1000}.`,
    );
  } else if (![1, 1e-3, 1e-6, 1e-9].includes(unit)) {
    warn(`UnitSc is an unusual ${unit} s. It is used as it is; pass --interval if that is wrong.`);
  }
  const startS = tidyNumber(header.get('TmMsFS') * unit);
  if (!Number.isFinite(startS)) throw damaged(file, "The line header's start time (TmMsFS) is not a number.");
  return { intervalS: interval > 0 ? tidyNumber(interval * unit) : null, startS };
}

export function openSis(source: ByteSource, context: OpenContext): TraceFile {
  const { name } = source;
  const framing = findFraming(source, context.overrides);
  if (!framing) throw damaged(name, 'The file does not start with a whole SIS line header.');
  const dataStart = framing.controlBytes + framing.bodyBytes;
  const bytes = bytesAt(source, 0, dataStart).slice();
  if (bytes.length < dataStart)
    throw damaged(name, `The file is cut off inside its line header, after ${bytes.length} bytes.`);
  const header = new LineHeader(bytes.subarray(framing.controlBytes), framing.fixedPart.byteOrder);
  if (header.usedBytes > framing.bodyBytes) throw damaged(name, 'The history (HlhByt) is longer than the line header.');

  const layout = readLayout(source, header, framing, context);
  const records = readFixedRecords(source, layout, { dataStart }, context);
  const [tracesPerRecord, promisedRecords] = [header.get('NumTrc'), header.get('NumRec')];
  if (records.traceCount !== null && records.traceCount !== tracesPerRecord * promisedRecords) {
    const message =
      `${name}: the line header promises ${counted(promisedRecords, 'record')} of ${counted(tracesPerRecord, 'trace')}, ` +
      `but the file holds ${counted(records.traceCount, 'trace')}. Reading those.`;
    context.notify(warning('count-mismatch', message));
  }
  return {
    name,
    layout,
    fileHeader: { bytes, text: header.history(), fields: header.fields() },
    ...readTiming(name, header, context),
    tracesPerRecord: tracesPerRecord > 0 ? tracesPerRecord : undefined,
    promisedRecords,
    ...records,
  };
}
