import { Decimator } from '../../kernels/decimate.ts';
import { createSharedAgc } from '../../kernels/shared-agc.ts';
import { COMPONENTS, mapFour, type Four } from '../../model/components.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { TraceSource } from '../../model/traces.ts';
import { bytesOf, isDeadStation, readStations, tracesOf } from './view-task.ts';
import type { OpenSource, ViewInput, ViewTask } from './view-task.ts';

type Shown = Pick<ViewInput<'view:tile'>, 'source' | 'minus' | 'agcMs'>;
type Visit = (offset: number, traces: Four<Float32Array>, isDead: boolean) => void;

function openSubtrahend({ source, minus }: Shown, from: TraceSource, open: OpenSource): TraceSource | undefined {
  const other = minus && open({ input: source.input, steps: minus });
  const shapeOf = ({ info }: TraceSource) => `${info.traceCount ?? 0} traces of ${info.sampleCount} samples`;
  if (!other || shapeOf(other) === shapeOf(from)) return other;
  const problem = `There is no difference to show between ${shapeOf(other)} before and ${shapeOf(from)} after.`;
  throw new ShearstripError('not-comparable', problem, 'Turn the comparison off.');
}

/** Gives a function that visits up to `count` stations as they are to be shown, and says how many it did. */
function createStationReader(shown: Shown, open: OpenSource) {
  const source = open(shown.source);
  const subtrahend = openSubtrahend(shown, source, open);
  const { sampleCount, intervalS } = source.info;
  const halfWidth = Math.min(sampleCount, Math.round((shown.agcMs ?? 0) / 2000 / intervalS));
  const agc = shown.agcMs === undefined ? undefined : createSharedAgc(sampleCount, halfWidth);
  const scratch = mapFour(COMPONENTS, () => new Float32Array(agc || subtrahend ? sampleCount : 0));

  // A difference takes the gain of the data before, or the AGC would blow up whatever little is left.
  function combine(after: Four<Float32Array>, before: Four<Float32Array> | undefined): Four<Float32Array> {
    if (!agc && !before) return after;
    const gains = agc?.(before ?? after);
    scratch.forEach((samples, component) => {
      samples.set(after[component]);
      const taken = before?.[component];
      if (taken) for (let at = 0; at < sampleCount; at++) samples[at] -= taken[at];
      if (gains) for (let at = 0; at < sampleCount; at++) samples[at] *= gains[at];
    });
    return scratch;
  }

  return (first: number, count: number, visit: Visit): number => {
    const after = readStations(source, first, count);
    const before = subtrahend === source ? after : subtrahend && readStations(subtrahend, first, after.count);
    const read = (before ?? after).count;
    for (let trace = 0; trace < read; trace++) {
      visit(trace, combine(tracesOf(after, trace), before && tracesOf(before, trace)), isDeadStation(after, trace));
    }
    return read;
  };
}

export function* readTile(input: ViewInput<'view:tile'>, open: OpenSource): ViewTask<'view:tile'> {
  const { stations, columnStep, columns, thorough } = input;
  const read = createStationReader(input, open);
  const decimator = new Decimator(input);
  const isList = Array.isArray(stations);
  const count = Math.min(isList ? stations.length : stations.count, columns * columnStep);
  const readsAll = thorough || columnStep === 1;
  for (let next = 0; next < count; yield) {
    const first = readsAll ? next : Math.min(count - 1, next + (columnStep >> 1));
    const wanted = readsAll && !isList ? count - first : 1;
    const got = read(isList ? stations[first] : stations.first + first, wanted, (offset, traces) => {
      decimator.add(Math.floor((first + offset) / columnStep), traces);
    });
    next += readsAll ? got : columnStep;
  }
  return { header: { nonFinite: decimator.nonFinite }, bytes: bytesOf(decimator.values) };
}

export function* readSamples(input: ViewInput<'view:samples'>, open: OpenSource): ViewTask<'view:samples'> {
  const { station, firstSample, count } = input;
  const values = new Float32Array(4 * count);
  const header = { dead: false };
  createStationReader(input, open)(station, 1, (_, traces, isDead) => {
    header.dead = isDead;
    traces.forEach((samples, index) => values.set(samples.subarray(firstSample, firstSample + count), index * count));
  });
  yield;
  return { header, bytes: bytesOf(values) };
}
