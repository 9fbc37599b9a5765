export interface Random {
  /** Uniform in [low, high). */
  between(low: number, high: number): number;
  /** Uniform over the whole numbers from `low` to `high`, both included. */
  integer(low: number, high: number): number;
  /** Mean 0, standard deviation 1. */
  normal(): number;
}

/** A counter passed through an integer hash, so that neighbouring seeds and streams are unrelated. */
export function createRandom(seed: number, stream = 0): Random {
  let counter = scramble(scramble(seed) + stream);
  const unit = () => {
    counter = (counter + 0x9e3779b9) | 0;
    return (scramble(counter) + 0.5) / 2 ** 32;
  };
  return {
    between: (low, high) => low + (high - low) * unit(),
    integer: (low, high) => low + Math.floor((high - low + 1) * unit()),
    normal: () => Math.sqrt(-2 * Math.log(unit())) * Math.cos(2 * Math.PI * unit()),
  };
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
