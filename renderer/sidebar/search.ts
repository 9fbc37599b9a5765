import type { Entry } from '../../src-core/model/project/entry.ts';

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Those whose names hold every word of `search`, whatever the case and accents. */
export function matching<Item extends Entry>(entries: readonly Item[], search: string): Item[] {
  const words = plain(search).split(/\s+/);
  return entries.filter(({ name }) => words.every((word) => plain(name).includes(word)));
}
