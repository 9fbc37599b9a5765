import type { ByteSink } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { findWord, lookUpWord, SAMPLE_BYTES, writeWord, type RecordLayout } from '../../model/record-layout.ts';
import { batchesOf, type ComponentInfo, type StreamInfo } from '../../model/traces.ts';
import type { FormatWriting, TraceWriter, WritePlan } from '../trace-format.ts';
import { recordSlicer } from './rsf-array.ts';
import { axisEntries, cellCount, sequenceAxis, timingIn, traceAxesIn, type TraceAxis } from './rsf-axes.ts';
import { RsfHeader, type HeaderEntry } from './rsf-header.ts';
import { dataFormatOf, extraKeyEntries, keyEncodingOf, NATIVE_INT, rsfLayout } from './rsf-layout.ts';
import { baseName, headersPathOf } from './rsf-paths.ts';
import { createTahWriter, extendHeader, isTahStream, streamOpeningEntries, tahLayout } from './tah-stream.ts';

/** Madagascar reads a header's words into buffers of a fixed size. */
const MOST_HISTORY_CHARACTERS = 800;

/** One of the two RSF files of an output, with its data. `dataName` is what the header calls that. */
export interface RsfTarget {
  header: ByteSink;
  data: ByteSink;
  dataName: string;
}

/** The source's own header where it has one, with its first axis set to the stream's sampling. */
export function inheritedHeader({ name, layout, fileHeader }: ComponentInfo, stream: StreamInfo): RsfHeader {
  const own = new RsfHeader(name, layout.format === 'rsf' ? fileHeader.bytes : new Uint8Array());
  const { intervalS, startS } = timingIn(own);
  const isUnchanged = own.bytes.length > 0 && (intervalS ?? 0) === (stream.intervalS || 0) && startS === stream.startS;
  if (isUnchanged) return own;
  const entries: HeaderEntry[] = [
    ['o1', stream.startS],
    ...(stream.intervalS > 0 ? [['d1', stream.intervalS] as const] : []),
    ['label1', own.get('label1') ?? 'Time'],
    ['unit1', 's'],
  ];
  return new RsfHeader(name, extendHeader(own.bytes, 'shearstrip', entries));
}

/** The header's own axes, if they still describe the traces. */
export function survivingAxes(header: RsfHeader, stream: StreamInfo, traceCount: number): TraceAxis[] | undefined {
  if (header.get('n1') === undefined || isTahStream(header) || stream.isRegrouped) return undefined;
  const axes = traceAxesIn(header);
  return cellCount(axes) === traceCount
    ? axes.slice(
        0,
        1 +
          Math.max(
            0,
            axes.findLastIndex(({ size }) => size > 1),
          ),
      )
    : undefined;
}

