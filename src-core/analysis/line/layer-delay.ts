import { range, sum } from 'd3';
import { bestPath, refinePeak } from './best-path.ts';
import { createStripper, createWaves, separateWaves, slopeAt, spanWithin } from './channels.ts';
import type { Channels, Span, Waves } from './channels.ts';
import type { Line } from './line-data.ts';
import { smoothAlong, type SmoothCurve } from './smoothing.ts';

/** How far the window on a layer's bottom reaches from the reflection, in samples. */
export interface BottomWindow {
  above: number;
  below: number;
}

export interface DelayCurve extends SmoothCurve {
  /** Before smoothing. */
  measured: Float64Array;
  weights: Float64Array;
  /** The amplitude of the slow wave over that of the fast, pooled along the line. */
  slowShare: number;
}

/** A layer's bottom at every station, in the frame of that layer. */
export interface BottomView {
  line: Line;
  stripped: readonly Channels[];
  angles: Float64Array;
  /** The mean of the fast and slow times. */
  centres: Float64Array;
  window: BottomWindow;
}

/** What a jump of a whole period between stations costs, in stations of perfect correlation. */
const PRICE_OF_A_CYCLE = 3;

export function windowSpan(centre: number, { above, below }: BottomWindow, sampleCount: number): Span {
  return spanWithin(centre - above, centre + below + 1, sampleCount);
}

/** 1 in the middle, falling to 0 over the last half of `below` at each end. */
export function taperAt(offset: number, { above, below }: BottomWindow): number {
  const inside = Math.min(offset + above, below - offset) / (below / 2);
  return inside >= 1 ? 1 : inside <= 0 ? 0 : inside * inside * (3 - 2 * inside);
}

/** The normalised correlation at each whole lag, marked down where the lag has slid the window off the energy. */
function correlateAround({ along, across }: Waves, centre: number, window: BottomWindow, reach: number): Float64Array {
  const { first, end } = windowSpan(centre, window, along.length);
  const tapers = range(first, end).map((at) => taperAt(at - centre, window));
  const [scores, energies] = [new Float64Array(2 * reach + 1), new Float64Array(2 * reach + 1)];
  for (let lag = -reach; lag <= reach; lag++) {
    const back = lag >> 1;
    const stop = Math.min(end - back, along.length, along.length - lag);
    let both = 0;
    let early = 0;
    let late = 0;
    for (let at = Math.max(first - back, 0, -lag); at < stop; at++) {
      const taper = tapers[at + back - first];
      both += taper * along[at] * across[at + lag];
      early += taper * along[at] ** 2;
      late += taper * across[at + lag] ** 2;
    }
    energies[lag + reach] = Math.sqrt(early * late);
    scores[lag + reach] = both / energies[lag + reach] || 0;
  }
  const most = Math.max(...energies) || 1;
  return scores.map((score, lag) => score * (energies[lag] / most) ** 0.25);
}

/** The delay to a fraction of a sample or so, kept from skipping a cycle by its neighbours along the line. */
export function roughDelays({ line, stripped, angles, centres, window }: BottomView, maxDelay: number): Float64Array {
  const reach = Math.ceil(maxDelay);
  const wide = { above: window.above + line.period, below: window.below + line.period / 4 };
  const waves = createWaves(line.sampleCount);
  const rows = stripped.map((station, at) => {
    const span = spanWithin(centres[at] - wide.above - reach, centres[at] + wide.below + reach + 2, line.sampleCount);
    return correlateAround(separateWaves(station, angles[at], span, waves), centres[at], wide, reach);
  });
  const path = bestPath(rows, PRICE_OF_A_CYCLE / line.period);
  return Float64Array.from(path, (lag, at) => refinePeak(rows[at], lag) - reach);
}

/**
 * One Newton step toward the peak of the normalised correlation of the aligned waves. The curvature comes from the
 * product of their slopes, to which noise adds nothing; a difference in amplitude does not move the answer.
 */
function stepToPeak({ along, across }: Waves, centre: number, window: BottomWindow, span: Span) {
  let gapSlope = 0;
  let gapMean = 0;
  let meanSlope = 0;
  let energy = 0;
  let curvature = 0;
  let slopeEnergy = 0;
  for (let at = span.first; at < span.end; at++) {
    const taper = taperAt(at - centre, window);
    const [gap, middle] = [along[at] - across[at], (along[at] + across[at]) / 2];
    const [early, late] = [slopeAt(along, at), slopeAt(across, at)];
    const slope = (early + late) / 2;
    gapSlope += taper * gap * slope;
    gapMean += taper * gap * middle;
    meanSlope += taper * middle * slope;
    energy += taper * middle * middle;
    curvature += taper * early * late;
    slopeEnergy += taper * slope * slope;
  }
  if (!(energy > 0 && slopeEnergy > 0)) return { step: 0, weight: 0, gapMean: 0, energy: 0 };
  const sharpness = Math.max(curvature, slopeEnergy / 2);
  return {
    step: (gapSlope - (gapMean * meanSlope) / energy) / sharpness,
    weight: sharpness ** 2 / slopeEnergy,
    gapMean,
    energy,
  };
}

function eachAligned<T>(view: BottomView, delays: Float64Array, use: (waves: Waves, span: Span, at: number) => T): T[] {
  const { line, stripped, angles, centres, window } = view;
  const stripper = createStripper(line.sampleCount);
  return stripped.map((station, at) => {
    const span = windowSpan(centres[at], window, line.sampleCount);
    const withSlopes = spanWithin(span.first - 2, span.end + 2, line.sampleCount);
    return use(stripper.align(station, angles[at], delays[at], withSlopes), span, at);
  });
}

/** Measures again at every station, starting from `delays`, and smooths the result along the line. */
export function refineDelays(view: BottomView, delays: Float64Array, smoothingCdps?: number): DelayCurve {
  const { line, centres, window } = view;
  const longest = line.period / 6;
  const steps = eachAligned(view, delays, (waves, span, at) => stepToPeak(waves, centres[at], window, span));
  const measured = delays.map((delay, at) => delay + Math.max(-longest, Math.min(longest, steps[at].step)));
  const weights = Float64Array.from(steps, ({ weight }) => weight);
  const excess = sum(steps, ({ gapMean }, at) => Math.sign(delays[at]) * gapMean) / sum(steps, ({ energy }) => energy);
  const slowShare = (2 - excess) / (2 + excess);
  return { ...smoothAlong(line.cdps, measured, weights, smoothingCdps), measured, weights, slowShare };
}

/** The centres, moved onto the middle of the aligned waves' energy. */
export function centreOnReflection(view: BottomView, delays: Float64Array): Float64Array {
  const { line, centres, window } = view;
  const moments = eachAligned(view, delays, ({ along, across }, span, station) => {
    let energy = 0;
    let moment = 0;
    for (let at = span.first; at < span.end; at++) {
      const power = taperAt(at - centres[station], window) * (along[at] + across[at]) ** 2;
      energy += power;
      moment += power * (at - centres[station]);
    }
    return { energy, offset: moment / energy || 0 };
  });
  const [offsets, energies] = [moments.map(({ offset }) => offset), moments.map(({ energy }) => energy)];
  return smoothAlong(line.cdps, offsets, energies).values.map((offset, at) => centres[at] + offset);
}
