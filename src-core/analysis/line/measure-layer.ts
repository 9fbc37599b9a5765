import { mean } from 'd3';
import { createStripper, spanWithin, type Channels, type Span } from './channels.ts';
import { flattenUnlessVarying, measureAngles, type AngleCurve } from './layer-angle.ts';
import { centreOnReflection, refineDelays, roughDelays } from './layer-delay.ts';
import type { BottomView, BottomWindow, DelayCurve } from './layer-delay.ts';
import type { Line } from './line-data.ts';
import { weightedMean } from './smoothing.ts';
import { delaySlack, windowWithSignal } from './weak-bottom.ts';

export interface LineSettings {
  /** In samples. */
  maxDelay: number;
  window: BottomWindow;
  smoothingCdps?: number;
  angleSmoothingCdps?: number;
}

/** One layer along the line. Its curves' errors include what the layers above hand down. */
export interface LineLayer {
  resolved: boolean;
  /** Where the delay is positive, this is the fast direction. */
  angle: AngleCurve;
  delay: DelayCurve;
  /** The samples that belong to the layer at each station. */
  spans: Span[];
  /** Its bottom reflection, at the mean of the fast and slow times. */
  centres: Float64Array;
  window: BottomWindow;
  /** See `delaySlack`. */
  slack: number;
}

/** Splitting is shown when the split energy and the delay both stand clear of their errors. */
const LEAST_SIGNIFICANCE = 4.5;
const LEAST_DELAY_IN_ERRORS = 3;
const LEAST_DELAY_IN_PERIODS = 1 / 80;
/** A layer keeps the tail of its bottom reflection. */
const TAIL_PERIODS = 0.75;

function spansDownTo(line: Line, centres: Float64Array, above: LineLayer | undefined): Span[] {
  return Array.from(centres, (centre, at) =>
    spanWithin(above?.spans[at].end ?? 0, centre + TAIL_PERIODS * line.period, line.sampleCount),
  );
}

const rms = (values: Float64Array) => Math.sqrt(mean(values, (value) => value * value) ?? 0);

/** Delay left in by the layer above adds to this layer's like a vector at twice the turn between them. */
function inheritedErrors(angles: Float64Array, delays: Float64Array, above: LineLayer | undefined) {
  if (!above) return { angle: angles.map(() => 0), delay: angles.map(() => 0) };
  const left = above.delay.errors;
  const turns = angles.map((angle, at) => 2 * (angle - above.angle.values[at]));
  // The angle is measured over the whole layer, where the delay is on average about 0.7 of that at the bottom.
  const typical = 0.7 * rms(delays) || 1;
  return {
    angle: turns.map((turn, at) => Math.hypot((left[at] * Math.sin(turn)) / (2 * typical), above.angle.errors[at])),
    delay: turns.map((turn, at) => Math.abs(left[at] * Math.cos(turn))),
  };
}

const addErrors = (own: Float64Array, other: Float64Array) => own.map((error, at) => Math.hypot(error, other[at]));

/** Names the direction that is the fast one along most of the line or, if it is about even, at the start. */
function putFastFirst(layer: LineLayer): LineLayer {
  const { angle, delay } = layer;
  const balance = mean(delay.values, Math.sign) ?? 0;
  if ((Math.abs(balance) > 0.1 ? balance : delay.values[0]) >= 0) return layer;
  const negated = (values: Float64Array) => values.map((value) => -value);
  return {
    ...layer,
    angle: { ...angle, values: angle.values.map((value) => value + Math.PI / 2) },
    delay: { ...delay, values: negated(delay.values), measured: negated(delay.measured) },
  };
}

/**
 * Measures the layer whose bottom lies near `guide`, in data from which the layers `above` have been stripped: its
 * angle over its whole thickness, and its delay on its bottom reflection.
 */
export function measureLayer(
  line: Line,
  stripped: readonly Channels[],
  above: readonly LineLayer[],
  guide: Float64Array,
  settings: LineSettings,
): LineLayer {
  const [previous, lastStripped] = [above.at(-1), above.findLast((layer) => layer.resolved)];
  const guessedSpans = spansDownTo(line, guide, previous);
  const guessed = measureAngles(line, stripped, guessedSpans, settings.angleSmoothingCdps);
  const view: BottomView = { line, stripped, angles: guessed.values, centres: guide, window: settings.window };
  view.window = windowWithSignal(view, guessedSpans);
  const rough = roughDelays(view, settings.maxDelay);
  if (view.window.above === settings.window.above) {
    for (let pass = 0; pass < 2; pass++) view.centres = centreOnReflection(view, rough);
  }

  const spans = spansDownTo(line, view.centres, previous);
  let angle = measureAngles(line, stripped, spans, settings.angleSmoothingCdps);
  const inherited = inheritedErrors(angle.values, rough, lastStripped);
  angle = { ...angle, errors: addErrors(angle.errors, inherited.angle) };
  if (settings.angleSmoothingCdps === undefined) angle = flattenUnlessVarying(angle, angle.errors);
  // Alford's angle repeats every 90 degrees, and the rough delays' sign belongs to the first guess.
  const turn = weightedMean(guessed.values, angle.weights) - weightedMean(angle.values, angle.weights);
  angle.values = angle.values.map((value) => value + (Math.PI / 2) * Math.round(turn / (Math.PI / 2)));
  view.angles = angle.values;

  const delay = refineDelays(view, refineDelays(view, rough).values, settings.smoothingCdps);
  delay.errors = addErrors(delay.errors, inherited.delay);
  const leastDelay = Math.max(LEAST_DELAY_IN_ERRORS * rms(delay.errors), LEAST_DELAY_IN_PERIODS * line.period);
  const resolved = angle.significance > LEAST_SIGNIFICANCE && rms(delay.values) > leastDelay;
  const slack = resolved ? delaySlack(view, spans, delay.values) : 0;
  return putFastFirst({ resolved, angle, delay, spans, slack, centres: view.centres, window: view.window });
}

/** Removes a layer from every station, in place, from a little above its bottom down. */
export function stripLayer(line: Line, stations: readonly Channels[], layer: LineLayer): void {
  if (!layer.resolved) return;
  const stripper = createStripper(line.sampleCount);
  stations.forEach((station, at) => {
    const span = spanWithin(layer.spans[at].first, Infinity, line.sampleCount);
    stripper.strip(station, layer.angle.values[at], layer.delay.values[at], span, station);
  });
}
