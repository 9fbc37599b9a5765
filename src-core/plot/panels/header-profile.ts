import { bisectLeft, bisectRight, ticks } from 'd3';
import { tidyNumber } from '../../model/wording.ts';
import { clamp, visibleColumns, type Viewport } from './viewport.ts';

/** A header word's value at a column. */
export type ColumnValues = (column: number) => number;

/** A header word across the view: `[column, value]`, at no more columns than a panel can show. */
export type Profile = readonly (readonly [column: number, value: number])[];

const MOST_PROFILE_POINTS = 400;

/** It reaches one column beyond the view where there is one, so that lines run to the edge. */
export function profileOf(valueAt: ColumnValues, view: Viewport, columnCount: number): Profile {
  const [first, last] = visibleColumns(view).map((edge, side) => clamp(edge + 2 * side - 1, 0, columnCount - 1));
  const stride = Math.max(1, Math.ceil((last - first) / MOST_PROFILE_POINTS));
  const profile: [number, number][] = [];
  for (let column = first - (first % stride); column < last; column += stride) profile.push([column, valueAt(column)]);
  profile.push([last, valueAt(last)]);
  return profile;
}

/** For each of the rising `values` that the profile passes, by its index, the first column at which it does. */
export function locateValues(profile: Profile, values: readonly number[]): Map<number, number> {
  const found = new Map<number, number>();
  profile.forEach(([column, value], at) => {
    const [nextColumn, next] = profile.at(at + 1) ?? [column, value];
    const end = bisectRight(values, Math.max(value, next));
    for (let index = bisectLeft(values, Math.min(value, next)); index < end; index++) {
      const fraction = next === value ? 0 : (values[index] - value) / (next - value);
      if (!found.has(index)) found.set(index, column + fraction * (nextColumn - column));
    }
  });
  return found;
}

/**
 * About `count` labels as `[column, value]`: round values where the word runs one way across the view, and otherwise
 * whatever it holds at evenly spaced columns.
 */
export function profileTicks(profile: Profile, valueAt: ColumnValues, count: number): [number, number][] {
  const [[firstColumn, first], [lastColumn, last]] = [profile[0], profile[profile.length - 1]];
  const direction = Math.sign(last - first);
  const runsOneWay = profile.every(([, value], at) => at === 0 || (value - profile[at - 1][1]) * direction >= 0);
  if (direction === 0 || !runsOneWay) {
    const columns = ticks(firstColumn, lastColumn, count).filter(Number.isInteger);
    return columns.map((column) => [column, tidyNumber(valueAt(column))]);
  }
  const isWhole = profile.every(([, value]) => Number.isInteger(value));
  const round = ticks(Math.min(first, last), Math.max(first, last), count).filter(
    (value) => !isWhole || Number.isInteger(value),
  );
  return [...locateValues(profile, round)].map(([index, column]) => [column, round[index]]);
}
