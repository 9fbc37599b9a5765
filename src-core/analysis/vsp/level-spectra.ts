import type { Station, Survey } from '../../model/survey.ts';
import { dot } from '../linear-system.ts';
import { around, mean, median, sum } from '../statistics.ts';
import { taperAt, type DirectWindow } from './direct-window.ts';
import { meanOf } from './envelopes.ts';
import { combine, type Quaternion } from './quaternion.ts';

/** One frequency of one level's direct wave: the wavelet, which is left free, times what the rock did to it. */
export interface Bin {
  /** Half the angular frequency, in radians a millisecond: a delay times this is the angle of its quaternion. */
  halfOmega: number;
  rock: Quaternion;
  /** The bin is `wavelet (rock + i loss)`. Lossless rock makes no such part; noise and unequal gains do. */
  loss: Quaternion;
  /** The wavelet's spectrum, with time counted from the pick. Its sign goes with that of `rock`. */
  wavelet: readonly [re: number, im: number];
  /** One over the variance of each part of `rock`; zero where noise has the upper hand. */
  weight: number;
}

/** Every level has the same frequencies. */
export interface Level {
  depthM: number;
  bins: Bin[];
}

/** Half the window. Its frequencies cannot tell a longer delay from a shorter one the other way. */
export const longestDelayMs = ({ bins }: Level): number => Math.PI / bins[0].halfOmega / 2;

export const weightOf = ({ bins }: Level): number => sum(bins.map((bin) => bin.weight));

/** With the energy of its `rock`, and of its `loss`, which serves as the measure of noise. */
interface RawBin extends Omit<Bin, 'weight'> {
  major: number;
  minor: number;
}

const HIGHEST_IN_DOMINANT = 3;
const HIGHEST_IN_NYQUIST = 0.85;
const NEIGHBOUR_LEVELS = 6;
/** Noise alone gives a ratio of major to minor near 4. */
const LEAST_SIGNAL_RATIO = 6;
/** However clean the data, the window's edges leave this much, as shares of a bin's power and of the strongest's. */
const NOISE_FLOOR = { ofBin: 2e-4, ofPeak: 1e-5 };

/** The real and the imaginary quaternion of a spectrum point the same way but for noise; this finds that way. */
function principalAxis(re: Quaternion, im: Quaternion, halfOmega: number): RawBin {
  const [reRe, reIm, imIm] = [dot(re, re), dot(re, im), dot(im, im)];
  const phase = Math.atan2(2 * reIm, reRe - imIm) / 2;
  const [c, s] = [Math.cos(phase), Math.sin(phase)];
  const axis = combine(c, re, s, im);
  const major = dot(axis, axis);
  const size = Math.sqrt(major) || 1;
  const [rock, loss] = [combine(c / size, re, s / size, im), combine(-s / size, re, c / size, im)];
  return { halfOmega, rock, loss, wavelet: [size * c, size * s], major, minor: Math.max(0, reRe + imIm - major) };
}

/** Sum of samples[n] exp(-i (phase + n step)). */
function transformAt(samples: Float64Array, phase: number, step: number): [number, number] {
  const [stepRe, stepIm] = [Math.cos(step), -Math.sin(step)];
  let [re, im, sumRe, sumIm] = [Math.cos(phase), -Math.sin(phase), 0, 0];
  for (let at = 0; at < samples.length; at++) {
    sumRe += samples[at] * re;
    sumIm += samples[at] * im;
    const nextRe = re * stepRe - im * stepIm;
    im = re * stepIm + im * stepRe;
    re = nextRe;
  }
  return [sumRe, sumIm];
}

/** Scaled so that every level holds the same energy. */
function rawBins(station: Station, pickS: number, window: DirectWindow, intervalS: number, omegas: number[]): RawBin[] {
  const first = Math.ceil((pickS - window.beforeS - station.startS) / intervalS);
  const firstLagS = station.startS + first * intervalS - pickS;
  const taper = Float64Array.from({ length: Math.ceil((window.beforeS + window.afterS) / intervalS) }, (_, at) =>
    taperAt(window, firstLagS + at * intervalS),
  );
  const cuts = station.traces.map((trace) => {
    const level = meanOf(trace);
    return taper.map((weight, at) => weight * (trace[first + at] - level || 0));
  });
  const size = Math.sqrt(sum(cuts.map((cut) => dot(cut, cut)))) || 1;
  const scaled = cuts.map((cut) => cut.map((value) => value / size));
  return omegas.map((omega) => {
    const [d11, d12, d21, d22] = scaled.map((cut) => transformAt(cut, omega * firstLagS, omega * intervalS));
    const re: Quaternion = [d11[0] + d22[0], d11[1] - d22[1], d12[1] + d21[1], d21[0] - d12[0]];
    const im: Quaternion = [d11[1] + d22[1], d22[0] - d11[0], -d12[0] - d21[0], d21[1] - d12[1]];
    return principalAxis(re, im, omega / 2000);
  });
}

/** The typical value near each level and frequency. */
function smoothed(values: number[][]): number[][] {
  const overFrequency = values.map((row) => row.map((value, bin) => (value + 3 * mean(around(row, bin, 1))) / 4));
  return overFrequency.map((row, level) => {
    const neighbours = around(overFrequency, level, NEIGHBOUR_LEVELS);
    return row.map((_, bin) => median(neighbours.map((neighbour) => neighbour[bin])));
  });
}

function weigh(raw: RawBin[][]): Bin[][] {
  const majors = smoothed(raw.map((bins) => bins.map((bin) => bin.major)));
  const minors = smoothed(raw.map((bins) => bins.map((bin) => bin.minor)));
  return raw.map((bins, level) => {
    const floor = NOISE_FLOOR.ofPeak * Math.max(...majors[level]) || 1;
    const noise = minors[level].map((minor, bin) => minor + NOISE_FLOOR.ofBin * majors[level][bin] + floor);
    // A level much noisier than its neighbours answers for its own noise.
    const excess = Math.max(1, mean(bins.map(({ minor }, bin) => minor / noise[bin])) / 1.5);
    return bins.map(({ halfOmega, rock, loss, wavelet, major, minor }, index) => {
      const trust = Math.max(0, 1 - (LEAST_SIGNAL_RATIO * noise[index]) / majors[level][index]);
      return { halfOmega, rock, loss, wavelet, weight: (3 * trust * (major - minor)) / (excess * noise[index]) };
    });
  });
}

/** The direct wave of each level, at the independent frequencies of the window, weighted by its own noise. */
export function levelSpectra(
  survey: Survey,
  picksS: readonly number[],
  window: DirectWindow,
  periodS: number,
): Level[] {
  const { stations, intervalS } = survey;
  const stepHz = 1 / (window.beforeS + window.afterS);
  const highestHz = Math.min(HIGHEST_IN_DOMINANT / periodS, HIGHEST_IN_NYQUIST / (2 * intervalS));
  const omegas = Array.from({ length: Math.floor(highestHz / stepHz) }, (_, bin) => 2 * Math.PI * (bin + 1) * stepHz);
  const raw = stations.map((station, level) => rawBins(station, picksS[level], window, intervalS, omegas));
  return weigh(raw).map((bins, level) => ({ depthM: stations[level].position, bins }));
}
