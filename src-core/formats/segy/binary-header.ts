import { viewOf } from '../../model/bytes.ts';
import { readWord, type ByteOrder, type SampleType } from '../../model/record-layout.ts';
import { inByteOrder, wordsOfType } from '../word-table.ts';

/** The text header and the binary header. */
export const FILE_HEADER_BYTES = 3600;

export const SAMPLE_TYPE_OF_CODE: Readonly<Partial<Record<number, SampleType>>> = {
  1: 'ibm32',
  2: 'int32',
  3: 'int16',
  5: 'ieee32',
  6: 'ieee64',
  7: 'int24',
  8: 'int8',
  9: 'int64',
  10: 'uint32',
  11: 'uint16',
  12: 'uint64',
  15: 'uint24',
  16: 'uint8',
};

/** Offsets from the start of the file. */
export const AT = {
  tracesPerEnsemble: 3212,
  intervalUs: 3216,
  sampleCount: 3220,
  formatCode: 3224,
  revision: 3500,
  fixedLength: 3502,
  extendedTextCount: 3504,
  // Revision 2 only; older files have leftovers here.
  extendedTracesPerEnsemble: 3260,
  extendedSampleCount: 3268,
  extendedIntervalUs: 3272,
  byteOrderMark: 3296,
  extraTraceHeaders: 3506,
  traceCount: 3512,
  firstTraceOffset: 3520,
  trailerCount: 3528,
} as const;

/** The fields that every revision has, under Seismic Unix's names. */
// prettier-ignore
export const BINARY_WORDS = inByteOrder(
  wordsOfType('int32', { jobid: 3200, lino: 3204, reno: 3208 }),
  wordsOfType('uint16', { ntrpr: 3212, nart: 3214, hdt: 3216, dto: 3218, hns: 3220, nso: 3222 }),
  wordsOfType('int16', {
    format: 3224, fold: 3226, tsort: 3228, vscode: 3230, hsfs: 3232, hsfe: 3234, hslen: 3236, hstyp: 3238, schn: 3240,
    hstas: 3242, hstae: 3244, htatyp: 3246, hcorr: 3248, bgrcv: 3250, rcvm: 3252, mfeet: 3254, polyt: 3256, vpol: 3258,
  }),
);

export interface BinaryHeader {
  byteOrder: ByteOrder;
  formatCode: number;
  revision: 0 | 1 | 2;
  intervalUs: number;
  sampleCount: number;
  extendedTextCount: number;
  /** This and the rest are zero before revision 2. */
  extendedIntervalUs: number;
  extendedSampleCount: number;
  extraTraceHeaders: number;
  traceCount: number;
  firstTraceOffset: number;
  /** -1 if the file does not say how many. */
  trailerCount: number;
}

/** The revision's two bytes are found in either order, and some vendors keep other things there. */
function readRevision(view: DataView): 0 | 1 | 2 {
  const bytes = [view.getUint8(AT.revision), view.getUint8(AT.revision + 1)];
  const major = Math.max(...bytes);
  return major === 1 || major === 2 ? major : 0;
}

/** Little-endian files rarely carry the standard's mark, but a format code is a small number in only one order. */
function detectByteOrder(view: DataView): ByteOrder {
  const swappedCode = view.getUint16(AT.formatCode, true);
  return swappedCode >= 1 && swappedCode <= 16 ? 'little' : 'big';
}

export function parseBinaryHeader(fileHeader: Uint8Array, order?: ByteOrder): BinaryHeader {
  const view = viewOf(fileHeader);
  const byteOrder = order ?? detectByteOrder(view);
  const little = byteOrder === 'little';
  const revision = readRevision(view);
  const sinceRevision2 = (value: number) => (revision === 2 ? value : 0);
  return {
    byteOrder,
    revision,
    formatCode: view.getUint16(AT.formatCode, little),
    intervalUs: view.getUint16(AT.intervalUs, little),
    sampleCount: view.getUint16(AT.sampleCount, little),
    extendedTextCount: view.getInt16(AT.extendedTextCount, little),
    extendedIntervalUs: sinceRevision2(view.getFloat64(AT.extendedIntervalUs, little)),
    extendedSampleCount: sinceRevision2(view.getUint32(AT.extendedSampleCount, little)),
    // Revision 2.0 gives this count four bytes and 2.1 two; files of both kinds say 2.0.
    extraTraceHeaders: sinceRevision2(
      view.getUint16(AT.extraTraceHeaders, little) || (little ? 0 : view.getUint8(AT.extraTraceHeaders + 3)),
    ),
    traceCount: sinceRevision2(Number(view.getBigUint64(AT.traceCount, little))),
    firstTraceOffset: sinceRevision2(Number(view.getBigUint64(AT.firstTraceOffset, little))),
    trailerCount: sinceRevision2(Math.max(-1, view.getInt32(AT.trailerCount, little))),
  };
}

export function binaryHeaderFields(fileHeader: Uint8Array, header: BinaryHeader): Record<string, number> {
  const view = viewOf(fileHeader);
  return {
    ...Object.fromEntries(BINARY_WORDS.map((word) => [word.name, readWord(view, 0, word, header.byteOrder)])),
    revision: header.revision,
    extendedTextHeaders: header.extendedTextCount,
    extraTraceHeaders: header.extraTraceHeaders,
  };
}
