import { viewOf } from '../../model/bytes.ts';
import type { ByteOrder, HeaderWord } from '../../model/record-layout.ts';

export const HEADER_BYTES = 632;
export const TEXT_OFFSET = 440;
/** Words before this one are floats; the rest, up to the text, are integers. */
const FIRST_INTEGER_WORD = 70;
const UNDEFINED = -12345;

/** The numbers that we use, by their place among the header's 110 words. */
// prettier-ignore
const NUMBER_WORDS = {
  delta: 0, depmin: 1, depmax: 2, scale: 3, b: 5, e: 6, o: 7, a: 8, f: 20,
  stla: 31, stlo: 32, stel: 33, evla: 35, evlo: 36, evdp: 38, mag: 39,
  dist: 50, az: 51, baz: 52, gcarc: 53, depmen: 56, cmpaz: 57, cmpinc: 58,
  nzyear: 70, nzjday: 71, nzhour: 72, nzmin: 73, nzsec: 74, nzmsec: 75,
  nvhdr: 76, npts: 79, iftype: 85, leven: 105,
} as const;

const TEXT_FIELDS = {
  kstnm: { offset: 440, bytes: 8 },
  kevnm: { offset: 448, bytes: 16 },
  khole: { offset: 464, bytes: 8 },
  kcmpnm: { offset: 600, bytes: 8 },
  knetwk: { offset: 608, bytes: 8 },
} as const;

type NumberName = keyof typeof NUMBER_WORDS;
type TextName = keyof typeof TEXT_FIELDS;
const NUMBER_NAMES = Object.keys(NUMBER_WORDS) as NumberName[];
const TEXT_NAMES = Object.keys(TEXT_FIELDS) as TextName[];

/** A field that the file leaves undefined is absent. */
export type SacHeader = Partial<Record<NumberName, number> & Record<TextName, string>>;

export const SAC_WORDS: readonly HeaderWord[] = NUMBER_NAMES.map((name) => ({
  name,
  offset: 4 * NUMBER_WORDS[name],
  type: NUMBER_WORDS[name] < FIRST_INTEGER_WORD ? 'float32' : 'int32',
}));

/** SAC has no signature, but its header version, 6 or 7, reads right in only one byte order. */
export function sacByteOrder(bytes: Uint8Array): ByteOrder | null {
  if (bytes.length < HEADER_BYTES) return null;
  const isVersion = (little: boolean) => [6, 7].includes(viewOf(bytes).getInt32(4 * NUMBER_WORDS.nvhdr, little));
  if (isVersion(true)) return 'little';
  return isVersion(false) ? 'big' : null;
}

/** The shortest decimal that is stored as this float: 0.025, not 0.02500000037. The difference adds up over a record. */
function asTyped(single: number): number {
  for (let digits = 1; digits < 8; digits++) {
    const decimal = Number(single.toPrecision(digits));
    if (Math.fround(decimal) === single) return decimal;
  }
  return single;
}

function readText(bytes: Uint8Array, name: TextName): string {
  const { offset, bytes: length } = TEXT_FIELDS[name];
  const [text] = String.fromCharCode(...bytes.subarray(offset, offset + length)).split('\0');
  return text.replace(/[^ -~]/g, '?').trim();
}

export function decodeHeader(bytes: Uint8Array, order: ByteOrder): SacHeader {
  const [view, little] = [viewOf(bytes), order === 'little'];
  const header: SacHeader = {};
  for (const name of NUMBER_NAMES) {
    const word = NUMBER_WORDS[name];
    const value =
      word < FIRST_INTEGER_WORD ? asTyped(view.getFloat32(4 * word, little)) : view.getInt32(4 * word, little);
    if (value !== UNDEFINED && Number.isFinite(value)) header[name] = value;
  }
  for (const name of TEXT_NAMES) {
    const text = readText(bytes, name);
    if (text !== '' && !text.startsWith(String(UNDEFINED))) header[name] = text;
  }
  return header;
}

function writeText(bytes: Uint8Array, offset: number, length: number, text: string): void {
  const padded = text.padEnd(length);
  for (let index = 0; index < length; index++) bytes[offset + index] = padded.charCodeAt(index);
}

function writeWord(bytes: Uint8Array, order: ByteOrder, word: number, value: number): void {
  if (word < FIRST_INTEGER_WORD) viewOf(bytes).setFloat32(4 * word, value, order === 'little');
  else viewOf(bytes).setInt32(4 * word, value, order === 'little');
}

/** Every field undefined, and the logical ones, which follow `leven`, false. */
export function blankHeader(order: ByteOrder): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES);
  for (let word = 0; word < NUMBER_WORDS.leven; word++) writeWord(bytes, order, word, UNDEFINED);
  for (let offset = TEXT_OFFSET; offset < HEADER_BYTES; offset += 8) writeText(bytes, offset, 8, String(UNDEFINED));
  writeText(bytes, TEXT_FIELDS.kevnm.offset, TEXT_FIELDS.kevnm.bytes, String(UNDEFINED));
  return bytes;
}

/** Sets the given fields and leaves every other byte. */
export function patchHeader(bytes: Uint8Array, order: ByteOrder, fields: SacHeader): void {
  for (const name of NUMBER_NAMES) {
    if (fields[name] !== undefined) writeWord(bytes, order, NUMBER_WORDS[name], fields[name]);
  }
  for (const name of TEXT_NAMES) {
    if (fields[name] !== undefined) writeText(bytes, TEXT_FIELDS[name].offset, TEXT_FIELDS[name].bytes, fields[name]);
  }
}

/** The time that `b` and the markers count from, in ms since 1970. Null if the file gives no usable date. */
export function referenceTimeMs({ nzyear, nzjday, nzhour, nzmin, nzsec, nzmsec }: SacHeader): number | null {
  if (nzyear === undefined || nzjday === undefined) return null;
  const timeMs = Date.UTC(nzyear, 0, nzjday, nzhour ?? 0, nzmin ?? 0, nzsec ?? 0, nzmsec ?? 0);
  return Number.isNaN(timeMs) ? null : timeMs;
}
