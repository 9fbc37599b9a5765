const TAPS = 8;
const STEPS = 512;
/** The fraction of Nyquist up to which the error is least. */
const BAND = 0.066 + 0.265 * Math.log(TAPS);

export const SINC8_TABLE_LENGTH = (STEPS + 1) * TAPS;

const sinc = (u: number): number => (u === 0 ? 1 : Math.sin(Math.PI * u) / (Math.PI * u));

/** Gauss-Jordan elimination, which needs no pivoting because the matrix is positive definite. */
function invertNormalMatrix(): number[][] {
  const rows = Array.from({ length: TAPS }, (_, i) =>
    Array.from({ length: 2 * TAPS }, (_, j) => (j < TAPS ? sinc(BAND * (i - j)) : Number(j - TAPS === i))),
  );
  for (let pivot = 0; pivot < TAPS; pivot++) {
    const scaled = rows[pivot].map((value) => value / rows[pivot][pivot]);
    for (let i = 0; i < TAPS; i++) {
      const factor = rows[i][pivot];
      rows[i] = i === pivot ? scaled : rows[i].map((value, j) => value - factor * scaled[j]);
    }
  }
  return rows.map((row) => row.slice(TAPS));
}

/**
 * The least-squares 8-tap interpolator of Madagascar and Seismic Unix. Row r gives the value r/512 of a sample after
 * tap 3: it solves sum_j sinc(BAND (i - j)) row[j] = sinc(BAND (3 - i + r/512)). `table` must come zeroed.
 */
export function fillSinc8Table(table: Float32Array): Float32Array {
  const inverse = invertNormalMatrix();
  const wanted = new Float64Array(TAPS);
  for (let row = 1; row < STEPS; row++) {
    for (let i = 0; i < TAPS; i++) wanted[i] = sinc(BAND * (3 - i + row / STEPS));
    for (let j = 0; j < TAPS; j++) {
      let weight = 0;
      for (let i = 0; i < TAPS; i++) weight += inverse[j][i] * wanted[i];
      table[row * TAPS + j] = weight;
    }
  }
  table[3] = 1;
  table[STEPS * TAPS + 4] = 1;
  return table;
}
