import { readSamples, writeDoubles } from '../kernels/sample-reading.ts';
import { LazyTraceBlock } from '../kernels/trace-block.ts';
import type { Workspace } from '../kernels/workspace.ts';
import { viewOf } from '../model/bytes.ts';
import { ShearstripError } from '../model/errors.ts';
import { note, warning, type Notice } from '../model/notice.ts';
import type { OutputSpec } from '../model/recipe.ts';
import { WRITABLE_SAMPLE_TYPES, type RecordLayout, type SampleType } from '../model/record-layout.ts';
import type { TraceBlock } from '../model/traces.ts';
import { createHeaderConverter, DROPPED, ROUNDED } from './header-conversion.ts';
import { formatNamedBy } from './name-endings.ts';
import { formatNamed, writingOf } from './registry.ts';
import { describeDroppedAxes } from './rsf/rsf-axes.ts';
import type { TraceWriter, WritePlan } from './trace-format.ts';

export type Encoding = Pick<OutputSpec, 'format' | 'sampleType' | 'byteOrder'>;

/** Writes one component's blocks to one file, converting them only if the layouts differ. */
export interface ComponentWriter {
  readonly layout: RecordLayout;
  begin(): void;
  /** Writes `count` traces, from trace `from` of the block, as the file's traces from `first` on. */
  write(block: TraceBlock, first: number, count: number, from?: number): void;
  /** Returns what the output could not hold. */
  finish(traceCount: number): Notice[];
}

export interface ComponentWriterHost {
  workspace: Workspace;
  batchCapacity: number;
  /** What happened to each header word of the source, by its index; shared by the threads of a job. */
  losses: Map<number, number>;
  /** In place of the format's own. */
  createWriter?: (plan: WritePlan) => TraceWriter;
}

const isWritable = (type: SampleType) => (WRITABLE_SAMPLE_TYPES as readonly SampleType[]).includes(type);

function describeMisleadingName(path: string, { format }: RecordLayout): Notice[] {
  const named = formatNamedBy(path);
  if (named === undefined || named === format) return [];
  const problem = `${path} is written as ${formatNamed(format).label}, like the input, although its name says ${formatNamed(named).label}.`;
  return [warning('misleading-name', `${problem} Ask for that format to convert it (--format ${named}).`)];
}

function chooseLayout({ source, path, notify }: Omit<WritePlan, 'layout'>, encoding: Encoding): RecordLayout {
  const format = encoding.format ?? source.layout.format;
  const { label } = formatNamed(format);
  const from = source.layout.sampleType;
  const sampleType = encoding.sampleType ?? (isWritable(from) ? from : 'ieee32');
  const layout = writingOf(format, path).outputLayout(source.layout, { sampleType, byteOrder: encoding.byteOrder });
  if (encoding.sampleType && layout.sampleType !== encoding.sampleType) {
    const problem = `${label} cannot hold ${encoding.sampleType} samples.`;
    throw new ShearstripError('usage', problem, 'Leave the sample type out, or write SEG-Y.', { file: path });
  }
  if (!encoding.format) describeMisleadingName(path, layout).forEach(notify);
  if (!encoding.sampleType && layout.sampleType !== from && from !== 'ibm32') {
    notify(
      note('sample-type', `The ${from} samples are written as 32-bit IEEE floats, which keep 7 significant digits.`),
    );
  }
  if (source.layout.format === 'rsf') {
    if (layout.format !== 'rsf') describeDroppedAxes(source, label).forEach(notify);
  } else if (layout.format !== source.layout.format && layout.format !== 'segy' && source.fileHeader.bytes.length > 0) {
    notify(
      note(
        'not-converted',
        `${label} cannot hold the ${formatNamed(source.layout.format).label} file header, which is left out.`,
      ),
    );
  }
  if (
    source.layout.format === 'segy' &&
    source.layout.headerBytes > 240 &&
    layout.headerBytes !== source.layout.headerBytes
  ) {
    notify(warning('not-converted', 'The extra trace headers of SEG-Y revision 2 are left out.'));
  }
  return layout;
}

