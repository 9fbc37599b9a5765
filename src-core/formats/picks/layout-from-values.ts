// A table with no titles is known only by what its columns hold. Whatever is not plain from that is left unproposed,
// so that the user is asked.

import type { PickOptions } from '../../model/pick-import.ts';
import { sampleOf } from '../tables/cells.ts';
import { isNullValue, parseNumber } from '../tables/numbers.ts';
import { holdsNumbers, type Table } from '../tables/table.ts';
import type { Layout } from './dialect.ts';

interface Column {
  index: number;
  values: number[];
}

/** No record is this long in seconds, and no horizon this shallow in milliseconds. */
export const LONGEST_TIME_S = 20;
const SMALLEST_MAP_COORDINATE = 10_000;
const ORDER_DOUBT = 'With no titles, the first column is taken as the CDP, but only the second runs in order.';

const isWhole = ({ values }: Column) => values.every(Number.isInteger);
const isConstant = ({ values }: Column) => values.length > 1 && values.every((value) => value === values[0]);
const isCoordinate = ({ values }: Column) => values.every((value) => Math.abs(value) >= SMALLEST_MAP_COORDINATE);
const isInSeconds = ({ values }: Column) => values.every((value) => Math.abs(value) < LONGEST_TIME_S);
const isInOrder = ({ values }: Column) =>
  [1, -1].some((sign) => values.every((value, row) => row === 0 || sign * (value - values[row - 1]) > 0));
const meanOf = ({ values }: Column) => values.reduce((sum, value) => sum + value, 0) / values.length;

function numberColumns(table: Table): Column[] {
  const rows = sampleOf(table.rows);
  const indices = Array.from({ length: table.width }, (_, index) => index).filter((index) =>
    holdsNumbers(table, index),
  );
  return indices.map((index) => {
    const parsed = rows.map(({ cells }) => parseNumber(cells[index], table.decimalMarks[index]));
    return { index, values: parsed.filter((value): value is number => value !== undefined && !isNullValue(value)) };
  });
}

function twoColumnLayout(first: Column, second: Column, { cdpColumn, timeColumns }: PickOptions): Layout {
  const timeFirst = { cdp: second.index, times: [first.index] };
  const cdpFirst = { cdp: first.index, times: [second.index] };
  if (cdpColumn !== undefined) return cdpColumn - 1 === second.index ? timeFirst : cdpFirst;
  if (timeColumns !== undefined) return timeColumns[0] - 1 === first.index ? timeFirst : cdpFirst;
  if (isWhole(first)) {
    // Picks are usually listed along the line, while a horizon's times wander.
    const maySwap = isWhole(second) && isInOrder(second) && !isInOrder(first);
    return maySwap ? { ...cdpFirst, cdpDoubt: ORDER_DOUBT } : cdpFirst;
  }
  if (isInSeconds(first) && (isWhole(second) || !isInSeconds(second))) return { ...timeFirst, label: 'SU xpicker' };
  return {};
}

/** X and Y, and after them: a time (points); a line, a position and a time (Kingdom); or OpendTect's three. */
function mapLayout(x: Column, y: Column, after: Column[], textColumns: number[]): Layout {
  const coordinates = { x: x.index, y: y.index };
  if (after.length === 1) return { label: 'X, Y and time', coordinates, times: [after[0].index] };
  const hasLineNumber = after.length > 2 && after[0].index === y.index + 1 && isConstant(after[0]);
  if (x.index === 0 && after.length > 1 && (textColumns.includes(y.index + 1) || hasLineNumber)) {
    const [position, time] = after.slice(hasLineNumber ? 1 : 0);
    const cdpDoubt =
      'The position after the line name is taken as the CDP, but Kingdom may have written the shot point.';
    return {
      label: 'Kingdom 2D',
      coordinates,
      lineColumn: y.index + 1,
      cdp: position.index,
      cdpDoubt,
      times: [time.index],
    };
  }
  if (after.length === 3 && x.index > 0 && isWhole(after[0])) {
    return {
      label: 'OpendTect 2D',
      coordinates,
      horizonColumn: x.index > 1 ? x.index - 2 : undefined,
      lineColumn: x.index - 1,
      cdp: after[0].index,
      cdpDoubt: 'The trace number is taken as the CDP, which is right only if the line was loaded that way.',
      times: [after[2].index],
    };
  }
  return { coordinates };
}

function threeColumnLayout([first, second, third]: Column[]): Layout {
  const arePair = Math.abs(meanOf(second) - meanOf(third)) < 0.1 * Math.abs(meanOf(second));
  if (arePair && isWhole(first)) return { cdp: first.index, times: [second.index, third.index] };
  const areElevations = third.values.every((value) => value < 0);
  return areElevations ? mapLayout(first, second, [third], []) : {};
}

export function layoutFromValues(table: Table, options: PickOptions): Layout {
  const numbers = numberColumns(table);
  const textColumns = table.rows[0].cells.flatMap((cell, index) =>
    cell && !holdsNumbers(table, index) ? [index] : [],
  );
  const at = numbers.findIndex(
    (column, n) => n + 2 < numbers.length && isCoordinate(column) && isCoordinate(numbers[n + 1]),
  );
  if (at >= 0) return mapLayout(numbers[at], numbers[at + 1], numbers.slice(at + 2), textColumns);
  const horizonColumn = textColumns.length === 1 ? textColumns[0] : undefined;
  if (numbers.length === 2) return { ...twoColumnLayout(numbers[0], numbers[1], options), horizonColumn };
  return numbers.length === 3 ? threeColumnLayout(numbers) : {};
}
