import { describe, expect, it } from 'vitest';
import { decodeText, quoted, splitLines } from '../../../src-core/formats/tables/text.ts';
import { LIMITS } from '../../../src-core/model/limits.ts';
import { ENCODINGS, refusalOf } from '../../support/tables.ts';

describe('decoding text', () => {
  const text = 'Tête du réservoir\ncdp,angle (°)\n\n7,31.5\n';

  it.each(Object.entries(ENCODINGS))('reads %s', (_, encode) => {
    expect(decodeText(encode(text), 'a.csv')).toBe(text);
  });

  it.each([
    ['a workbook', [0x50, 0x4b, 3, 4, 20, 0], /Save the sheet as CSV/],
    ['an old workbook', [0xd0, 0xcf, 0x11, 0xe0, 0xa1], /Excel/],
    ['gzip', [0x1f, 0x8b, 8], /Unpack/],
    ['binary data', [0x41, 0, 0, 0, 0x42, 0x10, 0, 0], /binary data/],
  ])('says what to do with %s', (_, bytes, message) => {
    expect(refusalOf(() => decodeText(Uint8Array.from(bytes), 'a.csv')).message).toMatch(message);
  });
});

describe('lines', () => {
  it('keep their numbers when blank and skipped ones are left out', () => {
    expect(splitLines('a\nb\n \nc', 'f', 1)).toEqual([
      { line: 2, text: 'b' },
      { line: 4, text: 'c' },
    ]);
  });

  it('are refused past the limits', () => {
    expect(refusalOf(() => splitLines('1\n'.repeat(LIMITS.tableRows + 1), 'f')).code).toBe('limit');
    expect(refusalOf(() => splitLines(`a\n${'1 '.repeat(40000)}`, 'f')).place.line).toBe(2);
  });

  it('cannot send control codes to a terminal through a message', () => {
    expect(quoted('a\x1b[2Jb')).toBe('"a [2Jb"');
  });
});
