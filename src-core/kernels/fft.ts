import FFT from 'fft.js';

/** Interleaved real and imaginary parts of the size / 2 + 1 frequencies from zero to Nyquist. */
export type Spectrum = Float64Array;

interface Plan {
  transform: FFT;
  real: Float64Array;
  complex: Float64Array;
  result: Float64Array;
}

/** Larger plans are made afresh, so that one long record does not hold its memory for ever. */
const LARGEST_KEPT_PLAN = 2 ** 17;
const plans = new Map<number, Plan>();

function planFor(size: number): Plan {
  const kept = plans.get(size);
  if (kept) return kept;
  const plan = {
    transform: new FFT(size),
    real: new Float64Array(size),
    complex: new Float64Array(2 * size),
    result: new Float64Array(2 * size),
  };
  if (size <= LARGEST_KEPT_PLAN) plans.set(size, plan);
  return plan;
}

/** The smallest transform size that holds `count` samples: a power of two, and at least 2. */
export function nextPowerOfTwo(count: number): number {
  let size = 2;
  while (size < count) size *= 2;
  return size;
}

/** X[k] = sum of x[n] exp(-2 pi i k n / size), unscaled. The samples are padded with zeros to `size`. */
export function forwardFft(samples: ArrayLike<number>, size = nextPowerOfTwo(samples.length)): Spectrum {
  const { transform, real, result } = planFor(size);
  real.set(samples);
  real.fill(0, samples.length);
  transform.realTransform(result, real);
  return result.slice(0, size + 2);
}

/** Undoes `forwardFft`, padding included. */
export function inverseFft(spectrum: Spectrum): Float64Array {
  const size = spectrum.length - 2;
  const { transform, complex, result } = planFor(size);
  complex.set(spectrum);
  transform.completeSpectrum(complex);
  transform.inverseTransform(result, complex);
  const samples = new Float64Array(size);
  for (let index = 0; index < size; index++) samples[index] = result[2 * index];
  return samples;
}

/** |X[k]| squared, from zero to Nyquist. Bin k lies at k / (size * interval) Hz. */
export function powerSpectrum(samples: ArrayLike<number>, size = nextPowerOfTwo(samples.length)): Float64Array {
  const spectrum = forwardFft(samples, size);
  const power = new Float64Array(size / 2 + 1);
  for (let bin = 0; bin < power.length; bin++) power[bin] = spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
  return power;
}

/** Turns cosines into sines. Samples beyond the ends count as zero. */
export function hilbertTransform(samples: ArrayLike<number>): Float64Array {
  const spectrum = forwardFft(samples, nextPowerOfTwo(2 * samples.length));
  for (let at = 0; at < spectrum.length; at += 2) {
    const real = spectrum[at];
    spectrum[at] = spectrum[at + 1];
    spectrum[at + 1] = -real;
  }
  spectrum.fill(0, 0, 2).fill(0, -2);
  return inverseFft(spectrum).slice(0, samples.length);
}

/** The magnitude of the analytic signal. Samples beyond the ends count as zero. */
export function envelope(samples: ArrayLike<number>): Float64Array {
  return hilbertTransform(samples).map((quadrature, index) => Math.sqrt(quadrature ** 2 + samples[index] ** 2));
}

/**
 * result[maxLag + lag] = sum of first[n] second[n + lag], for lags from -maxLag to maxLag, with no wrap-around.
 * It peaks at a positive lag when `second` is the later of the two.
 */
export function crossCorrelate(first: ArrayLike<number>, second: ArrayLike<number>, maxLag: number): Float64Array {
  const size = nextPowerOfTwo(Math.max(first.length, second.length) + maxLag);
  const product = forwardFft(first, size);
  const other = forwardFft(second, size);
  for (let at = 0; at < product.length; at += 2) {
    const real = product[at];
    const imaginary = product[at + 1];
    product[at] = real * other[at] + imaginary * other[at + 1];
    product[at + 1] = real * other[at + 1] - imaginary * other[at];
  }
  const circular = inverseFft(product);
  const correlation = new Float64Array(2 * maxLag + 1);
  correlation.set(circular.subarray(size - maxLag));
  correlation.set(circular.subarray(0, maxLag + 1), maxLag);
  return correlation;
}
