export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export const mean = (values: readonly number[]): number => sum(values) / values.length;

/** NaN for no values. */
export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The standard deviation that the median size of the values implies, were they Gaussian about zero. */
export const robustDeviation = (values: readonly number[]): number => 1.4826 * median(values.map(Math.abs));

/** The values within `reach` places of `index`. */
export function around<T>(values: readonly T[], index: number, reach: number): T[] {
  return values.slice(Math.max(0, index - reach), index + reach + 1);
}
