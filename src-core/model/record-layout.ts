import { ShearstripError } from './errors.ts';
import { nearestName } from './wording.ts';

/** Formats that can be written. SAC is only read. */
export const WRITABLE_FORMATS = ['segy', 'su', 'sis', 'rsf'] as const;
export const FORMAT_NAMES = [...WRITABLE_FORMATS, 'sac'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export const BYTE_ORDERS = ['big', 'little'] as const;
export type ByteOrder = (typeof BYTE_ORDERS)[number];

export const SAMPLE_BYTES = {
  ibm32: 4,
  ieee32: 4,
  ieee64: 8,
  int8: 1,
  int16: 2,
  int24: 3,
  int32: 4,
  int64: 8,
  uint8: 1,
  uint16: 2,
  uint24: 3,
  uint32: 4,
  uint64: 8,
} as const;
export type SampleType = keyof typeof SAMPLE_BYTES;
export const SAMPLE_TYPES = Object.keys(SAMPLE_BYTES) as [SampleType, ...SampleType[]];
export const WRITABLE_SAMPLE_TYPES = ['ibm32', 'ieee32', 'ieee64'] as const;

export type WordType = 'int16' | 'uint16' | 'int32' | 'float32';

export interface HeaderWord {
  name: string;
  /** Bytes from the start of the trace header. */
  offset: number;
  type: WordType;
}

/** The words of one format's trace header. */
export interface HeaderVocabulary {
  words: readonly HeaderWord[];
  /** Other names, in lower case, for those words: `cdp` for `DphInd`. An alias wins over a word of the same name. */
  aliases: Readonly<Record<string, string>>;
  /** A trace is dead when this word holds this value. */
  deadMark: { word: string; value: number };
  /** Where a static goes unless the user names a word. */
  staticWord: string;
}

/** How one trace lies in memory: a record of fixed size that holds its header and its samples. */
export interface RecordLayout extends HeaderVocabulary {
  format: FormatName;
  headerByteOrder: ByteOrder;
  sampleByteOrder: ByteOrder;
  sampleType: SampleType;
  sampleCount: number;
  recordBytes: number;
  headerOffset: number;
  headerBytes: number;
  samplesOffset: number;
}

export const WORD_BYTES: Record<WordType, number> = { int16: 2, uint16: 2, int32: 4, float32: 4 };

/** `189` or `189:int16`: the word that starts at that byte, counted from 1. */
function wordAtByte(layout: RecordLayout, name: string): HeaderWord | undefined {
  const match = /^(\d{1,5})(?::(int16|uint16|int32|float32))?$/.exec(name);
  if (!match) return undefined;
  const offset = Number(match[1]) - 1;
  const type = (match.at(2) as WordType | undefined) ?? layout.words.find((w) => w.offset === offset)?.type ?? 'int32';
  return offset >= 0 && offset + WORD_BYTES[type] <= layout.headerBytes ? { name, offset, type } : undefined;
}

/** Takes an SU key, a USP mnemonic or a byte position, in any letter case. */
export function lookUpWord(layout: RecordLayout, name: string): HeaderWord | undefined {
  const typed = name.toLowerCase();
  const wanted = Object.hasOwn(layout.aliases, typed) ? layout.aliases[typed].toLowerCase() : typed;
  return layout.words.find((word) => word.name.toLowerCase() === wanted) ?? wordAtByte(layout, wanted);
}

/** As `lookUpWord`, but an unknown name is an error. Look words up once, not for each trace. */
export function findWord(layout: RecordLayout, name: string, parameter?: string): HeaderWord {
  const word = lookUpWord(layout, name);
  if (word) return word;
  const nearest = nearestName(name, [...layout.words.map((known) => known.name), ...Object.keys(layout.aliases)]);
  throw new ShearstripError(
    'unknown-header-word',
    `${layout.format.toUpperCase()} trace headers have no word "${name}".`,
    `Did you mean "${nearest ?? 'cdp'}"? A byte position such as 189 or 189:int16 also works.`,
    { parameter },
  );
}

const WORD_RANGES: Record<WordType, readonly [number, number]> = {
  int16: [-32768, 32767],
  uint16: [0, 65535],
  int32: [-2147483648, 2147483647],
  float32: [-3.4028234e38, 3.4028234e38],
};

export const wordRange = (word: HeaderWord): readonly [least: number, most: number] => WORD_RANGES[word.type];

export function fitsWord(word: HeaderWord, value: number): boolean {
  const [least, most] = wordRange(word);
  return value >= least && value <= most && (word.type === 'float32' || Number.isInteger(value));
}

export function readWord(view: DataView, headerStart: number, word: HeaderWord, order: ByteOrder): number {
  const at = headerStart + word.offset;
  const little = order === 'little';
  switch (word.type) {
    case 'int16':
      return view.getInt16(at, little);
    case 'uint16':
      return view.getUint16(at, little);
    case 'int32':
      return view.getInt32(at, little);
    case 'float32':
      return view.getFloat32(at, little);
  }
}

/** A value that does not fit is an error, never a wrap. */
export function writeWord(view: DataView, headerStart: number, word: HeaderWord, order: ByteOrder, value: number) {
  if (!fitsWord(word, value)) {
    throw new ShearstripError(
      'header-overflow',
      `${value} does not fit header word ${word.name} (${word.type}).`,
      'Use a wider word, or another output format.',
    );
  }
  const at = headerStart + word.offset;
  const little = order === 'little';
  if (word.type === 'float32') view.setFloat32(at, value, little);
  else if (word.type === 'int32') view.setInt32(at, value, little);
  else view.setUint16(at, value, little);
}
