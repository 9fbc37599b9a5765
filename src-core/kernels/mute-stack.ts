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
  const sums = Array.from({ length: componentCount }, () => workspace.floats(count));
  const fold = workspace.floats(count);
  const ones = workspace.floats(count).fill(1);
  const addTo = (sum: Float32Array, samples: Float32Array, start: number) =>
    kernels.addWeighted(at(sum), at(samples), count, start, at(taper), taper.length);
  return {
    add(components, start) {
      let firstLive = count;
      for (const samples of components) firstLive = kernels.firstLiveSample(at(samples), firstLive, start);
      components.forEach((samples, component) => addTo(sums[component], samples, firstLive));
      addTo(fold, ones, firstLive);
    },
    finish(outputs) {
      outputs.forEach((output, component) => kernels.divideByFold(at(output), at(sums[component]), at(fold), count));
      for (const total of [...sums, fold]) muteTrace(workspace, total, count, taper);
    },
  };
}
