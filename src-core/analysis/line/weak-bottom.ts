import { sum } from 'd3';
import { dot, type Span } from './channels.ts';
import { refineDelays, windowSpan, type BottomView, type BottomWindow } from './layer-delay.ts';
import { weightedMean } from './smoothing.ts';

// Both are multiples of the energy that an average window in the layer holds.
/** Under this, a bottom is silent. */
const LEAST_SHARE = 0.1;
/** Over this, its reflection stands out enough to be taken for the change itself. */
const MARKED_SHARE = 2.5;

/** With less signal than this many times the noise, single stations begin to skip cycles. */
const AMPLE_NOISES = 10;

function energiesIn({ line, stripped }: BottomView, spans: readonly Span[]) {
  const noise = sum(spans, (span, at) => dot(line.noise[at], line.noise[at], span));
  const all = sum(stripped, ({ xi, eta, zeta }, at) => sum([xi, eta, zeta], (one) => dot(one, one, spans[at])));
  return { noise, signal: all - 3 * noise, samples: sum(spans, ({ first, end }) => end - first) };
}

function energiesOnBottom(view: BottomView, window: BottomWindow) {
  return energiesIn(
    view,
    Array.from(view.centres, (centre) => windowSpan(centre, window, view.line.sampleCount)),
  );
}

/** The usual window, or one that reaches up to the nearest reflections if the bottom itself is silent. */
export function windowWithSignal(view: BottomView, layerSpans: readonly Span[]): BottomWindow {
  const { period } = view.line;
  const [layer, usual] = [energiesIn(view, layerSpans), energiesOnBottom(view, view.window)];
  const average = (layer.signal * usual.samples) / layer.samples;
  const needed = Math.max(usual.noise, LEAST_SHARE * average, Math.min(average, AMPLE_NOISES * usual.noise));
  const thickness = layer.samples / layerSpans.length;
  for (let above = view.window.above; above < thickness; above += period) {
    const { signal } = energiesOnBottom(view, { ...view.window, above });
    if (signal > needed) return { ...view.window, above: above === view.window.above ? above : above + period };
  }
  return view.window;
}

/**
 * By how many samples the delay at the change may differ from that in the window. It is zero on a marked bottom.
 * Elsewhere it is what the delay gains over the window's length, judged by how far the layer's average falls short.
 */
export function delaySlack(view: BottomView, layerSpans: readonly Span[], delays: Float64Array): number {
  const { window } = view;
  const [layer, bottom] = [energiesIn(view, layerSpans), energiesOnBottom(view, window)];
  if (!(bottom.signal / bottom.samples < (MARKED_SHARE * layer.signal) / layer.samples)) return 0;
  const thickness = layer.samples / layerSpans.length;
  const { measured, weights } = refineDelays({ ...view, window: { ...window, above: thickness } }, delays);
  const shortfall = weightedMean(
    measured.map((average, at) => Math.abs(delays[at]) - Math.abs(average)),
    weights,
  );
  return Math.abs(shortfall) * Math.min(1, (2 * (window.above + window.below)) / thickness);
}
