export interface Band {
  /** Zero leaves the low frequencies in. */
  lowHz: number;
  /** At or above Nyquist, it leaves the high frequencies in. */
  highHz: number;
  /** Of the low-pass prototype, for one pass. Default 2, as in SAC's `bandpass npoles 2 passes 2`. */
  poles?: number;
}

type Triple = readonly [number, number, number];
/** Coefficients of s^2, s and 1 before the bilinear transform; of 1, 1/z and 1/z^2 after it. */
interface Section {
  numerator: Triple;
  denominator: Triple;
}

/** Puts s = (1 - 1/z) / (1 + 1/z). A first-order section keeps its order, or it would gain a pole at Nyquist. */
function toDigital({ numerator, denominator }: Section): Section {
  const substitute = ([a, b, c]: Triple): Triple =>
    denominator[0] === 0 ? [b + c, c - b, 0] : [a + b + c, 2 * (c - a), a - b + c];
  const scale = substitute(denominator)[0];
  const scaled = ([a, b, c]: Triple): Triple => [a / scale, b / scale, c / scale];
  return { numerator: scaled(substitute(numerator)), denominator: scaled(substitute(denominator)) };
}

/** The band-pass images of a prototype pole p and its conjugate: the roots of s^2 - p width s + low high. */
function bandSections(poleAngle: number, low: number, high: number): Section[] {
  const width = high - low;
  const [real, imaginary] = [(-Math.sin(poleAngle) * width) / 2, (Math.cos(poleAngle) * width) / 2];
  const [squareReal, squareImaginary] = [real ** 2 - imaginary ** 2 - low * high, 2 * real * imaginary];
  const radius = Math.sqrt(Math.hypot(squareReal, squareImaginary));
  const phase = Math.atan2(squareImaginary, squareReal) / 2;
  return [1, -1].map((sign) => {
    const [x, y] = [real + sign * radius * Math.cos(phase), imaginary + sign * radius * Math.sin(phase)];
    return { numerator: [0, width, 0], denominator: [1, -2 * x, x * x + y * y] };
  });
}

function pairSections(poleAngle: number, low: number, high: number): Section[] {
  const damping = 2 * Math.sin(poleAngle);
  if (high === Infinity) return [{ numerator: [1, 0, 0], denominator: [1, damping * low, low ** 2] }];
  if (low === 0) return [{ numerator: [0, 0, high ** 2], denominator: [1, damping * high, high ** 2] }];
  return bandSections(poleAngle, low, high);
}

function realPoleSection(low: number, high: number): Section {
  if (high === Infinity) return { numerator: [0, 1, 0], denominator: [0, 1, low] };
  if (low === 0) return { numerator: [0, 0, high], denominator: [0, 1, high] };
  return { numerator: [0, high - low, 0], denominator: [1, high - low, low * high] };
}

function designSections({ lowHz, highHz, poles = 2 }: Band, intervalS: number): Section[] {
  const prewarp = (hz: number) => (hz * intervalS >= 0.5 ? Infinity : Math.tan(Math.PI * hz * intervalS));
  const [low, high] = [prewarp(lowHz), prewarp(highHz)];
  if (!(low >= 0 && low < high)) throw new RangeError(`no band from ${lowHz} to ${highHz} Hz at ${intervalS} s`);
  if (low === 0 && high === Infinity) return [];
  const pairs = Array.from({ length: poles >> 1 }, (_, pair) =>
    pairSections((Math.PI * (2 * pair + 1)) / (2 * poles), low, high),
  );
  return [...pairs.flat(), ...(poles % 2 === 1 ? [realPoleSection(low, high)] : [])].map(toDigital);
}

function runSection({ numerator: [b0, b1, b2], denominator: [, a1, a2] }: Section, samples: Float64Array): void {
  let first = 0;
  let second = 0;
  for (let index = 0; index < samples.length; index++) {
    const input = samples[index];
    const output = b0 * input + first;
    first = b1 * input - a1 * output + second;
    second = b2 * input - a2 * output;
    samples[index] = output;
  }
}

/**
 * A zero-phase Butterworth filter that works in place: one pass forward and one back, so the gain is one half at
 * each corner. Each pass starts from rest; remove the trend and taper first if the trace does not end near zero.
 * The caller checks the user's band: an empty one is a RangeError here.
 */
export function createBandpass(band: Band, intervalS: number): (samples: Float32Array | Float64Array) => void {
  const sections = designSections(band, intervalS);
  let work = new Float64Array(0);
  return (samples) => {
    if (work.length !== samples.length) work = new Float64Array(samples.length);
    work.set(samples);
    for (let pass = 0; pass < 2; pass++) {
      for (const section of sections) runSection(section, work);
      work.reverse();
    }
    samples.set(work);
  };
}
