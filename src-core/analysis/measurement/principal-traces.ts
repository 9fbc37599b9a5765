import { toRadians } from '../../model/angles.ts';
import type { Gate } from './window.ts';

/** The diagonals of turned gates, laid end to end, each with a margin on both sides for trial shifts. */
export interface PrincipalTraces {
  along: Float64Array;
  across: Float64Array;
  /** Where each gate's own samples lie. */
  spans: { first: number; end: number }[];
  sampleCount: number;
}

/** 11 and 22 after turning by the angle. Margins that lie beyond a trace, or are not finite, are zero. */
export function principalTraces(gates: readonly Gate[], angleDeg: number, margin: number): PrincipalTraces {
  const sampleCount = gates.reduce((count, { first, end }) => count + end - first, 0);
  const length = sampleCount + 2 * margin * gates.length;
  const both = new Float64Array(2 * length);
  const [along, across] = [both.subarray(0, length), both.subarray(length)];
  const c = Math.cos(2 * toRadians(angleDeg));
  const s = Math.sin(2 * toRadians(angleDeg));
  let next = 0;
  const spans = gates.map(({ traces: [d11, d12, d21, d22], first, end }) => {
    const offset = next + margin - first;
    const stop = Math.min(d11.length, end + margin);
    for (let at = Math.max(0, first - margin); at < stop; at++) {
      const zeta = d11[at] + d22[at];
      const xi = c * (d11[at] - d22[at]) + s * (d12[at] + d21[at]);
      if (!Number.isFinite(xi)) continue;
      along[at + offset] = (zeta + xi) / 2;
      across[at + offset] = (zeta - xi) / 2;
    }
    next = end + offset + margin;
    return { first: first + offset, end: end + offset };
  });
  return { along, across, spans, sampleCount };
}

/** The sum of a[n] b[n + lag] over the spans, as a share of its largest possible value, from every `stride`th sample. */
export function correlationAt(
  a: Float64Array,
  b: Float64Array,
  spans: PrincipalTraces['spans'],
  lag: number,
  stride = 1,
): number {
  let ab = 0;
  let aa = 0;
  let bb = 0;
  for (const { first, end } of spans) {
    for (let at = first; at < end; at += stride) {
      const x = a[at];
      const y = b[at + lag];
      ab += x * y;
      aa += x * x;
      bb += y * y;
    }
  }
  return aa > 0 && bb > 0 ? ab / Math.sqrt(aa * bb) : 0;
}
