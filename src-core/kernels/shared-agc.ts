import type { Four } from '../model/components.ts';

/** Windows this far below a station's loudest (60 dB) are not raised further: they hold rounding, not signal. */
const QUIETEST_ENERGY_SHARE = 1e-6;

/**
 * One gain for all four components: 1 / rms of the four-component amplitude over `2 * halfWidth + 1` samples, fewer at
 * the ends. It keeps their ratios, and no rotation changes it. Samples that are not finite count as zero.
 * The returned function reuses its result.
 */
export function createSharedAgc(sampleCount: number, halfWidth: number): (traces: Four<Float32Array>) => Float64Array {
  const width = 2 * halfWidth + 1;
  const [gains, fromBlockStart, toBlockEnd] = [0, 1, 2].map(() => new Float64Array(sampleCount));

  // A window is the tail of one block and the head of the next. A running sum would never recover from a huge spike.
  return ([d11, d12, d21, d22]) => {
    for (let start = 0; start < sampleCount; start += width) {
      const end = Math.min(sampleCount, start + width);
      for (let at = start, sum = 0; at < end; at++) {
        const energy = d11[at] * d11[at] + d12[at] * d12[at] + d21[at] * d21[at] + d22[at] * d22[at];
        toBlockEnd[at] = energy < Infinity ? energy : 0;
        fromBlockStart[at] = sum += toBlockEnd[at];
      }
      for (let at = end - 2; at >= start; at--) toBlockEnd[at] += toBlockEnd[at + 1];
    }
    let loudest = 0;
    for (let at = 0; at < sampleCount; at++) {
      const first = Math.max(0, at - halfWidth);
      const last = Math.min(sampleCount - 1, at + halfWidth);
      const nextBlock = first - (first % width) + width;
      const tail = first === 0 ? fromBlockStart[Math.min(last, width - 1)] : toBlockEnd[first];
      gains[at] = (tail + (last >= nextBlock ? fromBlockStart[last] : 0)) / (last - first + 1);
      if (gains[at] > loudest) loudest = gains[at];
    }
    const floor = loudest * QUIETEST_ENERGY_SHARE || Infinity;
    for (let at = 0; at < sampleCount; at++) gains[at] = 1 / Math.sqrt(gains[at] > floor ? gains[at] : floor);
    return gains;
  };
}
