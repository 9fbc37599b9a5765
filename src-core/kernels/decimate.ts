import type { Four } from '../model/components.ts';

export interface CellShape {
  columns: number;
  rows: number;
  firstSample: number;
  sampleStep: number;
}

const finiteOrZero = (value: number) => (Number.isFinite(value) ? value : 0);

/**
 * Keeps from each cell the one sample with the greatest 11² + 12² + 21² + 22². No rotation changes that sum, so a
 * coarse picture rotates as the data would. Values that are not finite are counted, and taken as zero.
 */
export class Decimator {
  /** Row by row, with the four components side by side. */
  readonly values: Float32Array<ArrayBuffer>;
  nonFinite = 0;
  /** Column by column. */
  private readonly energies: Float64Array;

  constructor(private readonly shape: CellShape) {
    this.values = new Float32Array(4 * shape.columns * shape.rows);
    this.energies = new Float64Array(shape.columns * shape.rows);
  }

  add(column: number, traces: Four<Float32Array>): void {
    const { columns, rows, firstSample, sampleStep } = this.shape;
    const { energies, values } = this;
    const [d11, d12, d21, d22] = traces;
    for (let row = 0, at = firstSample; row < rows; row++) {
      let most = energies[column * rows + row];
      let best = -1;
      for (const end = Math.min(d11.length, at + sampleStep); at < end; at++) {
        let energy = d11[at] * d11[at] + d12[at] * d12[at] + d21[at] * d21[at] + d22[at] * d22[at];
        if (energy <= most) continue;
        if (!(energy < Infinity)) energy = this.finiteEnergy(traces, at);
        if (energy <= most) continue;
        most = energy;
        best = at;
      }
      if (best < 0) continue;
      energies[column * rows + row] = most;
      const cell = 4 * (row * columns + column);
      values[cell] = finiteOrZero(d11[best]);
      values[cell + 1] = finiteOrZero(d12[best]);
      values[cell + 2] = finiteOrZero(d21[best]);
      values[cell + 3] = finiteOrZero(d22[best]);
    }
  }

  private finiteEnergy(traces: Four<Float32Array>, at: number): number {
    let energy = 0;
    for (const trace of traces) {
      if (Number.isFinite(trace[at])) energy += trace[at] ** 2;
      else this.nonFinite++;
    }
    return energy;
  }
}
