import type { Option } from '../ui/controls.ts';
import { section, wordName } from './section.svelte.ts';

/** The format's header words, with the usual choices first. */
export function wordOptions(usual: readonly string[], labelOf = wordName): Option<string | null>[] {
  return [...new Set([...usual, ...(section.info?.words ?? [])])].map((word) => ({
    value: word,
    label: labelOf(word),
  }));
}
