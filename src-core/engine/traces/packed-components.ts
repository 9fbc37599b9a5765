// One file that holds all four components, shown as four files.
import type { TraceFile } from '../../formats/trace-format.ts';
import { viewOf } from '../../model/bytes.ts';
import { COMPONENTS } from '../../model/components.ts';
import { ShearstripError } from '../../model/errors.ts';
import { warning } from '../../model/notice.ts';
import type { Packing, ReadOverrides } from '../../model/recipe.ts';
import { findWord, readWord } from '../../model/record-layout.ts';
import { counted } from '../../model/wording.ts';
import type { OpeningHost } from './trace-files.ts';

const SCAN_BYTES = 2 ** 20;

/** The index in the file of each trace of each component. */
function findMarkedTraces(
  file: TraceFile,
  { word: name, values }: Extract<Packing, { kind: 'marked' }>,
  host: OpeningHost,
): number[][] {
  const { layout } = file;
  const word = findWord(layout, name, '--component-word');
  const records = new Uint8Array(Math.ceil(SCAN_BYTES / layout.recordBytes) * layout.recordBytes);
  const view = viewOf(records);
  const traces = values.map((): number[] => []);
  const others = new Set<number>();
  let first = 0;
  for (let count; (count = file.readHeaders(first, records)) > 0; first += count) {
    host.checkCancelled();
    for (let trace = 0; trace < count; trace++) {
      const value = readWord(view, trace * layout.recordBytes + layout.headerOffset, word, layout.headerByteOrder);
      if (values.includes(value)) traces[values.indexOf(value)].push(first + trace);
      else if (others.size < 10) others.add(value);
    }
  }
  const missing = traces.findIndex((found) => found.length === 0);
  if (missing >= 0) {
    throw new ShearstripError(
      'component-missing',
      `No trace has ${word.name} = ${values[missing]}, the mark of component ${COMPONENTS[missing]}.` +
        (others.size > 0 ? ` Other values found: ${[...others].join(', ')}.` : ''),
      'Give the four values that mark 11, 12, 21 and 22 with --component-values.',
      { file: file.name },
    );
  }
  const unmarked = first - traces.reduce((total, found) => total + found.length, 0);
  if (unmarked > 0) {
    const message = `${file.name}: leaving out ${counted(unmarked, 'trace')} of no component (${word.name} = ${[...others].join(', ')}).`;
    host.notify(warning('unmarked-traces', message));
  }
  return traces;
}

function pickTraces(file: TraceFile, label: string, traceCount: number, indexOf: (trace: number) => number): TraceFile {
  const { recordBytes } = file.layout;
  const reader = (method: 'readRecords' | 'readHeaders') => (first: number, into: Uint8Array) => {
    const count = Math.max(0, Math.min(into.length / recordBytes, traceCount - first));
    for (let trace = 0; trace < count; trace++) {
      file[method](indexOf(first + trace), into.subarray(trace * recordBytes, (trace + 1) * recordBytes));
    }
    return count;
  };
  const quarter = (file.tracesPerRecord ?? NaN) / 4;
  return {
    ...file,
    name: `${file.name} (component ${label})`,
    traceCount,
    tracesPerRecord: Number.isInteger(quarter) && file.traceCount === 4 * traceCount ? quarter : undefined,
    readRecords: reader('readRecords'),
    readHeaders: reader('readHeaders'),
  };
}

export function unpackComponents(
  file: TraceFile,
  packing: Packing,
  overrides: ReadOverrides,
  host: OpeningHost,
): TraceFile[] {
  const { name, traceCount } = file;
  if (traceCount === null) {
    throw new ShearstripError(
      'needs-file',
      'Four components cannot be taken from one pipe.',
      'Save it to a file first.',
      { file: name },
    );
  }
  if (packing.kind === 'marked') {
    const traces = host.ledger.once('marked-traces', () => findMarkedTraces(file, packing, host));
    return COMPONENTS.map((label, index) =>
      pickTraces(file, label, traces[index].length, (trace) => traces[index][trace]),
    );
  }
  if (traceCount % 4 !== 0) {
    const problem = `Its ${counted(traceCount, 'trace')} are not a whole number of four-component stations.`;
    if (!overrides.allowCutOff) {
      const remedy = 'Check that the components are interleaved, or pass --allow-cut-off to read the whole stations.';
      throw new ShearstripError('cut-off', problem, remedy, { file: name });
    }
    host.notify(warning('cut-off', `${name}: ${problem} Leaving out the last ${traceCount % 4}.`));
  }
  return COMPONENTS.map((label) =>
    pickTraces(file, label, Math.floor(traceCount / 4), (trace) => 4 * trace + packing.order.indexOf(label)),
  );
}
