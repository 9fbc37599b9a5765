import { startTimeReader } from '../../model/header-values.ts';
import { ShearstripError } from '../../model/errors.ts';
import { note, type Notify } from '../../model/notice.ts';
import { lookUpWord } from '../../model/record-layout.ts';
import type { Seismogram } from '../../model/split/seismogram.ts';
import type { TraceSource } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';

export interface TraceSeismogram extends Seismogram {
  /** Counted from 0. */
  trace: number;
}

/** SEG-Y's trace identification codes for the parts of a multicomponent sensor. */
const IN_LINE = 14;
const CROSS_LINE = 13;
const MOST_SENSOR_TRACES = 3;

const AXES = [
  { name: 'x', azimuthDeg: 90 },
  { name: 'y', azimuthDeg: 180 },
];

function wordOf(source: TraceSource, trace: number, name: string): number {
  const [block] = source.readHeaders(trace, 1).blocks;
  const word = lookUpWord(block.layout, name);
  return word ? block.header(0, word) : 0;
}

function whichTraces(source: TraceSource, problem: string): ShearstripError {
  const remedy =
    'Give a file of two traces, x (east) and y (south), or say which they are (--traces on the command line).';
  return new ShearstripError('which-traces', problem, remedy, { file: source.info.components[0].name });
}

/** Those that the user names; else those marked in-line and cross-line; else the only two, in order. */
function findTraces(source: TraceSource, wanted: readonly number[] | undefined, notify: Notify): number[] {
  const { traceCount } = source.info;
  if (traceCount === null) throw whichTraces(source, 'A record cannot be read from a pipe.');
  const holds = `The file holds ${counted(traceCount, 'trace')}`;
  if (wanted) {
    if (wanted[0] !== wanted[1] && Math.max(...wanted) <= traceCount) return wanted.map((trace) => trace - 1);
    throw whichTraces(source, `${holds}, so ${wanted.join(' and ')} are not two of them.`);
  }
  const length = traceCount <= MOST_SENSOR_TRACES ? traceCount : 0;
  const codes = Array.from({ length }, (_, trace) => wordOf(source, trace, 'trid'));
  const [x, y] = [codes.indexOf(IN_LINE), codes.indexOf(CROSS_LINE)];
  if (x < 0 || y < 0) {
    if (traceCount === 2) return [0, 1];
    throw whichTraces(source, `${holds}.`);
  }
  if (x !== 0 || y !== 1) notify(note('trace-order', `By their trid, x is trace ${x + 1} and y is trace ${y + 1}.`));
  return [x, y];
}

export function startOf(source: TraceSource, trace: number): number {
  return startTimeReader(source.info)(source.readHeaders(trace, 1).blocks[0], 0);
}

/** The x (east) and y (south) traces of a file in any trace format. */
export function readTraceSeismograms(
  source: TraceSource,
  wanted: readonly number[] | undefined,
  notify: Notify,
): TraceSeismogram[] {
  const { intervalS, components } = source.info;
  const file = components[0].name;
  return findTraces(source, wanted, notify).map((trace, axis) => {
    const beginS = startOf(source, trace);
    const [block] = source.read(trace, 1).blocks;
    if (block.isDead(0)) {
      throw new ShearstripError('dead-trace', 'The trace is dead.', 'Use two live traces.', { file, trace: trace + 1 });
    }
    const unsaid = { station: null, referenceMs: null, scale: null, backAzimuthDeg: null, markedWindowS: null };
    const samples = Float64Array.from(block.samples(0));
    return { ...AXES[axis], ...unsaid, file, trace, samples, intervalS, beginS, inclinationDeg: 90 };
  });
}
