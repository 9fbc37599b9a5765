/** Batcher's merge exchange: putting each pair in order, in turn, sorts any `count` values. */
function sortingNetwork(count: number): [low: number, high: number][] {
  const pairs: [number, number][] = [];
  const top = count < 2 ? 0 : 2 ** (Math.ceil(Math.log2(count)) - 1);
  for (let bit = top; bit > 0; bit >>= 1) {
    for (let span = top, wanted = 0, distance = bit; distance > 0; distance = span - bit, span >>= 1, wanted = bit) {
      for (let low = 0; low + distance < count; low++) if ((low & bit) === wanted) pairs.push([low, low + distance]);
    }
  }
  return pairs;
}

/** The pairs of a sorting network that can affect the middle one or two values, as low, high, low, high… */
export function medianNetwork(count: number): number[] {
  const needed = new Set([(count - 1) >> 1, count >> 1]);
  const kept = sortingNetwork(count)
    .reverse()
    .filter(([low, high]) => (needed.has(low) || needed.has(high)) && needed.add(low).add(high));
  return kept.reverse().flat();
}
