import { toDegrees, wrapDegrees } from '../../model/angles.ts';
import type { Survey } from '../../model/survey.ts';
import { correlationLength, rmsFrequencies } from './bandwidth.ts';
import { findLag, type Lag } from './delay.ts';
import { alfordAngleDeg, momentsOf, principalEnergies, totalEnergy, type Moments } from './moments.ts';
import { principalTraces } from './principal-traces.ts';
import { gateOf, type Gate, type TimeWindow } from './window.ts';

/** Errors are one standard error, from the noise in the window itself. */
export interface Measurement {
  /** False where the window does not show splitting: there is then no angle, and a bound on the delay. */
  resolved: boolean;
  /** The fast direction from x toward y, in [0, 180). */
  angleDeg: number | null;
  angleErrorDeg: number | null;
  /** Slow minus fast, never negative. */
  delayMs: number;
  delayErrorMs: number;
  /** Where unresolved: the delay is below this at about 95 % confidence, or it is the limit of the search. */
  delayBoundMs: number | null;
  /** The share of the energy that is left on 12 and 21 after the best turn. */
  residual: number;
  residualError: number;
  /** The part of the residual that lies in 12 minus 21, which no turn removes. */
  asymmetry: number;
  asymmetryError: number;
  /** Between the fast wave and the aligned slow one. */
  correlation: number;
  /** A peak one cycle away is nearly as high, or the peak lies at the limit of the search. */
  ambiguous: boolean;
  degreesOfFreedom: number;
  /** Gates that are empty, silent or not finite are left out. */
  stationsUsed: number;
  moments: Moments;
}

export interface MeasureOptions {
  /** Default 60. */
  maxDelayMs?: number;
}

/** Each is set so that unsplit waves, or noise alone, pass as split less than once in a hundred windows. */
const LEAST_DELAY_IN_ERRORS = 3.5;
const LEAST_CORRELATION_IN_ERRORS = 4.5;
const MOST_ANGLE_ERROR_DEG = 15;

/** What interpolating the correlation peak can be trusted to. */
const LEAST_LAG_ERROR = 0.01;
const COARSE_STEPS_PER_PERIOD = 6;
const RIVAL_SHARE = 0.9;
const FEWEST_SAMPLES = 4;

const holdsSignal = (moments: Moments) => totalEnergy(moments) > 0 && totalEnergy(moments) < Infinity;

function usableGates(gates: readonly Gate[]): { usable: Gate[]; moments: Moments } {
  const each = gates.map((gate) => momentsOf([gate]));
  const moments = momentsOf([]);
  const usable = gates.filter(({ first, end }, index) => {
    if (end - first < FEWEST_SAMPLES || !holdsSignal(each[index])) return false;
    moments.xiXi += each[index].xiXi;
    moments.xiEta += each[index].xiEta;
    moments.etaEta += each[index].etaEta;
    moments.zetaZeta += each[index].zetaZeta;
    moments.zetaChi += each[index].zetaChi;
    moments.chiChi += each[index].chiChi;
    return true;
  });
  return { usable, moments };
}

function describeResidual(moments: Moments, freedom: number) {
  const { unexplained } = principalEnergies(moments);
  const scale = 2 * totalEnergy(moments) || 1;
  const noise = Math.min(unexplained, moments.chiChi);
  const asymmetryError = Math.sqrt((4 * moments.chiChi * noise - 2 * noise ** 2) / freedom) / scale;
  return {
    residual: (unexplained + moments.chiChi) / scale,
    residualError: Math.hypot((unexplained * Math.sqrt(2 / freedom)) / scale, asymmetryError),
    asymmetry: moments.chiChi / scale,
    asymmetryError,
  };
}

function angleErrorDeg(moments: Moments, freedom: number): number {
  const { split, unexplained } = principalEnergies(moments);
  return toDegrees(Math.sqrt((split * unexplained) / freedom) / (split - unexplained) / 2);
}

