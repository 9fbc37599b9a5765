import { sum } from 'd3';
import { dot, type Channels } from './channels.ts';

/** What sets the length of every window, and how many independent values a window holds. */
export interface Texture {
  /** The dominant period, in samples. */
  period: number;
  /** Samples to one independent value of a product of signal and noise. */
  correlationLength: number;
  /** Stations to one independent draw of the noise: more than 1 after mixing or migration. */
  lateralLength: number;
}

const STATIONS_LOOKED_AT = 24;
const SHORTEST_PERIOD = 4;
const LONGEST_LATERAL_LENGTH = 30;

/** At most `count` indices, spread evenly over `length`. */
export function spreadIndices(length: number, count: number): number[] {
  const taken = Math.min(length, count);
  return Array.from({ length: taken }, (_, index) => Math.floor(((index + 0.5) * length) / taken));
}

function autocorrelation(traces: readonly Float32Array[], lag: number): number {
  return sum(traces, (trace) => dot(trace, trace.subarray(lag), { first: 0, end: trace.length - lag }));
}

/** Four times the autocorrelation's first zero, which white noise does not move. */
function dominantPeriod(traces: readonly Float32Array[]): number {
  const longest = traces[0].length / 4;
  let before = autocorrelation(traces, 0);
  for (let lag = 1; lag < longest / 4; lag++) {
    const here = autocorrelation(traces, lag);
    if (here <= 0) return Math.max(SHORTEST_PERIOD, 4 * (lag - 1 + (before / (before - here) || 0)));
    before = here;
  }
  return Math.max(SHORTEST_PERIOD, longest);
}

function correlationLength(signal: readonly Float32Array[], noise: readonly Float32Array[], period: number): number {
  const [signalEnergy, noiseEnergy] = [autocorrelation(signal, 0), autocorrelation(noise, 0)];
  if (signalEnergy === 0) return 1;
  if (noiseEnergy === 0) return correlationLength(signal, signal, period);
  let length = 1;
  for (let lag = 1; lag < 1.5 * period; lag++) {
    length += (2 * autocorrelation(signal, lag) * autocorrelation(noise, lag)) / (signalEnergy * noiseEnergy);
  }
  return Math.max(1, length);
}

function lateralLength(noise: readonly Float32Array[]): number {
  const whole = { first: 0, end: noise[0].length };
  let length = 1;
  for (let gap = 1; gap < noise.length / 4 && length < LONGEST_LATERAL_LENGTH; gap++) {
    const firsts = spreadIndices(noise.length - gap, STATIONS_LOOKED_AT);
    const product = (a: number, b: number) => sum(firsts, (at) => dot(noise[at + a], noise[at + b], whole));
    const likeness = product(0, gap) / Math.sqrt(product(0, 0) * product(gap, gap));
    if (!(likeness > 0.1)) break;
    length += 2 * likeness;
  }
  return length;
}

export function describeTexture(stations: readonly Channels[], noise: readonly Float32Array[]): Texture {
  const chosen = spreadIndices(stations.length, STATIONS_LOOKED_AT);
  const signal = chosen.flatMap((index) => [stations[index].xi, stations[index].eta, stations[index].zeta]);
  const period = dominantPeriod(signal);
  const chosenNoise = chosen.map((index) => noise[index]);
  return {
    period,
    correlationLength: correlationLength(signal, chosenNoise, period),
    lateralLength: lateralLength(noise),
  };
}
