import { findWord, lookUpWord, type RecordLayout } from './record-layout.ts';
import { batchesOf, type TraceBlock, type TraceSource } from './traces.ts';

export type HeaderReader = (block: TraceBlock, trace: number) => number;

const SCALED_BY = {
  scalco: ['sx', 'sy', 'gx', 'gy', 'cdpx', 'cdpy'],
  scalel: ['gelev', 'selev', 'sdepth', 'gdel', 'sdel', 'swdep', 'gwdep'],
};

/** SEG-Y's rule: a positive scalar multiplies, a negative one divides, and zero means one. */
export function applyScalar(value: number, scalar: number): number {
  return scalar < 0 ? value / -scalar : value * (scalar || 1);
}

/** The standard allows powers of ten only. Anything else is a leftover from before the word was defined. */
export function startTimeMs(delrt: number, timeScalar: number): number {
  return [1, 10, 100, 1000, 10000].includes(Math.abs(timeScalar)) ? applyScalar(delrt, timeScalar) : delrt;
}

/** Reads the time of a trace's first sample. Only SEG-Y and SU give each trace its own. */
export function startTimeReader({
  components,
  startS,
}: {
  components: readonly { layout: RecordLayout }[];
  startS: number;
}): HeaderReader {
  const { layout } = components[0];
  if (layout.format !== 'segy' && layout.format !== 'su') return () => startS;
  const delrt = findWord(layout, 'delrt');
  const scalar = layout.format === 'segy' ? findWord(layout, 'tscalar') : undefined;
  return (block, trace) => startTimeMs(block.header(trace, delrt), scalar ? block.header(trace, scalar) : 0) / 1000;
}

/** Reads a word as it is stored. */
export function wordReader(layout: RecordLayout, name: string, parameter?: string): HeaderReader {
  const word = findWord(layout, name, parameter);
  return (block, trace) => block.header(trace, word);
}

/** Reads a word as people mean it: coordinates and elevations have their scalar applied. */
export function scaledReader(layout: RecordLayout, name: string, parameter?: string): HeaderReader {
  const word = findWord(layout, name, parameter);
  const scalarName = Object.entries(SCALED_BY).find(([, names]) => names.includes(word.name))?.[0];
  const scalar = scalarName === undefined ? undefined : lookUpWord(layout, scalarName);
  if (!scalar) return (block, trace) => block.header(trace, word);
  return (block, trace) => applyScalar(block.header(trace, word), block.header(trace, scalar));
}

/** Receiver depth in metres: minus `gelev`, scaled. Any other word, and `+gelev`, is taken as a depth. */
export function depthReader(layout: RecordLayout, depthWord = 'gelev'): HeaderReader {
  if (depthWord.startsWith('+')) return scaledReader(layout, depthWord.slice(1), 'depth word');
  const read = scaledReader(layout, depthWord, 'depth word');
  const isElevation = findWord(layout, depthWord).offset === lookUpWord(layout, 'gelev')?.offset;
  return isElevation ? (block, trace) => 0 - read(block, trace) : read;
}

/** One column for each reader, over every trace of the first component. The source must not be a pipe. */
export function readHeaderColumns(
  source: TraceSource,
  readers: readonly HeaderReader[],
  checkCancelled?: () => void,
): Float64Array[] {
  const { traceCount } = source.info;
  if (traceCount === null) throw new RangeError('the headers of a pipe cannot be read ahead');
  const columns = readers.map(() => new Float64Array(traceCount));
  for (const { first, count, blocks } of batchesOf(source, { headersOnly: true })) {
    checkCancelled?.();
    readers.forEach((read, column) => {
      for (let trace = 0; trace < count; trace++) columns[column][first + trace] = read(blocks[0], trace);
    });
  }
  return columns;
}
