import { LIMITS } from '../../model/limits.ts';
import { SAMPLE_BYTES, type ByteOrder, type RecordLayout, type SampleType } from '../../model/record-layout.ts';
import { SEGY_VOCABULARY, SEGY_WORDS, USP_ALIASES } from '../segy/trace-words.ts';
import type { HeaderEntry, RsfHeader } from './rsf-header.ts';

/** In memory a trace is always laid out as in a tah stream: "tah ", a byte count, the samples, then the header. */
export const TAH_PREFIX_BYTES = 8;

export const STANDARD_KEYS = SEGY_WORDS.map(({ name }) => name);

export interface Encoding {
  type: SampleType;
  byteOrder: ByteOrder;
}

export const NATIVE_FLOAT: Encoding = { type: 'ieee32', byteOrder: 'little' };
export const NATIVE_INT: Encoding = { type: 'int32', byteOrder: 'little' };

/** `keys` is int32 or ieee32. */
export function rsfLayout(
  sampleCount: number,
  samples: Encoding,
  keys: Encoding,
  keyNames = STANDARD_KEYS,
): RecordLayout {
  const headerOffset = TAH_PREFIX_BYTES + sampleCount * SAMPLE_BYTES[samples.type];
  const type = keys.type === 'int32' ? 'int32' : 'float32';
  const ownNames = new Set(keyNames.map((name) => name.toLowerCase()));
  return {
    ...SEGY_VOCABULARY,
    words: keyNames.map((name, index) => ({ name, offset: 4 * index, type })),
    aliases: Object.fromEntries(Object.entries(USP_ALIASES).filter(([alias]) => !ownNames.has(alias))),
    format: 'rsf',
    headerByteOrder: keys.byteOrder,
    sampleByteOrder: samples.byteOrder,
    sampleType: samples.type,
    sampleCount,
    recordBytes: headerOffset + 4 * keyNames.length,
    headerOffset,
    headerBytes: 4 * keyNames.length,
    samplesOffset: TAH_PREFIX_BYTES,
  };
}

/** The 91 of SEG-Y, then those that the header names as key1, key2 and so on. */
export function keyNamesIn(header: RsfHeader, countName: string): string[] {
  const count = header.count(countName, [STANDARD_KEYS.length, LIMITS.traceHeaderBytes / 4]);
  const extras = Array.from({ length: count - STANDARD_KEYS.length }, (_, index) => `key${index + 1}`);
  return [...STANDARD_KEYS, ...extras.map((entry) => header.get(entry) ?? entry)];
}

export function extraKeyEntries({ words }: RecordLayout): HeaderEntry[] {
  return words.slice(STANDARD_KEYS.length).flatMap(({ name }, index): HeaderEntry[] => [
    [`key${index + 1}`, name],
    [`key${index + 1}_len`, 4],
  ]);
}

export const keyEncodingOf = ({ words, headerByteOrder }: RecordLayout): Encoding => ({
  type: words[0].type === 'int32' ? 'int32' : 'ieee32',
  byteOrder: headerByteOrder,
});

const TYPE_NAMES = new Map<string, SampleType>([
  ['float', 'ieee32'],
  ['double', 'ieee64'],
  ['int', 'int32'],
  ['short', 'int16'],
  ['long', 'int64'],
  ['char', 'int8'],
  ['uchar', 'uint8'],
]);

export function dataFormatOf({ type, byteOrder }: Encoding): string {
  const typeName = [...TYPE_NAMES].find(([, known]) => known === type)?.[0];
  return `${byteOrder === 'big' ? 'xdr' : 'native'}_${typeName ?? 'float'}`;
}

/** Text is turned into native numbers when it is opened. */
export function encodingIn(header: RsfHeader, name = 'data_format'): Encoding & { isText: boolean } {
  const dataFormat = header.get(name);
  if (dataFormat === undefined) throw header.refusal(`The header does not give ${name}, such as native_float.`, name);
  const match = /^(native|xdr|ascii)_(\w+)$/.exec(dataFormat);
  const type = match && TYPE_NAMES.get(match[2]);
  if (!type) throw header.refusal(`${name}=${dataFormat.slice(0, 60)} is not a format of real numbers.`, name);
  if (match[1] !== 'ascii') return { type, byteOrder: match[1] === 'xdr' ? 'big' : 'little', isText: false };
  return { ...(type.startsWith('ieee') ? NATIVE_FLOAT : NATIVE_INT), isText: true };
}
