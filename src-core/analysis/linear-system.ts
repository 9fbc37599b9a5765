export type Matrix = Float64Array[];

export const zeroMatrix = (rows: number, columns = rows): Matrix =>
  Array.from({ length: rows }, () => new Float64Array(columns));

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

export const times = (matrix: Matrix, vector: ArrayLike<number>): Float64Array =>
  Float64Array.from(matrix, (row) => dot(row, vector));

/** B M B', for a symmetric M. */
export function congruent(basis: Matrix, matrix: Matrix): Matrix {
  return basis.map((row) => times(basis, times(matrix, row)));
}

/** Keeps a parameter that the data say nothing about from making the system singular. */
const LEAST_PIVOT = 1e-12;

/** Factors a symmetric, positive matrix by Cholesky's method, its diagonal raised by the share `damping`. */
export function solverFor(matrix: Matrix, damping = 0): (right: ArrayLike<number>) => Float64Array {
  const size = matrix.length;
  const lower = zeroMatrix(size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      lower[row][column] = (matrix[row][column] - dot(lower[row], lower[column])) / lower[column][column];
    }
    const diagonal = matrix[row][row] * (1 + damping);
    lower[row][row] = Math.sqrt(Math.max(diagonal - dot(lower[row], lower[row]), LEAST_PIVOT * (diagonal + 1)));
  }
  return (right) => {
    const solution = new Float64Array(size);
    for (let row = 0; row < size; row++) solution[row] = (right[row] - dot(lower[row], solution)) / lower[row][row];
    for (let row = size - 1; row >= 0; row--) {
      solution[row] /= lower[row][row];
      for (let above = 0; above < row; above++) solution[above] -= lower[row][above] * solution[row];
    }
    return solution;
  };
}

/** The least-squares line through the points. Its slope is zero where they share one x. */
export function fitLine(xs: readonly number[], ys: readonly number[]) {
  const [meanX, meanY] = [xs, ys].map((values) => values.reduce((sum, value) => sum + value, 0) / values.length);
  const offsets = xs.map((x) => x - meanX);
  const spread = dot(offsets, offsets);
  const slope = spread > 0 ? dot(offsets, ys) / spread : 0;
  const valueAt = (x: number) => meanY + slope * (x - meanX);
  const variance = ys.reduce((sum, y, at) => sum + (y - valueAt(xs[at])) ** 2, 0) / Math.max(1, xs.length - 2);
  const errorAt = (x: number) => Math.sqrt(variance * (1 / xs.length + (spread > 0 ? (x - meanX) ** 2 / spread : 0)));
  return { slope, valueAt, errorAt };
}
