import { cosinePeak } from '../measurement/delay.ts';
import { dot } from '../linear-system.ts';
import { longestDelayMs, type Level } from './level-spectra.ts';
import { predictor, type Observations } from './normal-equations.ts';
import type { Quaternion } from './quaternion.ts';
import type { Segment } from './segments.ts';

/** A level's direct wave with its splitting undone: one pulse, midway between the fast and the slow wave. */
export interface Pulse {
  /** From the pick to the peak of its envelope. */
  lagMs: number;
  /** In radians, at that peak. It changes by pi where the whole level is reversed. */
  phase: number;
}

/** Trial times in the window, for each frequency that it has. */
const TIMES_PER_BIN = 3;

function pulseOf(predicted: readonly Quaternion[], level: Level): Pulse {
  const { bins } = level;
  const shares = bins.map(({ rock }, bin) => dot(rock, predicted[bin]));
  const analyticAt = (lagMs: number) => {
    let re = 0;
    let im = 0;
    bins.forEach(({ wavelet, halfOmega }, bin) => {
      const c = shares[bin] * Math.cos(2 * halfOmega * lagMs);
      const s = shares[bin] * Math.sin(2 * halfOmega * lagMs);
      re += wavelet[0] * c - wavelet[1] * s;
      im += wavelet[0] * s + wavelet[1] * c;
    });
    return { size: Math.sqrt(re * re + im * im), phase: Math.atan2(im, re) };
  };
  const count = TIMES_PER_BIN * bins.length;
  const stepMs = (2 * longestDelayMs(level)) / count;
  const sizes = Array.from({ length: count }, (_, step) => analyticAt((step - count / 2) * stepMs).size);
  const top = sizes.indexOf(Math.max(...sizes));
  const offset = cosinePeak(sizes[(top + count - 1) % count], sizes[top], sizes[(top + 1) % count]).lag;
  const lagMs = (top + offset - count / 2) * stepMs;
  return { lagMs, phase: analyticAt(lagMs).phase };
}

export function pulsesOf(segments: readonly Segment[], observations: Observations): Pulse[] {
  const { predictLevel } = predictor(segments, observations);
  return observations.levels.map((level) => pulseOf(predictLevel(level), level));
}

/** For each level, whether its pulse is upside down against the first level's. The wavelet may drift with depth. */
export function invertedPulses(pulses: readonly Pulse[]): boolean[] {
  let reference = pulses[0].phase;
  return pulses.map(({ phase }) => {
    const isInverted = Math.cos(phase - reference) < 0;
    reference += Math.atan(Math.tan(phase - reference)) / 3;
    return isInverted;
  });
}
