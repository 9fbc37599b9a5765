import {
  SAMPLE_BYTES,
  type ByteOrder,
  type HeaderVocabulary,
  type RecordLayout,
  type SampleType,
} from '../../model/record-layout.ts';
import { SEGY_VOCABULARY, SEGY_WORDS, TRACE_HEADER_BYTES } from '../segy/trace-words.ts';
import { inByteOrder, wordsOfType } from '../word-table.ts';

/** SU shares the first 180 bytes with SEG-Y and has words of its own after them. The last two are in its padding. */
const SU_VOCABULARY: HeaderVocabulary = {
  ...SEGY_VOCABULARY,
  words: inByteOrder(
    SEGY_WORDS.filter(({ offset }) => offset < 180 || offset >= 232),
    wordsOfType('float32', { d1: 180, f1: 184, d2: 188, f2: 192, ungpow: 196, unscale: 200 }),
    wordsOfType('int32', { ntr: 204 }),
    wordsOfType('int16', { mark: 208, shortpad: 210 }),
  ),
};

export function suLayout(sampleCount: number, byteOrder: ByteOrder, sampleType: SampleType = 'ieee32'): RecordLayout {
  return {
    ...SU_VOCABULARY,
    format: 'su',
    headerByteOrder: byteOrder,
    sampleByteOrder: byteOrder,
    sampleType,
    sampleCount,
    recordBytes: TRACE_HEADER_BYTES + sampleCount * SAMPLE_BYTES[sampleType],
    headerOffset: 0,
    headerBytes: TRACE_HEADER_BYTES,
    samplesOffset: TRACE_HEADER_BYTES,
  };
}
