import { isMonotonic, type Point } from '../../model/curve.ts';
import { usageError } from '../../model/errors.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import type { Arguments } from '../arguments.ts';

export const toMs = (seconds: number): number => tidyNumber(seconds * 1000);

export function pairUp(positions: readonly number[], values: readonly number[], names: [string, string]): Point[] {
  if (positions.length !== values.length) {
    throw usageError(
      `${names[0]} has ${counted(positions.length, 'value')} and ${names[1]} has ${values.length}.`,
      'Give two lists of the same length.',
    );
  }
  const points = positions.map((position, index): Point => [position, values[index]]);
  if (isMonotonic(points)) return points;
  throw usageError('The values go both up and down.', 'List them in rising or in falling order.', names[0]);
}

/** Two lists, of positions and of times in seconds, as `[position, ms]` pairs. */
export function timeCurve(args: Arguments, positions: string, times: string): Point[] {
  return pairUp(args.numbers(positions), args.numbers(times).map(toMs), [positions, times]);
}
