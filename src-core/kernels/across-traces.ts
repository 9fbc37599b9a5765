import { copyArray } from './copy.ts';
import { medianNetwork } from './median-network.ts';
import { createShifter, type Shifter } from './shift.ts';
import type { Workspace } from './workspace.ts';

interface AcrossTraceKernels {
  subtractSamples(output: number, samples: number, estimate: number, count: number): void;
  mixRows(estimate: number, rows: number, rowCount: number, weights: number, count: number): void;
  medianOfRows(
    estimate: number,
    rows: number,
    rowCount: number,
    network: number,
    pairCount: number,
    tiles: number,
    sources: number,
    count: number,
  ): void;
  vectorMedianOfRows(
    estimate: number,
    rows: number,
    rowCount: number,
    stride: number,
    members: number,
    count: number,
  ): void;
}

const TILE_SAMPLES = 32;
/** Of a sample. Anything less is rounding in the curve. */
const LEAST_FRACTION = 1e-3;

/**
 * Slots for the stations of a sliding window, and their mix or median. `store` the stations, `choose` the neighbours with
 * their shifts, call `mix` or `median`, then copy or subtract the estimate. Samples from beyond a trace are zero.
 */
export class Neighbours {
  /** Each by slot, then by component. `shifted` holds the rows whose shift is not whole. */
  private readonly slots: Float32Array[][];
  private readonly shifted: Float32Array[][];
  private readonly estimates: Float32Array[];
  private readonly shifter: Shifter;
  private readonly kernels: AcrossTraceKernels;
  private readonly strideBytes: number;
  private readonly rows: Int32Array;
  private readonly weights: Float32Array;
  private readonly tiles: Float32Array;
  private readonly sources: Int32Array;
  private readonly networks = new Map<number, Int32Array>();
  private chosen = 0;

  constructor(
    private readonly workspace: Workspace,
    width: number,
    componentCount: number,
    private readonly sampleCount: number,
  ) {
    // A trace's length of zeros lies on each side of every row, so that a shift is only a change of address.
    const gap = sampleCount + TILE_SAMPLES;
    const stride = Math.ceil((sampleCount + gap) / 16) * 16;
    const store = workspace.floats(gap + (2 * width + 1) * componentCount * stride);
    const station = (slot: number) =>
      Array.from({ length: componentCount }, (_, component) => {
        const start = gap + (slot * componentCount + component) * stride;
        return store.subarray(start, start + sampleCount);
      });
    this.slots = Array.from({ length: width }, (_, slot) => station(slot));
    this.shifted = Array.from({ length: width }, (_, row) => station(width + row));
    // The kernels write a little past an estimate, so it comes last, where no row's zeros follow it.
    this.estimates = station(2 * width);
    this.shifter = createShifter(workspace, sampleCount);
    this.kernels = workspace.kernels as AcrossTraceKernels;
    this.strideBytes = 4 * stride;
    this.rows = workspace.integers(width);
    this.weights = workspace.floats(width);
    this.tiles = workspace.floats(width * TILE_SAMPLES);
    this.sources = workspace.integers(width);
  }

  store(slot: number, component: number, samples: Float32Array): void {
    copyArray(this.workspace, samples, this.slots[slot][component]);
  }

  /** Sample j of the estimate will draw on sample j + shift of this slot. A slot may be chosen more than once. */
  choose(slot: number, shift: number, weight = 1): void {
    const whole = Math.round(shift);
    if (Math.abs(shift - whole) < LEAST_FRACTION) {
      const withinZeros = Math.max(-this.sampleCount, Math.min(this.sampleCount, whole));
      this.rows[this.chosen] = this.at(this.slots[slot][0]) + 4 * withinZeros;
    } else {
      this.shifted[this.chosen].forEach((samples, component) => {
        copyArray(this.workspace, this.slots[slot][component], samples);
        this.shifter.advance(samples, shift);
      });
      this.rows[this.chosen] = this.at(this.shifted[this.chosen][0]);
    }
    this.weights[this.chosen++] = weight;
  }

  /** The sum of the chosen rows, each times its weight over `divisor`. */
  mix(divisor: number): void {
    const { rows, weights, chosen } = this;
    for (let k = 0; k < chosen; k++) weights[k] /= divisor;
    for (const estimate of this.estimates) {
      this.kernels.mixRows(this.at(estimate), this.at(rows), chosen, this.at(weights), this.sampleCount);
      for (let k = 0; k < chosen; k++) rows[k] += this.strideBytes;
    }
    this.chosen = 0;
  }

  /** Of one component, the median; of four, the vector median, whose ties go to the row chosen first. */
  median(): void {
    const { kernels, chosen, sampleCount } = this;
    const [estimate, rows, tiles] = [this.at(this.estimates[0]), this.at(this.rows), this.at(this.tiles)];
    if (this.estimates.length === 1) {
      const network = this.networkFor(chosen);
      const sources = this.at(this.sources);
      kernels.medianOfRows(estimate, rows, chosen, this.at(network), network.length / 2, tiles, sources, sampleCount);
    } else {
      kernels.vectorMedianOfRows(estimate, rows, chosen, this.strideBytes, tiles, sampleCount);
    }
    this.chosen = 0;
  }

  copyEstimate(component: number, output: Float32Array): void {
    copyArray(this.workspace, this.estimates[component], output);
  }

  /** output = the station in `slot` minus the estimate. */
  subtractEstimate(slot: number, component: number, output: Float32Array): void {
    const [samples, estimate] = [this.slots[slot][component], this.estimates[component]];
    this.kernels.subtractSamples(this.at(output), this.at(samples), this.at(estimate), this.sampleCount);
  }

  private networkFor(rowCount: number): Int32Array {
    let network = this.networks.get(rowCount);
    if (!network) {
      const pairs = medianNetwork(rowCount);
      network = this.workspace.integers(pairs.length);
      network.set(pairs);
      this.networks.set(rowCount, network);
    }
    return network;
  }

  private at(array: ArrayBufferView): number {
    return this.workspace.addressOf(array);
  }
}
