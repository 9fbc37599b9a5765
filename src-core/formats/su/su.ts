// Seismic Unix files have no file header and no mark of byte order: only a second trace header, lying where the
// first one's sample count puts it, shows that a reading is right.
import { viewOf, type ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { ReadOverrides } from '../../model/recipe.ts';
import { BYTE_ORDERS, readWord, type RecordLayout } from '../../model/record-layout.ts';
import { bytesAt, checkSampleCount, readFixedRecords, writeFixedRecords } from '../fixed-records.ts';
import { completeTiming } from '../segy/timing.ts';
import { segyWord, TRACE_HEADER_BYTES } from '../segy/trace-words.ts';
import type { OpenContext, TraceFile, TraceFormat } from '../trace-format.ts';
import { suLayout } from './su-layout.ts';

const [NS, DT, DELRT] = ['ns', 'dt', 'delrt'].map(segyWord);

interface Reading {
  layout: RecordLayout;
  confidence: 0 | 1 | 2 | 3;
}

/** Header words are mostly small numbers, and intervals round ones, in the right byte order only. */
function strangeness(header: DataView, { words, headerByteOrder }: RecordLayout): number {
  const sizes = words
    .filter((word) => word.type !== 'float32')
    .map((word) => Math.log2(1 + Math.abs(readWord(header, 0, word, headerByteOrder))));
  return sizes.reduce((total, size) => total + size, readWord(header, 0, DT, headerByteOrder) % 50 === 0 ? 0 : 8);
}

function confidenceIn(source: ByteSource, first: DataView, layout: RecordLayout): Reading['confidence'] {
  if (layout.sampleCount === 0) return 0;
  // From the last byte of the first trace, to tell a file that ends there from one that ends sooner.
  const next = bytesAt(source, layout.recordBytes - 1, 1 + TRACE_HEADER_BYTES);
  if (next.length === 1) return 2;
  const isRound = readWord(first, 0, DT, layout.headerByteOrder) % 50 === 0;
  if (next.length <= TRACE_HEADER_BYTES) return isRound ? 1 : 0;
  const agrees = [NS, DT].map((word) => readWord(viewOf(next), 1, word, 'big') === readWord(first, 0, word, 'big'));
  if (agrees.every(Boolean)) return 3;
  return agrees.some(Boolean) && isRound ? 1 : 0;
}

function bestReading(source: ByteSource, overrides: ReadOverrides): Reading | undefined {
  const start = source.peek(TRACE_HEADER_BYTES);
  if (start.length < TRACE_HEADER_BYTES) return undefined;
  const first = viewOf(start.slice());
  const layouts = (overrides.byteOrder ? [overrides.byteOrder] : BYTE_ORDERS)
    .map((order) => suLayout(readWord(first, 0, NS, order), order, overrides.sampleType))
    // The shorter first, so that a pipe is never asked for more than its first trace and the next header.
    .sort((a, b) => a.sampleCount - b.sampleCount || strangeness(first, a) - strangeness(first, b));
  let best: Reading | undefined;
  for (const layout of layouts) {
    const confidence = confidenceIn(source, first, layout);
    if (!best || confidence > best.confidence) best = { layout, confidence };
    if (confidence === 3) break;
  }
  return best;
}

/** SU allows traces of several lengths, and past the first such trace nothing would be where it is expected. */
function checkingLength(name: string, layout: RecordLayout, read: TraceFile['readRecords']): TraceFile['readRecords'] {
  return (first, into) => {
    const count = read(first, into);
    const view = viewOf(into);
    for (let trace = 0; trace < count; trace++) {
      const sampleCount = readWord(view, trace * layout.recordBytes, NS, layout.headerByteOrder);
      if (sampleCount === layout.sampleCount || sampleCount === 0) continue;
      throw new ShearstripError(
        'trace-length-varies',
        `This trace has ${sampleCount} samples and the first has ${layout.sampleCount}.`,
        "Give every trace one length first, for instance with Seismic Unix's suvlength.",
        { file: name, trace: first + trace + 1 },
      );
    }
    return count;
  };
}

function openSu(source: ByteSource, context: OpenContext): TraceFile {
  const { name } = source;
  const reading = bestReading(source, context.overrides);
  if (!reading) {
    throw new ShearstripError('cut-off', 'The file is cut off inside its first trace header.', 'Copy the file again.', {
      file: name,
    });
  }
  const order = reading.layout.headerByteOrder;
  const layout = { ...reading.layout, sampleByteOrder: context.overrides.sampleByteOrder ?? order };
  checkSampleCount(name, layout.sampleCount);
  const first = viewOf(source.peek(TRACE_HEADER_BYTES));
  const records = readFixedRecords(source, layout, { dataStart: 0 }, context);
  return {
    name,
    layout,
    fileHeader: { bytes: new Uint8Array(), text: [], fields: {} },
    intervalS: readWord(first, 0, DT, order) / 1e6 || null,
    startS: readWord(first, 0, DELRT, order) / 1000,
    traceCount: records.traceCount,
    readRecords: checkingLength(name, layout, records.readRecords),
    readHeaders: checkingLength(name, layout, records.readHeaders),
  };
}

export const su: TraceFormat = {
  name: 'su',
  label: 'Seismic Unix',
  recognise(source, overrides) {
    // Every real trace header has a zero byte somewhere, and text has none.
    return source.peek(TRACE_HEADER_BYTES).includes(0) ? (bestReading(source, overrides)?.confidence ?? 0) : 0;
  },
  open: openSu,
  writing: {
    outputLayout: (source, wanted) => suLayout(source.sampleCount, wanted.byteOrder ?? source.headerByteOrder),
    completeRecord: completeTiming,
    createWriter: ({ path, layout, stream, createSink }) =>
      writeFixedRecords(createSink(path), layout.recordBytes, () => new Uint8Array(), {
        expectedCount: stream.traceCount,
      }),
  },
};
