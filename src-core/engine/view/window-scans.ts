import { findLag } from '../../analysis/measurement/delay.ts';
import { measureSplitting } from '../../analysis/measurement/measure.ts';
import { alfordAngleDeg, momentsOf, offDiagonalShare, totalEnergy } from '../../analysis/measurement/moments.ts';
import { correlationAt, principalTraces } from '../../analysis/measurement/principal-traces.ts';
import { gateOf, type Gate } from '../../analysis/measurement/window.ts';
import { mapFour } from '../../model/components.ts';
import type { TraceSource } from '../../model/traces.ts';
import { readStations, tracesOf } from './view-task.ts';
import type { OpenSource, ViewInput, ViewTask } from './view-task.ts';

/** Of each component. Long windows use fewer stations, so that the answer stays prompt and small. */
const MOST_SAMPLES = 250_000;
const MOST_CURVE_POINTS = 121;

const maxLagOf = ({ info }: TraceSource, maxDelayMs: number) =>
  Math.min(info.sampleCount, Math.ceil(maxDelayMs / 1000 / info.intervalS));

/** Copies of the window and its surroundings, from those stations that hold finite signal there. */
function* readGates(source: TraceSource, window: ViewInput<'view:measure'>): Generator<void, Gate[], void> {
  const { intervalS, startS, sampleCount } = source.info;
  const span = { kind: 'fixed', fromMs: window.startMs, toMs: window.endMs } as const;
  const margin = 2 * maxLagOf(source, window.maxDelayMs);
  const length = Math.min(sampleCount, (window.endMs - window.startMs) / 1000 / intervalS);
  const stride = Math.max(1, Math.ceil((window.stations.length * length) / MOST_SAMPLES));
  const gates: Gate[] = [];
  for (let index = 0; index < window.stations.length; index += stride, yield) {
    const batch = readStations(source, window.stations[index]);
    const station = { position: 0, startS, traces: tracesOf(batch, 0) };
    const { traces, first, end } = gateOf(station, span, intervalS);
    const from = Math.max(0, first - margin);
    const copies = mapFour(traces, (samples) => samples.slice(from, end + margin));
    const energy = totalEnergy(momentsOf([{ traces: copies, first: 0, end: copies[0].length }]));
    if (end > first && energy > 0 && energy < Infinity)
      gates.push({ traces: copies, first: first - from, end: end - from });
  }
  return gates;
}

export function* measureWindow(input: ViewInput<'view:measure'>, open: OpenSource): ViewTask<'view:measure'> {
  const source = open(input.source);
  const gates = yield* readGates(source, input);
  const { moments, ...measured } = measureSplitting(gates, source.info.intervalS, { maxDelayMs: input.maxDelayMs });
  const offDiagonal = Array.from({ length: 181 }, (_, angleDeg) => offDiagonalShare(moments, angleDeg));
  return { ...measured, offDiagonal, quietestDeg: alfordAngleDeg(moments) };
}

export function* correlateWindow(input: ViewInput<'view:correlate'>, open: OpenSource): ViewTask<'view:correlate'> {
  const source = open(input.source);
  const gates = yield* readGates(source, input);
  if (gates.length === 0) return { points: [], best: null };
  const intervalMs = 1000 * source.info.intervalS;
  const maxLag = maxLagOf(source, input.maxDelayMs);
  const stride = Math.ceil((2 * maxLag + 1) / MOST_CURVE_POINTS);
  const traces = principalTraces(gates, input.angleDeg, maxLag + 1);
  const { along, across, spans } = traces;
  const points: [number, number][] = [];
  for (let lag = -maxLag; lag <= maxLag; lag += stride, yield) {
    const [early, late] = lag < 0 ? [across, along] : [along, across];
    points.push([lag * intervalMs, correlationAt(early, late, spans, Math.abs(lag))]);
  }
  const { lag, height, atLimit } = findLag(traces, maxLag, stride);
  return { points, best: atLimit || height <= 0 ? null : { delayMs: lag * intervalMs, correlation: height } };
}
