import type { HeaderWord, WordType } from '../model/record-layout.ts';

/** Words of one type, from `{ name: offset }`. */
export function wordsOfType(type: WordType, offsets: Record<string, number>): HeaderWord[] {
  return Object.entries(offsets).map(([name, offset]) => ({ name, offset, type }));
}

export function inByteOrder(...groups: HeaderWord[][]): HeaderWord[] {
  return groups.flat().sort((a, b) => a.offset - b.offset);
}

/** `{ DphInd: 'cdp' }` becomes `{ dphind: 'cdp' }`, as a vocabulary's aliases must be. */
export function asAliases(pairs: Iterable<readonly [alias: string, word: string]>): Record<string, string> {
  return Object.fromEntries([...pairs].map(([alias, word]) => [alias.toLowerCase(), word]));
}
