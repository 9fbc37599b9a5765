import { advanceSamples } from '../../kernels/sinc.ts';
import type { Horizontals } from '../../model/split/split.ts';

/** Read on either side of the furthest shift: room for the interpolator, and for a smoothing filter to settle. */
export const SPARE_SAMPLES = 32;
/** Shifts are rounded to this part of a sample, so that equal fractions are recognised. */
const PHASES = 2 ** 16;
/** Bounds the memory held by interpolated copies. */
const MOST_KEPT_SAMPLES = 2 ** 21;

/** A window whose contents can be slid in time: the record is shifted first, and the window is cut afterwards. */
export interface SlidingWindow {
  count: number;
  /** out(t) = in(t + samples). Beyond the record, each component rests at its mean in the window. */
  advanced(samples: number): Horizontals;
}

export function meanOf(samples: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < samples.length; index++) sum += samples[index];
  return sum / samples.length;
}

function cutWithMargin(samples: Float64Array, first: number, count: number, margin: number): Float64Array {
  const mean = meanOf(samples.subarray(first, first + count));
  const cut = new Float64Array(count + 2 * margin);
  const end = Math.min(samples.length, first + count + margin);
  for (let at = Math.max(0, first - margin); at < end; at++) cut[at - first + margin] = samples[at] - mean;
  return cut;
}

/** The shifts of a search share a few fractions of a sample, so each fraction is interpolated only once. */
export function createSlidingWindow(
  record: Horizontals,
  first: number,
  count: number,
  reach: number,
  smooth?: (samples: Float64Array) => void,
): SlidingWindow {
  const margin = Math.ceil(reach) + SPARE_SAMPLES;
  const north = cutWithMargin(record.north, first, count, margin);
  const east = cutWithMargin(record.east, first, count, margin);
  smooth?.(north);
  smooth?.(east);
  const byPhase = new Map<number, Horizontals>([[0, { north, east }]]);

  function atPhase(phase: number): Horizontals {
    const shifted = byPhase.get(phase) ?? {
      north: advanceSamples(north, phase / PHASES, new Float64Array(north.length)),
      east: advanceSamples(east, phase / PHASES, new Float64Array(east.length)),
    };
    if (byPhase.size * north.length < MOST_KEPT_SAMPLES) byPhase.set(phase, shifted);
    return shifted;
  }

  return {
    count,
    advanced(samples) {
      const steps = Math.round(samples * PHASES);
      const whole = Math.floor(steps / PHASES);
      const shifted = atPhase(steps - whole * PHASES);
      const from = margin + whole;
      return { north: shifted.north.subarray(from, from + count), east: shifted.east.subarray(from, from + count) };
    },
  };
}
