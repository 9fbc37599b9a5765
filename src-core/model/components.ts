/** Component `ij` is source `i`, receiver `j`; 1 is x and 2 is y. Every list of four is in this order. */
export const COMPONENTS = ['11', '12', '21', '22'] as const;
export type Component = (typeof COMPONENTS)[number];

/** One value for each of 11, 12, 21 and 22. */
export type Four<T> = readonly [T, T, T, T];

export function mapFour<T, U>(four: readonly T[], convert: (value: T, index: number) => U): Four<U> {
  return [convert(four[0], 0), convert(four[1], 1), convert(four[2], 2), convert(four[3], 3)];
}
