import { deviation, median, rollup, sum } from 'd3';
import type { AnalysedLayer, CdpEstimate } from '../../model/analysis/analysis.ts';
import { toDegrees, wrapDegrees } from '../../model/angles.ts';
import { createChannels, createStripper, dot, spanWithin, type Channels, type Span } from './channels.ts';
import type { Line } from './line-data.ts';
import type { RefinedLayer } from './refine-together.ts';
import { weightedMean } from './smoothing.ts';

/** Energies of one layer at one station. */
export interface Residuals {
  /** Shares of the energy on 12 and 21. */
  before: number;
  after: number;
  /** The shares that lie across the layer's angle, and that noise would put there. */
  leftover: number;
  noise: number;
}

function residualsOf(raw: Channels, stripped: Channels, noise: Float32Array, angle: number, span: Span): Residuals {
  const energy = (trace: Float32Array) => dot(trace, trace, span);
  const chi = energy(noise);
  const total = ({ xi, eta, zeta }: Channels) => energy(xi) + energy(eta) + energy(zeta) + chi || 1;
  const [c, s] = [Math.cos(2 * angle), Math.sin(2 * angle)];
  const { xi, eta } = stripped;
  const across = Math.max(0, c * c * energy(eta) - 2 * c * s * dot(xi, eta, span) + s * s * energy(xi));
  const whole = total(stripped);
  return {
    before: (energy(raw.eta) + chi) / total(raw),
    after: (across + chi) / whole,
    leftover: across / whole,
    noise: chi / whole,
  };
}

/** For each layer, its residuals at each station, with the final angles and delays. */
export function measureResiduals(line: Line, layers: readonly RefinedLayer[], afterStation: () => void): Residuals[][] {
  const stripper = createStripper(line.sampleCount);
  const scratch = createChannels(line.sampleCount);
  const byStation = line.stations.map((raw, at) => {
    afterStation();
    let stripped = raw;
    return layers.map(({ resolved, angle, delay, spans }) => {
      const residuals = residualsOf(raw, stripped, line.noise[at], resolved ? angle.values[at] : 0, spans[at]);
      if (resolved) {
        const below = spanWithin(spans[at].end - 3 * line.period, Infinity, line.sampleCount);
        stripper.strip(stripped, angle.values[at], delay.values[at], below, scratch);
        stripped = scratch;
      }
      return residuals;
    });
  });
  return layers.map((_, index) => byStation.map((residuals) => residuals[index]));
}

const middle = <T>(items: Iterable<T>, value: (item: T) => number) => median(items, value) ?? 0;

/**
 * A median rests on the few stretches of line whose delay lies near it, so its error lies between that of the whole
 * line's mean and that of a single station.
 */
function errorOfMedian(cdps: readonly number[], { delay, delayError }: RefinedLayer): number {
  const { values, errors, width } = delay;
  const [centre, local] = [middle(values, (value) => value), middle(errors, (error) => error)];
  if (!(local > delayError) || !deviation(values)) return delayError;
  const nearness = values.map((value) => Math.exp(-0.5 * ((value - centre) / (2 * local)) ** 2) + 1e-12);
  const stretches = rollup(
    cdps.keys(),
    (stations) => sum(stations, (at) => nearness[at]),
    (at) => Math.floor((cdps[at] - cdps[0]) / width),
  );
  const share = sum(stretches.values(), (weight) => weight ** 2) / sum(nearness) ** 2;
  return Math.sqrt(delayError ** 2 + share * (local ** 2 - delayError ** 2));
}

function describeStations(line: Line, layer: RefinedLayer, bottomsMs: number[], residuals: Residuals[]): CdpEstimate[] {
  const { resolved, angle, delay } = layer;
  const sign = (value: number) => (resolved ? value : Math.abs(value));
  return line.cdps.map((cdp, at) => ({
    cdp,
    bottomMs: bottomsMs[at],
    resolved,
    angleDeg: resolved ? wrapDegrees(toDegrees(angle.values[at])) : null,
    angleErrorDeg: resolved ? toDegrees(Math.max(angle.errors[at], layer.angleError)) : null,
    delayMs: sign(delay.values[at]) * line.intervalMs,
    delayErrorMs: Math.max(delay.errors[at], layer.delayError) * line.intervalMs,
    measuredDelayMs: delay.weights[at] > 0 ? delay.measured[at] * line.intervalMs : null,
    residualBefore: residuals[at].before,
    residualAfter: residuals[at].after,
  }));
}

export interface LayerPlace {
  topsMs: number[];
  bottomsMs: number[];
  /** Samples from the bottom. */
  range: [number, number] | null;
}

export function describeLayer(
  line: Line,
  layer: RefinedLayer,
  place: LayerPlace,
  residuals: Residuals[],
): AnalysedLayer {
  const { resolved, angle, delay } = layer;
  const { topsMs, bottomsMs, range } = place;
  const byCdp = describeStations(line, layer, bottomsMs, residuals);
  const bottom = middle(bottomsMs, (timeMs) => timeMs);
  const delayMs = middle(byCdp, (estimate) => estimate.delayMs);
  const delayErrorMs = errorOfMedian(line.cdps, layer) * line.intervalMs;
  const slowTimeMs = (at: number) =>
    Math.max(line.intervalMs, bottomsMs[at] - topsMs[at]) + Math.abs(byCdp[at].delayMs);
  const meanAngle = angle.width === Infinity ? angle.values[0] : weightedMean(angle.values, angle.weights);
  const largestMs = byCdp.reduce((most, one) => Math.max(most, Math.abs(one.delayMs)), 0);
  return {
    top: middle(topsMs, (timeMs) => timeMs),
    bottom,
    bottomRange: range && [bottom + range[0] * line.intervalMs, bottom + range[1] * line.intervalMs],
    resolved,
    angleDeg: resolved ? wrapDegrees(toDegrees(meanAngle)) : null,
    angleErrorDeg: resolved ? toDegrees(layer.angleError) : null,
    delayMs,
    delayErrorMs,
    delayBoundMs: resolved ? null : largestMs + 2 * middle(delay.errors, (error) => error * line.intervalMs),
    anisotropyPercent: resolved
      ? middle(byCdp.keys(), (at) => (100 * Math.abs(byCdp[at].delayMs)) / slowTimeMs(at))
      : null,
    anisotropyErrorPercent: resolved ? (100 * delayErrorMs) / middle(byCdp.keys(), slowTimeMs) : null,
    residualBefore: middle(residuals, ({ before }) => before),
    residualAfter: middle(residuals, ({ after }) => after),
    byCdp,
  };
}
