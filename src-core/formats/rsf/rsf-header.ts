// An RSF header is text of name=value words. Each program appends to the header it was given, so the last repeat wins.
import type { ByteSource } from '../../model/bytes.ts';
import { parseDecimal } from '../../model/decimal.ts';
import { ShearstripError } from '../../model/errors.ts';
import { splitAssignment, wordsOf } from '../../model/key-value-words.ts';
import { LIMITS } from '../../model/limits.ts';
import type { FileHeader } from '../../model/traces.ts';
import { bytesAt } from '../fixed-records.ts';

/** Ends a header whose data follow in the same file. */
export const END_OF_HEADER = Uint8Array.of(0x0c, 0x0c, 0x04);

const FIRST_READ_BYTES = 256;

export function findEndOfHeader(bytes: Uint8Array): number {
  for (let at = bytes.indexOf(0x04, 2); at >= 0; at = bytes.indexOf(0x04, at + 1)) {
    if (bytes[at - 1] === 0x0c && bytes[at - 2] === 0x0c) return at - 2;
  }
  return -1;
}

export class RsfHeader {
  private readonly text: string;
  private readonly values = new Map<string, string>();

  /** `dataStart` is null unless the header is ended by its mark. */
  constructor(
    readonly file: string,
    readonly bytes: Uint8Array,
    readonly dataStart: number | null = null,
  ) {
    this.text = new TextDecoder().decode(bytes);
    for (const word of wordsOf(this.text)) {
      const assignment = splitAssignment(word);
      if (assignment) this.values.set(...assignment);
    }
  }

  static read(source: ByteSource): RsfHeader {
    for (let length = FIRST_READ_BYTES; length <= LIMITS.fileHeaderBytes; length *= 4) {
      const bytes = bytesAt(source, 0, length);
      const end = findEndOfHeader(bytes);
      if (end >= 0) return new RsfHeader(source.name, bytes.slice(0, end), end + END_OF_HEADER.length);
      if (bytes.length < length) return new RsfHeader(source.name, bytes.slice());
    }
    const problem = `The RSF header does not end within ${LIMITS.fileHeaderBytes / 2 ** 20} MB.`;
    throw new ShearstripError('bad-rsf-header', problem, 'Name the header, not its data file.', { file: source.name });
  }

  get(name: string): string | undefined {
    return this.values.get(name);
  }

  number(name: string): number | undefined {
    const text = this.get(name);
    if (text === undefined) return undefined;
    const value = parseDecimal(text);
    if (value === undefined) throw this.refusal(`${name}=${text.slice(0, 60)} is not a number.`, name);
    return value;
  }

  /** A whole number from `least` to `most`. Without `fallback` it must be there. */
  count(name: string, [least, most]: readonly [number, number], fallback?: number): number {
    const value = this.number(name) ?? fallback;
    if (value === undefined) throw this.refusal(`The header does not give ${name}.`, name);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.refusal(`${name}=${value} is not a whole number from ${least} to ${most}.`, name);
  }

  refusal(problem: string, name: string): ShearstripError {
    const remedy = `Add a line with the right ${name}= at the end of the header.`;
    return new ShearstripError('bad-rsf-header', problem, remedy, { file: this.file });
  }

  asFileHeader(): FileHeader {
    const fields = [...this.values].map(([name, text]) => [name, parseDecimal(text) ?? text] as const);
    const lines = this.text.split('\n').map((line) => line.trim());
    return { bytes: this.bytes, text: lines.filter(Boolean), fields: Object.fromEntries(fields) };
  }
}

export type HeaderEntry = readonly [name: string, value: string | number];

/** What one program appends to a header: a line of history, then its words. Numbers keep their full precision. */
export function headerAddition(history: string, entries: readonly HeaderEntry[]): Uint8Array {
  const words = entries.map(([name, value]) => `\t${name}=${typeof value === 'string' ? `"${value}"` : value}\n`);
  return new TextEncoder().encode(`${history}\n\n${words.join('')}\n`);
}

/** `bytes`, ending in a new line unless it is empty. */
export function endingInNewLine(bytes: Uint8Array): Uint8Array[] {
  return bytes.length === 0 || bytes.at(-1) === 0x0a ? [bytes] : [bytes, Uint8Array.of(0x0a)];
}
