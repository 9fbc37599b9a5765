import { concatBytes, viewOf } from '../../model/bytes.ts';
import { warning } from '../../model/notice.ts';
import {
  findWord,
  fitsWord,
  readWord,
  writeWord,
  type ByteOrder,
  type RecordLayout,
} from '../../model/record-layout.ts';
import { tidyNumber } from '../../model/wording.ts';
import { writeFixedRecords } from '../fixed-records.ts';
import type { FormatWriting, WritePlan } from '../trace-format.ts';
import { LineHeader } from './line-header.ts';
import { CONTROL_WORD_BYTES } from './sis-reading.ts';
import { SIS_TRACE_HEADER_BYTES, SIS_VOCABULARY } from './trace-words.ts';

const FLOAT_FORMAT = 3;

function controlWord(blockBytes: number, { headerOffset, headerByteOrder }: RecordLayout): Uint8Array {
  const word = new Uint8Array(headerOffset);
  if (headerOffset > 0) viewOf(word).setUint32(0, blockBytes, headerByteOrder === 'little');
  return word;
}

const outputLayout: FormatWriting['outputLayout'] = (source, wanted) => {
  const isSis = source.format === 'sis';
  const byteOrder: ByteOrder = wanted.byteOrder ?? (isSis ? source.headerByteOrder : 'big');
  const headerOffset = isSis ? source.headerOffset : CONTROL_WORD_BYTES;
  const samplesOffset = headerOffset + SIS_TRACE_HEADER_BYTES;
  const keepsPadding = isSis && source.sampleType === 'ieee32';
  return {
    ...SIS_VOCABULARY,
    format: 'sis',
    headerByteOrder: byteOrder,
    sampleByteOrder: byteOrder,
    sampleType: 'ieee32',
    sampleCount: source.sampleCount,
    recordBytes: keepsPadding ? source.recordBytes : samplesOffset + 4 * source.sampleCount,
    headerOffset,
    headerBytes: SIS_TRACE_HEADER_BYTES,
    samplesOffset,
  };
};

/** The coarsest unit that holds the interval as a whole number. */
function setTiming(header: LineHeader, { stream }: WritePlan): void {
  const isWhole = (value: number) => Math.abs(value - Math.round(value)) < 1e-6 * value;
  const unit = [1e-3, 1e-6].find((seconds) => isWhole(stream.intervalS / seconds)) ?? 1e-9;
  header.unitScale = unit;
  header.set('SmpInt', Math.round(stream.intervalS / unit));
  header.set('TmMsFS', tidyNumber(stream.startS / unit));
}

function createLineHeader(plan: WritePlan): LineHeader {
  const { source, layout, stream } = plan;
  const header =
    source.layout.format === 'sis' && source.fileHeader.bytes.length > 0
      ? new LineHeader(
          source.fileHeader.bytes.subarray(source.layout.headerOffset),
          source.layout.headerByteOrder,
        ).inByteOrder(layout.headerByteOrder)
      : LineHeader.empty(layout.headerByteOrder);
  header.set('Format', FLOAT_FORMAT);
  header.set('NumSmp', stream.sampleCount);
  if (tidyNumber(header.get('SmpInt') * header.unitSeconds) !== tidyNumber(stream.intervalS)) setTiming(header, plan);
  const longer = header.withHistory(plan.history);
  if (!longer)
    plan.notify(warning('history-full', `${plan.path}: the line header has no room for another history entry.`));
  return longer ?? header;
}

export const sisWriting: FormatWriting = {
  outputLayout,

  completeRecord({ layout, source, stream }) {
    const order = layout.headerByteOrder;
    const [recordWord, traceWord] = ['RecNum', 'TrcNum'].map((name) => findWord(layout, name));
    const tracesPerRecord = stream.tracesPerRecord ?? Infinity;
    return (record, traceIndex) => {
      if (layout.headerOffset > 0) record.setUint32(0, layout.recordBytes - layout.headerOffset, order === 'little');
      if (source.layout.format === 'sis') return;
      const labels = [
        { word: recordWord, value: Math.floor(traceIndex / tracesPerRecord) + 1 },
        { word: traceWord, value: (traceIndex % tracesPerRecord) + 1 },
      ];
      for (const { word, value } of labels) {
        const isUnset = readWord(record, layout.headerOffset, word, order) === 0;
        if (isUnset && fitsWord(word, value)) writeWord(record, layout.headerOffset, word, order, value);
      }
    };
  },

  createWriter(plan) {
    const { layout, stream } = plan;
    const header = createLineHeader(plan);
    function fileHeader(traceCount: number | null): Uint8Array {
      const tracesPerRecord = stream.tracesPerRecord ?? Math.max(1, traceCount ?? 1);
      header.set('NumTrc', tracesPerRecord);
      header.set(
        'NumRec',
        traceCount === null ? (stream.promisedRecords ?? 0) : Math.ceil(traceCount / tracesPerRecord),
      );
      return concatBytes([controlWord(header.body.length, layout), header.body]);
    }
    return writeFixedRecords(plan.createSink(plan.path), layout.recordBytes, fileHeader, {
      expectedCount: stream.traceCount,
    });
  },
};
