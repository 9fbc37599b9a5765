import * as z from 'zod';
import { turnDegrees } from './angles.ts';
import { LIMITS } from './limits.ts';

/** `[position, value]` pairs in order of strictly rising position. */
export const pointsSchema = z
  .array(z.tuple([z.number(), z.number()]))
  .min(1)
  .max(LIMITS.tableRows)
  .refine((points) => points.every(([position], index) => index === 0 || position > points[index - 1][0]), {
    error: 'positions must rise, with no repeats',
  });
export type Point = [position: number, value: number];

/** Positions may rise or fall, and repeat, but not turn back. */
export function isMonotonic(points: readonly Readonly<Point>[]): boolean {
  const steps = points.slice(1).map(([position], index) => position - points[index][0]);
  return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
}

/** `[position, value]` pairs as the old programs take them, where a repeated position makes a step. */
export const monotonicPointsSchema = z
  .array(z.tuple([z.number(), z.number()]))
  .min(1)
  .max(LIMITS.tableRows)
  .refine(isMonotonic, { error: 'positions must all rise or all fall' });

/** A value that varies along a line (by CDP) or down a well (by depth in metres). */
export const curveSchema = z.strictObject({ along: z.enum(['cdp', 'depth']), points: pointsSchema });
export type Curve = z.infer<typeof curveSchema>;

/** A horizon's picks are `[cdp, time in ms]`. */
export const horizonSchema = z.strictObject({ name: z.string(), picks: pointsSchema });
export type Horizon = z.infer<typeof horizonSchema>;

/** Linear between points; beyond the ends their values are held. */
export function interpolate(points: readonly Readonly<Point>[], position: number): number {
  let low = 0;
  let high = points.length - 1;
  if (position <= points[low][0]) return points[low][1];
  if (position >= points[high][0]) return points[high][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle][0] <= position) low = middle;
    else high = middle;
  }
  const before = points[low];
  const after = points[high];
  return before[1] + ((after[1] - before[1]) * (position - before[0])) / (after[0] - before[0]);
}

/**
 * Moves each angle by whole periods so that it is the shorter turn from the one before. Interpolating the result
 * never passes the long way round and never flips polarity: 170, 10 becomes 170, 190.
 */
export function unwrapAngles(points: readonly Readonly<Point>[], periodDeg = 180): Point[] {
  let previous = points[0][1];
  return points.map(([position, degrees]) => {
    previous += turnDegrees(previous, degrees, periodDeg);
    return [position, previous];
  });
}
