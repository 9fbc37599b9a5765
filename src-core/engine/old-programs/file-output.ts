// What sftahwrite writes, and what `>` writes when it names a file of traces.
import { createComponentWriter, type ComponentWriter, type Encoding } from '../../formats/component-writer.ts';
import { mappedWriter } from '../../formats/mapped-writer.ts';
import { FORMAT_ENDING, formatNamedBy } from '../../formats/name-endings.ts';
import { writingOf } from '../../formats/registry.ts';
import { sequenceAxis, type TraceAxis } from '../../formats/rsf/rsf-axes.ts';
import type { RsfHeader } from '../../formats/rsf/rsf-header.ts';
import { headersPathOf } from '../../formats/rsf/rsf-paths.ts';
import { createRsfWriter, inheritedHeader, type RsfTarget } from '../../formats/rsf/rsf-writing.ts';
import type { TraceWriter, WritePlan } from '../../formats/trace-format.ts';
import type { WriteAction } from '../../legacy/program.ts';
import type { ByteSink } from '../../model/bytes.ts';
import { COMPONENTS } from '../../model/components.ts';
import { usageError } from '../../model/errors.ts';
import type { StreamInfo } from '../../model/traces.ts';
import { dataFileOf } from './data-path.ts';
import type { RunHost } from './run-host.ts';

export const NATIVE_RSF: Encoding = { format: 'rsf', sampleType: 'ieee32', byteOrder: 'little' };

/** For a set, `out` gives out.11 and so on, and `out.sgy` gives out.11.sgy. */
export function componentPaths(path: string, { components }: StreamInfo): string[] {
  if (components.length === 1) return [path];
  const ending = FORMAT_ENDING.exec(path)?.[0] ?? '';
  return COMPONENTS.map((component) => `${path.slice(0, path.length - ending.length)}.${component}${ending}`);
}

export interface OutputRequest {
  path: string;
  component: number;
  encoding: Encoding;
  history: string;
  /** In place of the format's own writer. */
  createWriter?: (plan: WritePlan) => TraceWriter;
}

export function openOutput(stream: StreamInfo, request: OutputRequest, host: RunHost): ComponentWriter {
  const { path, component, encoding, history, createWriter } = request;
  const createSink = (name: string) => host.staged.create(name);
  const plan = { path, source: stream.components[component], stream, history, notify: host.notify, createSink };
  return createComponentWriter(plan, encoding, { ...host, losses: new Map(), createWriter });
}

/** An RSF file and its file of trace headers, with their data where Madagascar would put them. */
export function madagascarWriter(
  plan: WritePlan,
  names: { header: ByteSink; outputHeaders?: string; dataPath?: string },
  axesOf: (inherited: RsfHeader, traceCount: number) => TraceAxis[],
): TraceWriter {
  function withData(path: string, header: ByteSink): RsfTarget {
    const dataName = dataFileOf(path, names.dataPath);
    return { header, data: plan.createSink(dataName), dataName };
  }
  const keysPath = names.outputHeaders ?? headersPathOf(plan.path);
  const targets = [withData(plan.path, names.header), withData(keysPath, plan.createSink(keysPath))] as const;
  const inherited = inheritedHeader(plan.source, plan.stream);
  return createRsfWriter(plan.layout, targets, {
    inherited,
    history: plan.history,
    axesOf: (count) => axesOf(inherited, count),
  });
}

/** The format is the one that the name's ending asks for, or else the input's. */
export function openWriteAction(action: WriteAction, info: StreamInfo, host: RunHost): ComponentWriter[] {
  const { output, outputHeaders, axes } = action;
  if (info.components.length > 1 && outputHeaders !== undefined) {
    throw usageError('The four files of a set cannot share one file of headers.', 'Leave this out.', 'outheaders');
  }
  const stream = axes ? { ...info, tracesPerRecord: axes[0].size } : info;

  function createWriter(plan: WritePlan): TraceWriter {
    const { format } = plan.layout;
    function createSink(path: string): ByteSink {
      const sink = plan.createSink(path);
      if (sink.seekable || (!axes && format !== 'rsf')) return sink;
      throw usageError(
        `${path} is not an ordinary file.`,
        'Name a file; the stream itself goes to standard output.',
        'output',
      );
    }
    const axesOf = (_: RsfHeader, traceCount: number) => axes ?? [sequenceAxis(traceCount)];
    const writer =
      format === 'rsf'
        ? madagascarWriter(plan, { ...action, header: createSink(plan.path) }, axesOf)
        : writingOf(format, plan.path).createWriter({ ...plan, createSink });
    return axes ? mappedWriter(writer, plan, axes) : writer;
  }

  return componentPaths(output, info).map((path, component) => {
    const named = outputHeaders === undefined ? formatNamedBy(output) : 'rsf';
    const isRsf = (named ?? info.components[component].layout.format) === 'rsf';
    const encoding = isRsf ? NATIVE_RSF : { format: named };
    return openOutput(stream, { path, component, encoding, history: 'sftahwrite', createWriter }, host);
  });
}
