/** The most bits that V8 keeps in a small integer, which needs no memory of its own. */
const PAGE_SIZE = 30;

const pageOf = (value: number) => Math.floor(value / PAGE_SIZE) * PAGE_SIZE;

/** A set of trace indices, CDPs or depths, which takes about a byte for each of a run of whole numbers. */
export class NumberSet {
  /** Bit k under key n stands for n + k. A fraction is a key of its own. Plain data, so it can cross threads. */
  readonly masks = new Map<number, number>();

  add(value: number): void {
    const key = Number.isInteger(value) ? pageOf(value) : value;
    this.masks.set(key, (this.masks.get(key) ?? 0) | (1 << (value - key)));
  }

  merge(masks: ReadonlyMap<number, number>): void {
    for (const [key, mask] of masks) this.masks.set(key, (this.masks.get(key) ?? 0) | mask);
  }

  *ascending(): Generator<number> {
    const keys = Float64Array.from(this.masks.keys()).sort();
    let page: number[] = [];
    for (const [index, key] of keys.entries()) {
      const mask = this.masks.get(key) ?? 0;
      for (let bit = 0; mask >> bit > 0; bit++) if ((mask >> bit) & 1) page.push(key + bit);
      // Fractions that lie among this page's whole numbers follow it.
      if (pageOf(keys[index + 1]) === pageOf(key)) continue;
      yield* page.sort((a, b) => a - b);
      page = [];
    }
  }
}
