/** RSF numbers the axes along which traces lie from 2 to 9, fastest first; time is axis 1. */
export const AXIS_NUMBERS = [2, 3, 4, 5, 6, 7, 8, 9];

/** One axis of a grid of traces: cell i holds the trace whose header word `label` is origin + i * step. */
export interface MappedAxis {
  label: string;
  size: number;
  origin: number;
  step: number;
}

/** How far from a cell a value may lie, as a fraction of the step. */
const TOLERANCE = 0.01;

/** The index of the cell that `value` lands on, or undefined if it is outside the axis or between cells. */
export function cellOf({ size, origin, step }: Omit<MappedAxis, 'label'>, value: number): number | undefined {
  const position = (value - origin) / step;
  const index = Math.round(position) + 0;
  return Math.abs(position - index) <= TOLERANCE && index >= 0 && index < size ? index : undefined;
}
