import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decodeText } from '../../formats/tables/text.ts';
import { concatBytes } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { attempt } from './system-errors.ts';

const CHUNK_BYTES = 2 ** 16;

/** Null if there is more than the limit. A pipe has no size to ask for, so the bytes are also counted as they come. */
function readUpTo(descriptor: number, limitBytes: number): Uint8Array | null {
  if (fstatSync(descriptor).size > limitBytes) return null;
  const chunk = new Uint8Array(CHUNK_BYTES);
  const parts: Uint8Array[] = [];
  for (let total = 0; total <= limitBytes;) {
    const length = readSync(descriptor, chunk);
    if (length === 0) return concatBytes(parts);
    parts.push(chunk.slice(0, length));
    total += length;
  }
  return null;
}

/** `what` names the file's kind in messages: "pick file". */
export function readWholeFile(file: string, what: string, limitBytes: number): Uint8Array {
  const bytes = attempt(file, 'read', () => {
    const descriptor = openSync(file, 'r');
    try {
      return readUpTo(descriptor, limitBytes);
    } finally {
      closeSync(descriptor);
    }
  });
  if (bytes) return bytes;
  const problem = `The file is larger than the limit of ${limitBytes / 2 ** 20} MB for a ${what}.`;
  throw new ShearstripError('limit', problem, 'Check that it is the right file.', { file });
}

/** A whole text file, in any encoding, with `\n` line ends. */
export function readTextFile(file: string, what: string, limitBytes: number): string {
  return decodeText(readWholeFile(file, what, limitBytes), file);
}
