import type { TraceBlock } from '../model/traces.ts';
import { SINC_TAPS, SINC_TAPS_BEFORE, sincWeights, splitShift } from './sinc.ts';
import type { Workspace } from './workspace.ts';

interface ShiftKernels {
  filter16(from: number, to: number, count: number, weights: number): void;
  copyBytes(from: number, to: number, byteCount: number): void;
}

/** A positive shift is an advance: out(t) = in(t + shift). Samples that come from beyond the trace are zero. */
export interface Shifter {
  /** In place. `samples` must lie in the workspace. */
  advance(samples: Float32Array, shiftSamples: number): void;
  /** A whole-sample shift moves the stored bytes, and so is exact for every sample type. */
  advanceTrace(block: TraceBlock, trace: number, shiftSamples: number): void;
}

/** Moves the elements of an array `count` places toward its start, and fills with zeros. */
export function advanceElements(array: Float32Array | Uint8Array, count: number): void {
  const moved = Math.min(Math.abs(count), array.length);
  if (count > 0) array.copyWithin(0, moved).fill(0, array.length - moved);
  else array.copyWithin(moved, 0).fill(0, 0, moved);
}

export function createShifter(workspace: Workspace, sampleCount: number): Shifter {
  const kernels = workspace.kernels as ShiftKernels;
  const weights = workspace.floats(SINC_TAPS);
  // The trace, between two margins that stay zero.
  const padded = workspace.addressOf(workspace.floats(sampleCount + 2 * SINC_TAPS)) + 4 * SINC_TAPS;
  let weightedFraction = NaN;

  function advance(samples: Float32Array, shiftSamples: number): void {
    const { whole, fraction } = splitShift(shiftSamples);
    if (fraction === 0) return advanceElements(samples, whole);
    if (fraction !== weightedFraction) sincWeights((weightedFraction = fraction), weights);
    const address = workspace.addressOf(samples);
    kernels.copyBytes(address, padded, 4 * sampleCount);
    // Output sample i is drawn from time i + shift, which lies within a sample of the trace for i in [first, end).
    const first = Math.min(sampleCount, Math.max(0, -whole - 1));
    const end = Math.max(first, Math.min(sampleCount, sampleCount - whole));
    const from = padded + 4 * (first + whole - SINC_TAPS_BEFORE);
    if (end > first) kernels.filter16(from, address + 4 * first, end - first, weights.byteOffset);
    if (first > 0) samples.fill(0, 0, first);
    if (end < sampleCount) samples.fill(0, end);
  }

  return {
    advance,
    advanceTrace(block, trace, shiftSamples) {
      const { whole, fraction } = splitShift(shiftSamples);
      if (fraction !== 0) advance(block.editSamples(trace), shiftSamples);
      else if (whole !== 0) block.advanceWholeSamples(trace, whole);
    },
  };
}