function describeLosses(losses: Map<number, number>, source: RecordLayout, target: RecordLayout): Notice[] {
  const { label } = formatNamed(target.format);
  const named = (loss: number) =>
    source.words
      .filter((_, index) => losses.get(index) === loss)
      .map(({ name }) => name)
      .join(', ');
  const [dropped, rounded] = [named(DROPPED), named(ROUNDED)];
  return [
    ...(dropped
      ? [warning('not-converted', `${label} cannot hold these trace header words, which are dropped: ${dropped}.`)]
      : []),
    ...(rounded
      ? [
          warning(
            'rounded',
            `${label} holds these trace header words as whole numbers, so they are rounded: ${rounded}.`,
          ),
        ]
      : []),
  ];
}

/** Returns a function that gives the records of a block in the plan's layout. */
function createConverter(plan: WritePlan, { workspace, batchCapacity, losses }: ComponentWriterHost) {
  const { layout, source, stream } = plan;
  const converted = new LazyTraceBlock(workspace, layout, batchCapacity);
  const complete = writingOf(layout.format, plan.path).completeRecord?.(plan);
  const keepsHeaderBytes =
    layout.format === source.layout.format && layout.headerByteOrder === source.layout.headerByteOrder;
  const convertHeader = createHeaderConverter(source.layout, layout, {
    file: source.name,
    startS: stream.startS,
    onLoss: (wordIndex, loss) => losses.set(wordIndex, loss),
  });
  const doubles = layout.sampleType === 'ieee64' ? new Float64Array(layout.sampleCount) : undefined;

  function convertSamples(block: TraceBlock, trace: number, slot: number, record: DataView): void {
    const stored = doubles && block instanceof LazyTraceBlock ? block.uneditedRecord(trace) : undefined;
    if (!doubles || !stored) return converted.replaceSamples(slot).set(block.samples(trace));
    readSamples(
      viewOf(stored),
      source.layout.samplesOffset,
      source.layout.sampleType,
      source.layout.sampleByteOrder,
      doubles,
    );
    writeDoubles(record, layout.samplesOffset, layout.sampleByteOrder, doubles);
  }

  return (block: TraceBlock, start: number, count: number, firstIndex: number): Uint8Array => {
    for (let slot = 0; slot < count; slot++) {
      const record = viewOf(converted.receiveRecords(slot, 1));
      if (keepsHeaderBytes) converted.headerBytes(slot).set(block.headerBytes(start + slot));
      else convertHeader({ block, trace: start + slot }, { block: converted, trace: slot }, firstIndex + slot);
      complete?.(record, firstIndex + slot);
      convertSamples(block, start + slot, slot, record);
    }
    return converted.records(0, count);
  };
}

export function isSameEncoding(a: RecordLayout, b: RecordLayout): boolean {
  const keys = ['format', 'headerByteOrder', 'sampleByteOrder', 'sampleType', 'recordBytes', 'samplesOffset'] as const;
  return keys.every((key) => a[key] === b[key]);
}

export function createComponentWriter(
  request: Omit<WritePlan, 'layout'>,
  encoding: Encoding,
  host: ComponentWriterHost,
): ComponentWriter {
  const layout = chooseLayout(request, encoding);
  const plan = { ...request, layout };
  const passesThrough = isSameEncoding(layout, plan.source.layout) && !plan.stream.isRetimed;
  const convert = passesThrough ? undefined : createConverter(plan, host);
  const writer = host.createWriter?.(plan) ?? writingOf(layout.format, plan.path).createWriter(plan);
  return {
    layout,
    begin: () => writer.begin(),
    write(block, first, count, from = 0) {
      if (!convert) return writer.writeRecords(first, block.records(from, count));
      for (let start = 0; start < count; start += host.batchCapacity) {
        writer.writeRecords(
          first + start,
          convert(block, from + start, Math.min(host.batchCapacity, count - start), first + start),
        );
      }
    },
    finish(traceCount) {
      writer.finish(traceCount);
      return describeLosses(host.losses, plan.source.layout, layout);
    },
  };
}