const NO_LAG: Lag = { lag: 0, height: 0, atLimit: false, rivalHeight: -1 };

/** The lag between the two principal waves, and how many independent values stand behind it. */
function alignPrincipalWaves(gates: readonly Gate[], axisDeg: number, maxLag: number) {
  const { signal, noise } = rmsFrequencies(gates, axisDeg);
  if (signal === 0) return { ...NO_LAG, frequency: 1, freedom: 1 };
  const period = Math.min((2 * Math.PI) / signal, gates[0].traces[0].length);
  const stride = Math.max(1, Math.floor(period / COARSE_STEPS_PER_PERIOD));
  const memory = Math.ceil(1.5 * period);
  const traces = principalTraces(gates, axisDeg, Math.max(maxLag + 1, memory));
  // Noise that reaches above the signal's band has more independent values than the signal does.
  const length = Math.max(1, correlationLength(traces, memory, stride) / Math.max(1, noise / signal));
  return {
    ...findLag(traces, maxLag, stride),
    frequency: signal,
    freedom: Math.max(1, traces.sampleCount / length - 2),
  };
}

/**
 * Alford's angle in closed form, with fast told from slow by time, and the delay between samples. Several gates are
 * pooled as repeats of one measurement, so they should share their angle and delay.
 */
export function measureSplitting(gates: readonly Gate[], intervalS: number, options: MeasureOptions = {}): Measurement {
  const { maxDelayMs = 60 } = options;
  const intervalMs = 1000 * intervalS;
  const { usable, moments } = usableGates(gates);
  const axisDeg = alfordAngleDeg(moments);
  const maxLag = Math.min(Math.ceil(maxDelayMs / intervalMs), usable.at(0)?.traces[0].length ?? 0);
  const { lag, height, atLimit, rivalHeight, frequency, freedom } = alignPrincipalWaves(usable, axisDeg, maxLag);

  const significance = height > 0 ? height * Math.sqrt(freedom / (1 - height ** 2)) : 0;
  const isSignal = significance > LEAST_CORRELATION_IN_ERRORS && !atLimit;
  const delayMs = Math.abs(lag) * intervalMs;
  const lagError = Math.hypot(1 / (significance * frequency), LEAST_LAG_ERROR);
  const delayErrorMs = Math.min(lagError * intervalMs, maxDelayMs);
  const errorDeg = angleErrorDeg(moments, freedom);
  const resolved = isSignal && delayMs > LEAST_DELAY_IN_ERRORS * delayErrorMs && errorDeg < MOST_ANGLE_ERROR_DEG;
  const boundMs = isSignal ? delayMs + 2 * delayErrorMs : maxDelayMs;
  return {
    resolved,
    angleDeg: resolved ? wrapDegrees(lag < 0 ? axisDeg + 90 : axisDeg) : null,
    angleErrorDeg: resolved ? errorDeg : null,
    delayMs,
    delayErrorMs,
    delayBoundMs: resolved ? null : boundMs,
    ...describeResidual(moments, freedom),
    correlation: height,
    ambiguous: atLimit || rivalHeight > RIVAL_SHARE * height,
    degreesOfFreedom: freedom,
    stationsUsed: usable.length,
    moments,
  };
}

/** One measurement for each station, pooled with up to `neighbours` stations on either side of it. */
export function measureAlong(
  { stations, intervalS }: Survey,
  window: TimeWindow,
  { neighbours = 0, ...options }: MeasureOptions & { neighbours?: number } = {},
): Measurement[] {
  const gates = stations.map((station) => gateOf(station, window, intervalS));
  return gates.map((_, index) => {
    // Pools shrink evenly at the ends, so that each stays centred on its station.
    const reach = Math.min(neighbours, index, gates.length - 1 - index);
    return measureSplitting(gates.slice(index - reach, index + reach + 1), intervalS, options);
  });
}
