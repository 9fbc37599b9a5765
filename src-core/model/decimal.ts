export const PLAIN_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A finite decimal number and nothing else: `Number` would also take an empty string, `0x10` or `Infinity`. */
export function parseDecimal(text: string): number | undefined {
  const value = PLAIN_DECIMAL.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
