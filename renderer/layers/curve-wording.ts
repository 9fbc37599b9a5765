import { extent } from 'd3';
import type { Curve } from '../../src-core/model/curve.ts';

/** "28.5 to 34": the least and the greatest value. */
export function describeSpread({ points }: Pick<Curve, 'points'>): string {
  const ends = extent(points, ([, value]) => value).map((value) => Number(value?.toFixed(1)));
  return [...new Set(ends)].join(' to ');
}

export const middleValue = ({ points }: Curve): number => Number(points[points.length >> 1][1].toFixed(2));
