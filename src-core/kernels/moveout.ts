import { copyArray } from './copy.ts';
import { muteTrace } from './mute-stack.ts';
import { fillSinc8Table, SINC8_TABLE_LENGTH } from './sinc8-table.ts';
import type { Workspace } from './workspace.ts';

interface MoveoutKernels {
  moveoutPositions(
    positions: number,
    timesSquared: number,
    slownessesSquared: number,
    count: number,
    offset: number,
    start: number,
    interval: number,
  ): void;
  lastOverstretched(positions: number, count: number, minSlope: number): number;
  invertPositions(inverse: number, positions: number, count: number, firstUsable: number): void;
  locateTaps(taps: number, rows: number, positions: number, count: number, trace: number, table: number): void;
  interpolateTaps(output: number, taps: number, rows: number, count: number, first: number): void;
}

export interface MoveoutSettings {
  sampleCount: number;
  intervalS: number;
  inverse: boolean;
  /** Everything above the last sample where input time grows more slowly than this against output time is muted. */
  minSlope: number;
  /** Length of the linear ramp after that mute. The inverse has none. */
  rampS: number;
  /** Mutes and ramps from sample 1 even where nothing is overstretched. */
  alwaysMute: boolean;
}

const PADDING = 16;
const float = Math.fround;

/** The zero-offset time of each sample, with the rounding that decides which velocity it gets. */
export const zeroOffsetTime = (sample: number, startS: number, intervalS: number): number =>
  float(float(sample * float(intervalS)) + float(startS));

/**
 * Hyperbolic moveout: output(t0) = input(sqrt(t0^2 + offset^2 / v(t0)^2)), or the inverse, by an 8-tap sinc.
 * Samples from beyond the trace are zero, and stretch changes no amplitude.
 */
export class Moveout {
  private readonly kernels: MoveoutKernels;
  private readonly table: Float32Array;
  private readonly trace: Float32Array;
  private readonly timesSquared: Float32Array;
  private readonly slownessesSquared: Float32Array;
  private readonly positions: Float32Array;
  private readonly taps: Float32Array;
  private readonly rows: Float32Array;
  private readonly ramp: Float32Array;
  private startS = 0;
  private offset = NaN;
  private firstKept = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly settings: MoveoutSettings,
  ) {
    const { sampleCount, intervalS, rampS, inverse } = settings;
    const perSample = () => workspace.floats(sampleCount + 4);
    this.kernels = workspace.kernels as MoveoutKernels;
    this.table = fillSinc8Table(workspace.floats(SINC8_TABLE_LENGTH));
    this.trace = workspace.floats(sampleCount + 2 * PADDING).subarray(PADDING, -PADDING);
    this.timesSquared = perSample();
    this.slownessesSquared = perSample();
    this.positions = perSample();
    this.taps = perSample();
    this.rows = perSample();
    const rampSamples = inverse ? 0 : float(float(rampS) / float(intervalS));
    this.ramp = workspace.floats(Math.min(Math.floor(rampSamples), sampleCount));
    for (let k = 0; k < this.ramp.length; k++) this.ramp[k] = (k + 1) / rampSamples;
  }

  /** One velocity for each sample of traces that begin at `startS`. */
  setVelocities(velocities: Float32Array, startS: number): void {
    for (let i = 0; i < this.settings.sampleCount; i++) {
      this.timesSquared[i] = zeroOffsetTime(i, startS, this.settings.intervalS) ** 2;
      this.slownessesSquared[i] = 1 / float(velocities[i] ** 2);
    }
    this.startS = startS;
    this.offset = NaN;
  }

  /** In place. */
  correct(samples: Float32Array, offset: number): void {
    if (offset !== this.offset) this.plan(offset);
    copyArray(this.workspace, samples, this.trace);
    this.kernels.interpolateTaps(
      this.at(samples),
      this.at(this.taps),
      this.at(this.rows),
      samples.length,
      this.firstKept,
    );
    if (this.firstKept > 0) muteTrace(this.workspace, samples, this.firstKept, this.ramp);
  }

  private plan(offset: number): void {
    const { kernels, settings } = this;
    const count = settings.sampleCount;
    const [taps, rows] = [this.at(this.taps), this.at(this.rows)];
    let positions = this.at(this.positions);
    const [times, slownesses] = [this.at(this.timesSquared), this.at(this.slownessesSquared)];
    kernels.moveoutPositions(positions, times, slownesses, count, offset, this.startS, settings.intervalS);
    const muted = kernels.lastOverstretched(positions, count, settings.minSlope) || Number(settings.alwaysMute);
    this.firstKept = muted;
    if (settings.inverse) {
      if (muted > 0) this.firstKept = Math.max(0, Math.min(Math.floor(float(1 + this.positions[muted])), count - 2));
      kernels.invertPositions(taps, positions, count, muted);
      positions = taps;
    }
    kernels.locateTaps(taps, rows, positions, count, this.at(this.trace), this.at(this.table));
    this.offset = offset;
  }

  private at(array: Float32Array): number {
    return this.workspace.addressOf(array);
  }
}
