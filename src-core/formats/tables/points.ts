import type { Point } from '../../model/curve.ts';
import { ShearstripError } from '../../model/errors.ts';

/** A point, and the line of the file that it came from. */
export interface ListedPoint {
  position: number;
  value: number;
  line: number;
}

export interface PointWording {
  file: string;
  /** "CDP", "Depth". */
  position: string;
  /** "times", "angles". */
  values: string;
  remedy: string;
}

/** Sorted by position, with exact repeats merged. Two values at one position are an error that gives both lines. */
export function orderPoints(listed: readonly ListedPoint[], wording: PointWording): Point[] {
  const sorted = listed.toSorted((a, b) => a.position - b.position);
  const kept = sorted.filter(({ position, value, line }, index) => {
    const before = sorted[index - 1];
    if (index === 0 || before.position !== position) return true;
    if (before.value === value) return false;
    throw new ShearstripError(
      'conflicting-rows',
      `${wording.position} ${position} has two ${wording.values}: ${before.value} on line ${before.line} and ${value} on line ${line}.`,
      wording.remedy,
      { file: wording.file },
    );
  });
  return kept.map(({ position, value }) => [position, value]);
}
