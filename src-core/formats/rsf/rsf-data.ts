// Finds and opens the numbers that an RSF header describes.
import type { ByteSource } from '../../model/bytes.ts';
import { parseDecimal } from '../../model/decimal.ts';
import { ShearstripError } from '../../model/errors.ts';
import { wordsOf } from '../../model/key-value-words.ts';
import { LIMITS } from '../../model/limits.ts';
import { note } from '../../model/notice.ts';
import { bytesAt } from '../fixed-records.ts';
import type { OpenContext } from '../trace-format.ts';
import type { RsfHeader } from './rsf-header.ts';
import type { Encoding } from './rsf-layout.ts';
import { baseName, beside, isAbsolute } from './rsf-paths.ts';

export interface RsfData {
  source: ByteSource;
  start: number;
}

/** Madagascar takes a relative name from the current folder. The header's own is tried first, so files can be moved. */
export function locateData(header: RsfHeader, source: ByteSource, context: OpenContext): RsfData {
  const named = header.get('in');
  if (named === undefined || named === '') throw header.refusal('The header does not name its data file.', 'in');
  if (named === 'stdin') {
    if (header.dataStart !== null) return { source, start: header.dataStart };
    const problem = 'The header says that the data follow it, but nothing does.';
    throw new ShearstripError('cut-off', problem, 'Check the program that wrote it.', { file: header.file });
  }
  const expected = isAbsolute(named) ? [named] : [beside(header.file, named), named];
  const moved = [beside(header.file, baseName(named)), `${header.file}@`];
  for (const path of new Set([...expected, ...moved])) {
    const data = context.openCompanion(path);
    if (!data) continue;
    if (!expected.includes(path)) {
      context.notify(note('data-moved', `${header.file}: there is no ${named}, so ${path} is read in its place.`));
    }
    return { source: data, start: 0 };
  }
  const remedy = 'Put the data file beside the header, or correct in= in the header.';
  throw new ShearstripError('missing-file', `Its data file, ${named}, is missing.`, remedy, { file: header.file });
}

function memorySource(name: string, bytes: Uint8Array): ByteSource {
  function read(into: Uint8Array, position: number): number {
    const part = bytes.subarray(position, position + into.length);
    into.set(part);
    return part.length;
  }
  return {
    name,
    sizeBytes: bytes.length,
    read,
    readScattered: (parts, position) => parts.reduce((done, part) => done + read(part, position + done), 0),
    peek: (length) => bytes.subarray(0, length),
  };
}

/** The `ascii` form, as four-byte native numbers in memory. */
export function parseTextData({ source, start }: RsfData, { type }: Encoding): RsfData {
  const refusal = (problem: string, remedy: string) =>
    new ShearstripError('bad-rsf-data', problem, remedy, { file: source.name });
  const isTooLarge = (source.sizeBytes ?? 0) - start > LIMITS.tableBytes;
  const bytes = isTooLarge ? undefined : bytesAt(source, start, LIMITS.tableBytes + 1);
  if (!bytes || bytes.length > LIMITS.tableBytes) {
    throw refusal('There are too many data to read as text.', "Convert them with Madagascar's sfdd form=native.");
  }
  // Each number takes a character and a separator at least.
  const values = new (type === 'int32' ? Int32Array : Float32Array)(Math.ceil(bytes.length / 2));
  let count = 0;
  for (const word of wordsOf(new TextDecoder().decode(bytes))) {
    const value = parseDecimal(word);
    if (value === undefined || (type === 'int32' && (value | 0) !== value)) {
      const wanted = type === 'int32' ? 'a 32-bit integer' : 'a number';
      throw refusal(
        `Value ${count + 1}, "${word.slice(0, 60)}", is not ${wanted}.`,
        'Correct it, or data_format= in the header.',
      );
    }
    values[count++] = value;
  }
  return { source: memorySource(source.name, new Uint8Array(values.buffer, 0, 4 * count)), start: 0 };
}
