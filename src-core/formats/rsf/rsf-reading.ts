// Samples from one RSF file and trace headers from another, joined into records.
import { viewOf, type ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { note } from '../../model/notice.ts';
import type { RecordLayout } from '../../model/record-layout.ts';
import { counted } from '../../model/wording.ts';
import type { OpenContext, TraceFile } from '../trace-format.ts';
import { missingRsfFile, openRsfArray, recordSlicer, RsfArray } from './rsf-array.ts';
import { cellCount, fillerFromAxes, timingIn, type HeaderFiller, type TraceAxis } from './rsf-axes.ts';
import { RsfHeader } from './rsf-header.ts';
import { keyNamesIn, NATIVE_INT, rsfLayout, STANDARD_KEYS } from './rsf-layout.ts';
import { baseName, beside, headersPathOf } from './rsf-paths.ts';
import { isTahStream, openTahStream } from './tah-stream.ts';

export interface RsfFile extends TraceFile {
  /** Where the trace headers were found. Absent for a tah stream, and where they were made from the axes. */
  headersFile?: string;
}

export interface RsfOptions {
  /** Refuses a file without trace headers, instead of making them from its axes. */
  needsHeaders?: boolean;
  /** Sets ns, dt and each key that labels an axis, over the stored headers. */
  setsKeysFromAxes?: boolean;
}

/** For the second and third axis, where their labels name no key. */
const STAND_IN_KEYS = ['cdp', 'fldr'];

/** A header that arrives on a pipe has no path, but its data file's name shows what it was. */
function usualHeadersPaths(header: RsfHeader, source: ByteSource): string[] {
  const data = header.get('in') ?? '';
  if (source.sizeBytes !== null || !data.endsWith('@')) return [headersPathOf(header.file)];
  const guess = headersPathOf(data.slice(0, -1));
  return [guess, beside(header.file, baseName(guess))];
}

function findKeys(samples: RsfArray, source: ByteSource, context: OpenContext, isNeeded = false): RsfArray | null {
  const named = context.overrides.headersFile;
  const paths = named === undefined ? usualHeadersPaths(samples.header, source) : [named];
  const keys = paths.reduce<RsfArray | null>((found, path) => found ?? openRsfArray(path, context), null);
  if (!keys) {
    if (named === undefined && !isNeeded) return null;
    throw missingRsfFile(paths[0], 'trace headers', isNeeded ? 'Name the right one with headers=.' : 'Check its name.');
  }
  if (keys.encoding.type !== 'int32' && keys.encoding.type !== 'ieee32') {
    throw keys.header.refusal('Trace headers must be of type int or float.', 'data_format');
  }
  const [headerCount, traceCount] = [keys, samples].map(({ axes }) => cellCount(axes));
  if (headerCount === traceCount) return keys;
  throw new ShearstripError(
    'headers-mismatch',
    `It holds ${counted(headerCount, 'trace header')}, but ${source.name} has ${counted(traceCount, 'trace')}.`,
    'Name the header file that was written with the traces.',
    { file: keys.header.file },
  );
}

function samplingWords({ header, rowLength }: RsfArray): Record<string, number> {
  const interval = header.number('d1');
  const isTime = header.get('label1') === 'Time' && interval !== undefined;
  return { ns: rowLength, ...(isTime && { dt: Math.fround(interval) * 1e6 }) };
}

/** Headers for a file that has none, so that its positions survive a conversion. */
function fillerForPlainFile(samples: RsfArray, layout: RecordLayout, context: OpenContext): HeaderFiller {
  const labels = samples.axes.map(({ label }) => label);
  const spare = STAND_IN_KEYS.filter((key) => !labels.includes(key));
  const axes = samples.axes.map(({ size, origin = 1, step = 1, label }): TraceAxis => {
    const isKey = label !== undefined && STANDARD_KEYS.includes(label);
    return { size, origin, step, label: isKey ? label : size > 1 ? spare.shift() : undefined };
  });
  const fates = axes.flatMap(({ size, origin = 1, step = 1, label }, index) => {
    if (label === undefined) return size > 1 ? [`axis ${index + 2} is in no header word`] : [];
    const rounding = Number.isInteger(origin) && Number.isInteger(step) ? '' : ', rounded to whole numbers';
    return [`axis ${index + 2} gives ${label}${rounding}`];
  });
  const outcome = fates.length > 0 ? `: ${fates.join('; ')}` : '';
  context.notify(note('headers-from-axes', `${samples.header.file} has no file of trace headers${outcome}.`));
  const intervalUs = 1e6 * (timingIn(samples.header).intervalS ?? 0);
  const fill = fillerFromAxes(layout, axes, {
    trid: 1,
    ns: samples.rowLength,
    dt: intervalUs < 2 ** 31 ? intervalUs : 0,
  });
  const numberTraces = fillerFromAxes(layout, [{ size: Infinity, origin: 1, step: 1, label: 'tracl' }], {});
  return (records, recordStart, traceIndex) => {
    numberTraces(records, recordStart, traceIndex);
    fill(records, recordStart, traceIndex);
  };
}

export function openRsf(source: ByteSource, context: OpenContext, options: RsfOptions = {}): RsfFile {
  const header = RsfHeader.read(source);
  if (isTahStream(header)) return openTahStream(header, source, context);
  const samples = new RsfArray(source, context, header);
  const keys = findKeys(samples, source, context, options.needsHeaders);
  const keyNames = keys ? keyNamesIn(keys.header, 'n1') : STANDARD_KEYS;
  const layout = rsfLayout(samples.rowLength, samples.encoding, keys?.encoding ?? NATIVE_INT, keyNames);
  const sampleSlices = recordSlicer(layout.recordBytes, layout.samplesOffset, samples.rowBytes);
  const headerSlices = recordSlicer(layout.recordBytes, layout.headerOffset, layout.headerBytes);
  const fillFromAxes = options.setsKeysFromAxes
    ? fillerFromAxes(layout, samples.axes, samplingWords(samples))
    : undefined;
  const fill = keys ? fillFromAxes : fillerForPlainFile(samples, layout, context);
  const traceCount = Math.min(samples.rowCount, keys?.rowCount ?? Infinity);

  function readHeaders(first: number, into: Uint8Array): number {
    const slices = headerSlices(into).slice(0, Math.max(0, traceCount - first));
    if (!keys) for (const slice of slices) slice.fill(0);
    const count = keys ? keys.readRows(first, slices) : slices.length;
    const records = viewOf(into);
    if (fill) for (let trace = 0; trace < count; trace++) fill(records, trace * layout.recordBytes, first + trace);
    return count;
  }

  function readRecords(first: number, into: Uint8Array): number {
    return samples.readRows(first, sampleSlices(into).slice(0, readHeaders(first, into)));
  }

  return {
    name: source.name,
    layout,
    fileHeader: header.asFileHeader(),
    headersFile: keys?.header.file,
    traceCount: samples.isPipe ? null : traceCount,
    ...timingIn(header),
    readRecords,
    readHeaders: samples.isPipe ? readRecords : readHeaders,
  };
}
