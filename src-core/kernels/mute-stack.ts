import type { Workspace } from './workspace.ts';

interface MuteStackKernels {
  muteSamples(samples: number, count: number, start: number, taper: number, taperCount: number): void;
  firstLiveSample(samples: number, count: number, start: number): number;
  addWeighted(sum: number, samples: number, count: number, start: number, taper: number, taperCount: number): void;
  divideByFold(output: number, sum: number, fold: number, count: number): void;
}

/** sin^2((k + 1) pi / (2 length)), which ends on 1. Only as much of it as a trace can use is computed. */
export function sineTaper(workspace: Workspace, length: number, sampleCount: number): Float32Array {
  const taper = workspace.floats(Math.min(length, sampleCount));
  for (let k = 0; k < taper.length; k++) taper[k] = Math.fround(Math.sin(((k + 1) * Math.PI) / (2 * length))) ** 2;
  return taper;
}

/** Zeroes the samples before `start`, which is from 0 to their number, and multiplies the next ones by `taper`. */
export function muteTrace(workspace: Workspace, samples: Float32Array, start: number, taper: Float32Array): void {
  const kernels = workspace.kernels as MuteStackKernels;
  kernels.muteSamples(workspace.addressOf(samples), samples.length, start, workspace.addressOf(taper), taper.length);
}

export interface Stacker {
  /** Adds one station from its first live sample at or after `start`, where the taper begins. */
  add(components: readonly Float32Array[], start: number): void;
  /** Writes sum / max(fold, 1) for each component, and starts afresh. */
  finish(outputs: readonly Float32Array[]): void;
}

/** A station is live from its first non-zero sample in any component, so that all of them share one fold. */
export function createStacker(
  workspace: Workspace,
  componentCount: number,
  count: number,
  taper: Float32Array,
): Stacker {
  const kernels = workspace.kernels as MuteStackKernels;
  const at = (array: Float32Array) => workspace.addressOf(array);
  const sums = Array.from({ length: componentCount }, () => at(workspace.floats(count)));
  const [fold, ones, weights] = [workspace.floats(count), workspace.floats(count).fill(1), taper].map(at);
  return {
    add(components, start) {
      const traces = components.map(at);
      const firstLive = traces.reduce((first, trace) => kernels.firstLiveSample(trace, first, start), count);
      traces.forEach((trace, index) =>
        kernels.addWeighted(sums[index], trace, count, firstLive, weights, taper.length),
      );
      kernels.addWeighted(fold, ones, count, firstLive, weights, taper.length);
    },
    finish(outputs) {
      outputs.forEach((output, index) => kernels.divideByFold(at(output), sums[index], fold, count));
      for (const total of [...sums, fold]) kernels.muteSamples(total, count, count, weights, 0);
    },
  };
}
