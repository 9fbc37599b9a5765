import { advanceSamples, SINC_TAPS } from '../../kernels/sinc.ts';

/**
 * The symmetric part of one station: xi = (11 - 22) / 2, eta = (12 + 21) / 2 and zeta = (11 + 22) / 2. Turning the axes
 * by an angle turns (xi, eta) by twice as much. In a layer's own frame its fast wave is zeta + xi, its slow wave is
 * zeta - xi, and eta holds only noise.
 */
export interface Channels {
  xi: Float32Array;
  eta: Float32Array;
  zeta: Float32Array;
}

/** Samples `first` up to, but not including, `end`. */
export interface Span {
  first: number;
  end: number;
}

/** The part of a range of fractional samples that lies within a trace. */
export function spanWithin(from: number, to: number, sampleCount: number): Span {
  const first = Math.min(sampleCount, Math.max(0, Math.round(from)));
  return { first, end: Math.max(first, Math.min(sampleCount, Math.round(to))) };
}

export function createChannels(sampleCount: number): Channels {
  const all = new Float32Array(3 * sampleCount);
  const part = (index: number) => all.subarray(index * sampleCount, (index + 1) * sampleCount);
  return { xi: part(0), eta: part(1), zeta: part(2) };
}

export function dot(a: Float32Array, b: Float32Array, { first, end }: Span): number {
  let sum = 0;
  for (let at = first; at < end; at++) sum += a[at] * b[at];
  return sum;
}

/** The slope per sample, to fourth order. Zero within two samples of either end. */
export function slopeAt(trace: Float32Array, at: number): number {
  if (at < 2 || at >= trace.length - 2) return 0;
  return (8 * (trace[at + 1] - trace[at - 1]) - (trace[at + 2] - trace[at - 2])) / 12;
}

/** The two waves of a layer, and what lies across them. Which is the faster depends on the sign of the delay. */
export interface Waves {
  along: Float32Array;
  across: Float32Array;
  leftover: Float32Array;
}

export function createWaves(sampleCount: number): Waves {
  const { xi, eta, zeta } = createChannels(sampleCount);
  return { along: xi, across: eta, leftover: zeta };
}

/** Fills `into`, within the span, with 11, 22 and the mean of 12 and 21 after turning by `angle` radians. */
export function separateWaves({ xi, eta, zeta }: Channels, angle: number, { first, end }: Span, into: Waves): Waves {
  const [c, s] = [Math.cos(2 * angle), Math.sin(2 * angle)];
  const { along, across, leftover } = into;
  for (let at = first; at < end; at++) {
    const split = c * xi[at] + s * eta[at];
    leftover[at] = c * eta[at] - s * xi[at];
    along[at] = zeta[at] + split;
    across[at] = zeta[at] - split;
  }
  return into;
}

/** Removes one layer from one station at a time. What it returns is valid until the next call. */
export interface Stripper {
  /** The waves within the span, each moved half of `delay` samples toward the other. */
  align(channels: Channels, angle: number, delay: number, span: Span): Waves;
  /** Aligns the waves and turns them back to the input's frame. `into` may be `channels`. */
  strip(channels: Channels, angle: number, delay: number, span: Span, into: Channels): Waves;
}

/**
 * Delaying 11 and advancing 22 by half the two-way delay each is ordinary stripping, late by that half. It leaves 12
 * and 21 alone and keeps every event at its mean time, so one set of horizons serves at every stage.
 */
export function createStripper(sampleCount: number): Stripper {
  const [turned, shifted] = [createWaves(sampleCount), createWaves(sampleCount)];
  const aligned = { ...shifted, leftover: turned.leftover };

  const align: Stripper['align'] = (channels, angle, delay, span) => {
    const margin = Math.abs(delay) / 2 + SINC_TAPS;
    const wider = spanWithin(span.first - margin, span.end + margin, sampleCount);
    separateWaves(channels, angle, wider, turned);
    advanceSamples(turned.along, span.first - delay / 2, aligned.along.subarray(span.first, span.end));
    advanceSamples(turned.across, span.first + delay / 2, aligned.across.subarray(span.first, span.end));
    return aligned;
  };

  const strip: Stripper['strip'] = (channels, angle, delay, span, { xi, eta, zeta }) => {
    const { along, across, leftover } = align(channels, angle, delay, span);
    const [c, s] = [Math.cos(2 * angle), Math.sin(2 * angle)];
    for (let at = span.first; at < span.end; at++) {
      const split = (along[at] - across[at]) / 2;
      zeta[at] = (along[at] + across[at]) / 2;
      xi[at] = c * split - s * leftover[at];
      eta[at] = s * split + c * leftover[at];
    }
    return aligned;
  };
  return { align, strip };
}
