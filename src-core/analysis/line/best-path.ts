import { maxIndex } from 'd3';

/** One column from each row, such that the total score less `price` for each column moved is greatest (Viterbi). */
export function bestPath(rows: readonly Float64Array[], price: number): Int32Array {
  const path = new Int32Array(rows.length);
  if (rows.length === 0) return path;
  const columns = rows[0].length;
  const totals = new Float64Array(columns);
  const cameFrom = new Int32Array(rows.length * columns);
  rows.forEach((scores, row) => {
    const origins = cameFrom.subarray(row * columns, (row + 1) * columns);
    const relax = (to: number, from: number) => {
      if (totals[from] - price <= totals[to]) return;
      totals[to] = totals[from] - price;
      origins[to] = origins[from];
    };
    for (let column = 0; column < columns; column++) origins[column] = column;
    for (let column = 1; column < columns; column++) relax(column, column - 1);
    for (let column = columns - 2; column >= 0; column--) relax(column, column + 1);
    for (let column = 0; column < columns; column++) totals[column] += scores[column];
  });
  path[rows.length - 1] = Math.max(0, maxIndex(totals));
  for (let row = rows.length - 1; row > 0; row--) path[row - 1] = cameFrom[row * columns + path[row]];
  return path;
}

/** The top of the parabola through a column and its neighbours, at most one column away. */
export function refinePeak(scores: Float64Array, column: number): number {
  if (column < 1 || column > scores.length - 2) return column;
  const bend = 2 * scores[column] - scores[column - 1] - scores[column + 1];
  if (!(bend > 0)) return column;
  return column + Math.max(-1, Math.min(1, (scores[column + 1] - scores[column - 1]) / (2 * bend)));
}
