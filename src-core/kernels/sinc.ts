export const SINC_TAPS = 16;
/** Tap k weighs the sample that lies `k - SINC_TAPS_BEFORE` after the one just before the point wanted. */
export const SINC_TAPS_BEFORE = 7;

const KAISER_BETA = 7.5;
/** A shift this close to a whole number of samples is one, blurred by binary fractions. */
const WHOLE_SAMPLE_TOLERANCE = 1e-6;

/** 1 / (n!)^2, highest first: the series of the Bessel function I0(x) in powers of x^2 / 4. */
const BESSEL_SERIES = Float64Array.from({ length: 15 }, (_, index) => {
  let factorial = 1;
  for (let factor = 2; factor <= 14 - index; factor++) factorial *= factor;
  return 1 / factorial ** 2;
});

function besselI0(xSquared: number): number {
  const base = xSquared / 4;
  let sum = 0;
  for (let index = 0; index < BESSEL_SERIES.length; index++) sum = sum * base + BESSEL_SERIES[index];
  return sum;
}

const KAISER_PEAK = besselI0(KAISER_BETA ** 2);

/** A Kaiser-windowed sinc for a point `fraction` of the way to the next sample. Within 0.1 % up to 0.7 Nyquist. */
export function sincWeights(fraction: number, weights: Float32Array = new Float32Array(SINC_TAPS)): Float32Array {
  const sineOverPi = Math.sin(Math.PI * fraction) / Math.PI;
  for (let tap = 0; tap < SINC_TAPS; tap++) {
    const distance = tap - SINC_TAPS_BEFORE - fraction;
    const sinc = distance === 0 ? 1 : (tap % 2 === 0 ? sineOverPi : -sineOverPi) / distance;
    const place = (2 * distance) / SINC_TAPS;
    weights[tap] = (sinc * besselI0(KAISER_BETA * KAISER_BETA * (1 - place * place))) / KAISER_PEAK;
  }
  return weights;
}

/** A shift as whole samples plus a fraction in [0, 1). */
export function splitShift(shiftSamples: number): { whole: number; fraction: number } {
  const nearest = Math.round(shiftSamples);
  if (Math.abs(shiftSamples - nearest) < WHOLE_SAMPLE_TOLERANCE) return { whole: nearest, fraction: 0 };
  const whole = Math.floor(shiftSamples);
  return { whole, fraction: shiftSamples - whole };
}

/**
 * out[i] = samples[i + shift], with zeros from beyond the ends, for code that has no workspace. `out` may have any
 * length, so this also cuts a window that starts between samples. It must not overlap `samples`.
 */
export function advanceSamples<Out extends Float32Array | Float64Array>(
  samples: ArrayLike<number>,
  shiftSamples: number,
  out: Out,
): Out {
  const { whole, fraction } = splitShift(shiftSamples);
  if (fraction === 0) {
    for (let i = 0; i < out.length; i++) out[i] = i + whole >= 0 && i + whole < samples.length ? samples[i + whole] : 0;
    return out;
  }
  const weights = sincWeights(fraction);
  for (let i = 0; i < out.length; i++) {
    const start = i + whole - SINC_TAPS_BEFORE;
    const endTap = Math.min(SINC_TAPS, samples.length - start);
    let sum = 0;
    for (let tap = Math.max(0, -start); tap < endTap; tap++) sum += weights[tap] * samples[start + tap];
    out[i] = sum;
  }
  return out;
}
