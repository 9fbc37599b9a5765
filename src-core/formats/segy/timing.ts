// The words that place a SEG-Y or SU trace in time: ns, dt, delrt and the time scalar.
import { ShearstripError } from '../../model/errors.ts';
import { applyScalar, startTimeMs } from '../../model/header-values.ts';
import { warning } from '../../model/notice.ts';
import { fitsWord, lookUpWord, writeWord } from '../../model/record-layout.ts';
import { tidyNumber } from '../../model/wording.ts';
import type { WritePlan } from '../trace-format.ts';
import { segyWord } from './trace-words.ts';

/** Rounded to nanoseconds, which is all that a 32-bit interval from another format can mean. */
export const intervalUsOf = (intervalS: number): number => Math.round(intervalS * 1e9) / 1e3;

function cannotHold(plan: WritePlan, what: string): ShearstripError {
  const problem = `${plan.layout.format === 'su' ? 'SU' : 'SEG-Y'} trace headers cannot hold ${what}.`;
  return new ShearstripError('header-overflow', problem, 'Write another format, such as RSF.', { file: plan.path });
}

/** `delrt` and the time scalar that come closest to the stream's start time. SU has no scalar. */
function encodeStartTime(plan: WritePlan): { delrt: number; tscalar?: number } {
  const startMs = Math.round(plan.stream.startS * 1e7) / 1e4;
  const scalars = plan.layout.format === 'segy' ? [0, -10, -100, -1000, -10000, 10, 100, 1000, 10000] : [0];
  const [best] = scalars
    .map((tscalar) => ({ tscalar, delrt: Math.round(applyScalar(startMs, -tscalar)) }))
    .filter(({ delrt }) => fitsWord(segyWord('delrt'), delrt))
    .map((choice) => ({ ...choice, missMs: Math.abs(tidyNumber(applyScalar(choice.delrt, choice.tscalar)) - startMs) }))
    .sort((a, b) => a.missMs - b.missMs) as ({ tscalar: number; delrt: number; missMs: number } | undefined)[];
  if (!best) throw cannotHold(plan, `a start time of ${startMs} ms`);
  if (best.missMs > 0) {
    const storedMs = applyScalar(best.delrt, best.tscalar);
    plan.notify(warning('rounded', `${plan.path}: the start time of ${startMs} ms is stored as ${storedMs} ms.`));
  }
  return plan.layout.format === 'segy' ? { delrt: best.delrt, tscalar: best.tscalar } : { delrt: best.delrt };
}

/**
 * Whether each trace's start time is in its header, and so is converted with the other words. In RSF it is only
 * while the first header agrees with `o1`, since Madagascar's programs window the samples and leave the headers.
 */
function hasOwnStartTimes({ source, layout, stream, traces }: WritePlan): boolean {
  if (source.layout.format !== 'rsf') return source.layout.format === 'segy' || source.layout.format === 'su';
  if (!traces?.info.traceCount) return false;
  const [block] = traces.readHeaders(0, 1).blocks;
  const [delrt, scalar] = ['delrt', 'tscalar'].map((name) => {
    const word = lookUpWord(block.layout, name);
    return word ? block.header(0, word) : 0;
  });
  return startTimeMs(delrt, layout.format === 'segy' ? scalar : 0) === tidyNumber(1000 * stream.startS);
}

/** Sets the sampling in each converted record. SEG-Y's file header holds what its trace headers cannot. */
export function completeTiming(plan: WritePlan): (record: DataView) => void {
  const { layout, source, stream } = plan;
  if (source.layout.format === layout.format && !stream.isRetimed) return () => undefined;
  const intervalUs = intervalUsOf(stream.intervalS);
  const values: Record<string, number> = { ns: stream.sampleCount, dt: Math.round(intervalUs) };
  for (const [name, value] of Object.entries(values)) {
    if (value > 0 && fitsWord(segyWord(name), value)) continue;
    if (layout.format === 'su')
      throw cannotHold(plan, name === 'ns' ? `${value} samples` : `${intervalUs} microseconds`);
    values[name] = 0;
  }
  if (layout.format === 'su' && values.dt !== intervalUs) {
    plan.notify(
      warning('rounded', `${plan.path}: the interval of ${intervalUs} microseconds is stored as ${values.dt}.`),
    );
  }
  if (!hasOwnStartTimes(plan)) Object.assign(values, encodeStartTime(plan));
  const words = Object.entries(values).map(([name, value]) => ({ word: segyWord(name), value }));
  return (record) => {
    for (const { word, value } of words) writeWord(record, 0, word, layout.headerByteOrder, value);
  };
}
