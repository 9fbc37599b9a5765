import { COMPONENTS, type Component } from '../../src-core/model/components.ts';
import type { InputSpec, Packing, ReadOverrides } from '../../src-core/model/recipe.ts';

export type Arrangement = 'four' | 'lone' | Packing['kind'];

/** How a set is to be read, while the user is still saying so. */
export class SetDraft {
  arrangement = $state<Arrangement>('four');
  /** For 11, 12, 21 and 22; empty until chosen. A packed set uses the first. */
  files = $state(['', '', '', '']);
  order = $state<Component[]>([...COMPONENTS]);
  word = $state('trid');
  values = $state(COMPONENTS.map(Number));
  swapsOffDiagonals = $state(false);
  overrides = $state<ReadOverrides>({});

  constructor({ files, packing, overrides = {}, swapOffDiagonals = false }: InputSpec) {
    this.files = this.files.map((_, index) => files.at(index) ?? '');
    this.arrangement = packing?.kind ?? 'four';
    if (packing?.kind === 'interleaved') this.order = [...packing.order];
    if (packing?.kind === 'marked') [this.word, this.values] = [packing.word, [...packing.values]];
    [this.overrides, this.swapsOffDiagonals] = [{ ...overrides }, swapOffDiagonals];
  }

  /** Null while a file is still to be chosen. */
  get input(): InputSpec | null {
    const files = this.files.slice(0, this.arrangement === 'four' ? 4 : 1);
    if (files.includes('')) return null;
    const overrides = Object.entries(this.overrides).filter(([, value]) => Boolean(value));
    return {
      files,
      ...(this.arrangement === 'interleaved' && { packing: { kind: 'interleaved', order: [...this.order] } }),
      ...(this.arrangement === 'marked' && { packing: { kind: 'marked', word: this.word, values: [...this.values] } }),
      ...(overrides.length > 0 && { overrides: Object.fromEntries(overrides) }),
      ...(this.swapsOffDiagonals && this.arrangement !== 'lone' && { swapOffDiagonals: true }),
    };
  }
}

/** Puts an item in a place. If it stood in another, the two change places, so that none is used twice. */
export function placeOnce<Item>(items: readonly Item[], place: number, item: Item): Item[] {
  return items.map((other, index) => (index === place ? item : other === item ? items[place] : other));
}
