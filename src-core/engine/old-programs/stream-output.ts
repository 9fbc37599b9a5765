// What the last command of a pipeline sends to standard output, or to the file named after `>`.
import type { ComponentWriter } from '../../formats/component-writer.ts';
import { formatNamedBy } from '../../formats/name-endings.ts';
import { sequenceAxis } from '../../formats/rsf/rsf-axes.ts';
import { inheritedHeader, survivingAxes } from '../../formats/rsf/rsf-writing.ts';
import {
  createTahWriter,
  extendHeader,
  isTahStream,
  STREAM_PASSING_ENTRIES,
  streamOpeningEntries,
  type TahWriter,
} from '../../formats/rsf/tah-stream.ts';
import type { WritePlan } from '../../formats/trace-format.ts';
import { NULL_DEVICE, type OldPipeline } from '../../legacy/old-command.ts';
import { usageError } from '../../model/errors.ts';
import type { StreamInfo } from '../../model/traces.ts';
import { componentPaths, madagascarWriter, NATIVE_RSF, openOutput } from './file-output.ts';
import type { RunHost } from './run-host.ts';
import { isNullDevice, isTerminal, redirectedPath } from './standard-streams.ts';

export interface StreamOutput {
  writers: ComponentWriter[];
  /** Tells the programs further down a pipe that this one has failed. */
  spoil?(): void;
}

/** The header that the real programs would have built up between them. */
function streamHeader({ commands }: OldPipeline, plan: WritePlan, headersFile?: string): Uint8Array {
  const inherited = inheritedHeader(plan.source, plan.stream);
  const [{ action }] = commands;
  // Other formats keep their headers with their samples.
  const headers = headersFile ?? (action.kind === 'read' ? action.input : undefined);
  const opening = isTahStream(inherited) ? STREAM_PASSING_ENTRIES : streamOpeningEntries(plan.layout, headers);
  return commands.reduce(
    (header, { program }, index) => extendHeader(header, program.name, index === 0 ? opening : STREAM_PASSING_ENTRIES),
    inherited.bytes,
  );
}

function isWanted({ commands, stdout }: OldPipeline): boolean {
  if (stdout !== undefined) return stdout !== NULL_DEVICE;
  if (isNullDevice(1)) return false;
  if (!isTerminal(1)) return true;
  if (['write', 'print'].includes(commands[commands.length - 1].action.kind)) return false;
  throw usageError('The traces would go to the terminal.', 'Pipe them to another program, or redirect them with >.');
}

/** `headersFile` is given if the input was a plain RSF file. */
export function openStreamOutput(
  pipeline: OldPipeline,
  info: StreamInfo,
  host: RunHost,
  headersFile?: string,
): StreamOutput {
  if (!isWanted(pipeline)) return { writers: [] };
  const { commands, stdout } = pipeline;
  const history = commands.map(({ program }) => program.name).join(' | ');
  const format = formatNamedBy(stdout ?? '');
  const isTah = commands[commands.length - 1].program.suite === 'Madagascar' && (format ?? 'rsf') === 'rsf';
  if (info.components.length > 1 && stdout === undefined) {
    throw usageError(
      'Four components cannot go to standard output.',
      'End the pipeline with sftahwrite, or with > ROOT.',
    );
  }
  if (!isTah || info.components.length > 1) {
    const paths = componentPaths(stdout ?? '-', info);
    return {
      writers: paths.map((path, component) =>
        openOutput(info, { path, component, encoding: { format }, history }, host),
      ),
    };
  }

  const request = { component: 0, encoding: NATIVE_RSF, history };
  // `filter < in.rsf > out.rsf` gives the kind of file that it was given.
  const isFilterOnFile = headersFile !== undefined && commands[0].action.kind !== 'read';
  const file = isFilterOnFile ? (stdout ?? redirectedPath(1)) : undefined;
  if (file !== undefined && formatNamedBy(file) === 'rsf') {
    const createWriter = (plan: WritePlan) =>
      madagascarWriter(
        plan,
        { header: plan.createSink(stdout ?? '-') },
        (inherited, count) => survivingAxes(inherited, info, count) ?? [sequenceAxis(count)],
      );
    return { writers: [openOutput(info, { ...request, path: file, createWriter }, host)] };
  }

  let tah: TahWriter | undefined;
  const createWriter = (plan: WritePlan) =>
    (tah = createTahWriter(plan.createSink(plan.path), plan.layout, streamHeader(pipeline, plan, headersFile)));
  return {
    writers: [openOutput(info, { ...request, path: stdout ?? '-', createWriter }, host)],
    spoil: () => tah?.spoil(),
  };
}
