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

/** Where each output sample's taps and weights lie, as addresses, for one offset. */
interface Plan {
  taps: number;
  rows: number;
  firstKept: number;
}

const PADDING = 16;
/** Offsets mostly repeat from gather to gather, and planning one costs as much as correcting a trace. */
const KEPT_PLAN_BYTES = 4 * 2 ** 20;
const MOST_KEPT_PLANS = 256;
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
  private readonly trace: Float32Array;
  private readonly timesSquared: Float32Array;
  private readonly slownessesSquared: Float32Array;
  private readonly positions: Float32Array;
  private readonly ramp: Float32Array;
  private readonly addresses: Record<'table' | 'trace' | 'times' | 'slownesses' | 'positions', number>;
  /** Taken in turn by each new offset. Once all are in use, only the last is replaced. */
  private readonly slots: Plan[];
  private readonly plans = new Map<number, Plan>();
  private latestOffset = NaN;
  private startS = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly settings: MoveoutSettings,
  ) {
    const { sampleCount, intervalS, rampS, inverse } = settings;
    const at = (array: Float32Array) => workspace.addressOf(array);
    const perSample = () => workspace.floats(sampleCount + 4);
    this.kernels = workspace.kernels as MoveoutKernels;
    this.trace = workspace.floats(sampleCount + 2 * PADDING).subarray(PADDING, -PADDING);
    this.timesSquared = perSample();
    this.slownessesSquared = perSample();
    this.positions = perSample();
    this.addresses = {
      table: at(fillSinc8Table(workspace.floats(SINC8_TABLE_LENGTH))),
      trace: at(this.trace),
      times: at(this.timesSquared),
      slownesses: at(this.slownessesSquared),
      positions: at(this.positions),
    };
    const slotCount = Math.min(MOST_KEPT_PLANS, Math.ceil(KEPT_PLAN_BYTES / (8 * sampleCount)));
    this.slots = Array.from({ length: slotCount }, () => ({
      taps: at(perSample()),
      rows: at(perSample()),
      firstKept: 0,
    }));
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
    this.plans.clear();
  }

  /** In place. */
  correct(samples: Float32Array, offset: number): void {
    const { workspace } = this;
    const { taps, rows, firstKept } = this.planFor(Math.abs(offset));
    copyArray(workspace, samples, this.trace);
    this.kernels.interpolateTaps(workspace.addressOf(samples), taps, rows, samples.length, firstKept);
    if (firstKept > 0) muteTrace(workspace, samples, firstKept, this.ramp);
  }

  private planFor(offset: number): Plan {
    const { plans, slots } = this;
    const known = plans.get(offset);
    if (known) return known;
    if (plans.size === slots.length) plans.delete(this.latestOffset);
    const plan = slots[plans.size];
    this.fill(plan, offset);
    plans.set(offset, plan);
    this.latestOffset = offset;
    return plan;
  }

  private fill(plan: Plan, offset: number): void {
    const { kernels } = this;
    const { sampleCount: count, intervalS, minSlope, alwaysMute, inverse } = this.settings;
    const { table, trace, times, slownesses, positions } = this.addresses;
    kernels.moveoutPositions(positions, times, slownesses, count, offset, this.startS, intervalS);
    const muted = kernels.lastOverstretched(positions, count, minSlope) || Number(alwaysMute);
    plan.firstKept = muted;
    if (inverse) {
      if (muted > 0) plan.firstKept = Math.max(0, Math.min(Math.floor(float(1 + this.positions[muted])), count - 2));
      kernels.invertPositions(plan.taps, positions, count, muted);
    }
    kernels.locateTaps(plan.taps, plan.rows, inverse ? plan.taps : positions, count, trace, table);
  }
}
