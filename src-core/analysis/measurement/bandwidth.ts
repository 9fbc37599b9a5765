import { toRadians } from '../../model/angles.ts';
import { correlationAt, type PrincipalTraces } from './principal-traces.ts';
import type { Gate } from './window.ts';

/** Of neighbouring samples in a gate: enough to know a frequency well. */
const MOST_PAIRS = 256;

/** The rms frequency, in radians a sample, of the sum over components of `weights` times the trace. */
function rmsFrequency(gates: readonly Gate[], [w11, w12, w21, w22]: readonly number[]): number {
  let energy = 0;
  let roughness = 0;
  for (const { traces, first, end } of gates) {
    const [d11, d12, d21, d22] = traces;
    const stride = Math.ceil((end - first) / MOST_PAIRS);
    for (let at = first + 1; at < end; at += stride) {
      const previous = w11 * d11[at - 1] + w12 * d12[at - 1] + w21 * d21[at - 1] + w22 * d22[at - 1];
      const value = w11 * d11[at] + w12 * d12[at] + w21 * d21[at] + w22 * d22[at];
      energy += value * value;
      roughness += (value - previous) * (value - previous);
    }
  }
  return energy > 0 ? 2 * Math.asin(Math.min(1, Math.sqrt(roughness / energy) / 2)) : 0;
}

/** In radians a sample: of the wave polarised at the angle, and of what is left on 12 + 21 in that frame. */
export function rmsFrequencies(gates: readonly Gate[], angleDeg: number): { signal: number; noise: number } {
  const [c, s] = [Math.cos(toRadians(angleDeg)), Math.sin(toRadians(angleDeg))];
  return {
    signal: rmsFrequency(gates, [c * c, c * s, c * s, s * s]),
    noise: rmsFrequency(gates, [-2 * c * s, c * c - s * s, c * c - s * s, 2 * c * s]),
  };
}

/** The number of samples that make one independent value: the sum of the squared autocorrelation. */
export function correlationLength({ along, spans }: PrincipalTraces, maxLag: number, stride: number): number {
  let sum = 1;
  for (let lag = stride; lag <= maxLag; lag += stride) sum += 2 * correlationAt(along, along, spans, lag, stride) ** 2;
  return sum * stride;
}