function checkName(name: string): string {
  if (!/["\r\n]/.test(name)) return name;
  const problem = 'An RSF header cannot name a file that has a double quote or a line break in its name.';
  throw new ShearstripError('bad-file-name', problem, 'Choose another name.', { file: name });
}

/** Writes samples and trace headers to their data files, in any order, and the two RSF headers at the end. */
export function createRsfWriter(
  layout: RecordLayout,
  [samples, keys]: readonly [RsfTarget, RsfTarget],
  {
    inherited,
    history,
    axesOf,
  }: { inherited: RsfHeader; history: string; axesOf: (traceCount: number) => TraceAxis[] },
): TraceWriter {
  const sampleBytes = SAMPLE_BYTES[layout.sampleType];
  const rowBytes = layout.sampleCount * sampleBytes;
  const sampleSlices = recordSlicer(layout.recordBytes, layout.samplesOffset, rowBytes);
  const headerSlices = recordSlicer(layout.recordBytes, layout.headerOffset, layout.headerBytes);
  const sampleEntries: HeaderEntry[] = [
    ['n1', layout.sampleCount],
    ['esize', sampleBytes],
    ['data_format', dataFormatOf({ type: layout.sampleType, byteOrder: layout.sampleByteOrder })],
    ['in', checkName(samples.dataName)],
  ];
  const keyEntries = Object.entries({
    ...{ n1: layout.words.length, o1: 0, d1: 1, label1: 'none', unit1: 'none', esize: 4 },
    data_format: dataFormatOf(keyEncodingOf(layout)),
    in: checkName(keys.dataName),
  });
  return {
    begin: () => undefined,
    writeRecords(first, records) {
      samples.data.writeGathered(sampleSlices(records), first * rowBytes);
      keys.data.writeGathered(headerSlices(records), first * layout.headerBytes);
    },
    finish(traceCount) {
      const shared = [...axisEntries(axesOf(traceCount), inherited), ...extraKeyEntries(layout)];
      keys.header.write(extendHeader(inherited.bytes, history, [...shared, ...keyEntries]), 0);
      samples.header.write(extendHeader(inherited.bytes, history, [...shared, ...sampleEntries]), 0);
    },
  };
}

/** A line whose CDPs rise or fall evenly gets them as its second axis. */
function cdpAxis({ traces }: WritePlan, size: number): TraceAxis | undefined {
  const word = traces?.info.traceCount && size > 1 ? lookUpWord(traces.info.components[0].layout, 'cdp') : undefined;
  if (!traces || !word) return undefined;
  let origin = 0;
  let step = 0;
  for (const { first, count, blocks } of batchesOf(traces, { headersOnly: true })) {
    for (let index = first; index < first + count; index++) {
      const cdp = blocks[0].header(index - first, word);
      if (index === 0) origin = cdp;
      else if (index === 1) step = cdp - origin;
      if (cdp !== origin + index * step || (index === 1 && step === 0)) return undefined;
    }
  }
  return { size, origin, step, label: 'cdp' };
}

/** As one quoted word, since a command line's own name=value words would change the header. */
const historyLine = (history: string): string =>
  `\thistory="${history
    .slice(0, MOST_HISTORY_CHARACTERS)
    .replaceAll('"', "'")
    .replace(/\p{Cc}/gu, ' ')}"`;

function createWriter(plan: WritePlan): TraceWriter {
  const { path, layout, source, stream } = plan;
  const inherited = inheritedHeader(source, stream);
  const history = historyLine(plan.history);
  const header = plan.createSink(path);
  if (!header.seekable) {
    const native = tahLayout(layout);
    if (
      native.recordBytes !== layout.recordBytes ||
      layout.sampleByteOrder === 'big' ||
      layout.headerByteOrder === 'big'
    ) {
      const remedy = 'Write a file, or ask for ieee32 samples in little-endian order.';
      throw new ShearstripError('not-streamable', 'On a pipe RSF is a tah stream, which is all native.', remedy, {
        file: path,
      });
    }
    return createTahWriter(header, layout, extendHeader(inherited.bytes, history, streamOpeningEntries(layout)));
  }
  const withData = (name: string, sink: ByteSink): RsfTarget => ({
    header: sink,
    data: plan.createSink(`${name}@`),
    dataName: `${baseName(name)}@`,
  });
  const keysPath = headersPathOf(path);
  return createRsfWriter(layout, [withData(path, header), withData(keysPath, plan.createSink(keysPath))], {
    inherited,
    history,
    axesOf: (count) => survivingAxes(inherited, stream, count) ?? [cdpAxis(plan, count) ?? sequenceAxis(count)],
  });
}

export const rsfWriting: FormatWriting = {
  outputLayout(source, wanted) {
    const type = (wanted.sampleType ?? source.sampleType) === 'ieee64' ? 'ieee64' : 'ieee32';
    if (source.format !== 'rsf') {
      const byteOrder = wanted.byteOrder ?? 'little';
      return rsfLayout(source.sampleCount, { type, byteOrder }, { ...NATIVE_INT, byteOrder });
    }
    const keys = { ...keyEncodingOf(source), byteOrder: wanted.byteOrder ?? source.headerByteOrder };
    const keyNames = source.words.map(({ name }) => name);
    return rsfLayout(
      source.sampleCount,
      { type, byteOrder: wanted.byteOrder ?? source.sampleByteOrder },
      keys,
      keyNames,
    );
  },

  completeRecord({ layout, source, stream }) {
    if (source.layout.format === 'rsf') return () => undefined;
    const [ns, dt] = ['ns', 'dt'].map((name) => findWord(layout, name));
    const intervalUs = Math.round(stream.intervalS * 1e6) || 0;
    return (record) => {
      writeWord(record, layout.headerOffset, ns, layout.headerByteOrder, stream.sampleCount);
      writeWord(record, layout.headerOffset, dt, layout.headerByteOrder, intervalUs);
    };
  },

  createWriter,
};
