import { recogniseFormat } from '../../formats/registry.ts';
import { RsfHeader } from '../../formats/rsf/rsf-header.ts';
import { openRsf, type RsfFile } from '../../formats/rsf/rsf-reading.ts';
import { isTahStream } from '../../formats/rsf/tah-stream.ts';
import type { OldCommand, OldPipeline } from '../../legacy/old-command.ts';
import { usageError } from '../../model/errors.ts';
import { checkComponentsAgree } from '../traces/component-agreement.ts';
import { resolveInput } from '../traces/input-paths.ts';
import { openContext, type RunHost } from './run-host.ts';
import { isTerminal, redirectedPath } from './standard-streams.ts';

type InputHost = Pick<RunHost, 'inputFiles' | 'notify'>;

function openFile(path: string, { program, action, headers }: OldCommand, host: InputHost): RsfFile {
  if (path === '-' && isTerminal(0)) {
    throw usageError('There is no input: standard input is a terminal.', 'Pipe traces in, or redirect a file with <.');
  }
  const source = host.inputFiles.open(path);
  const context = openContext(host, headers);
  const format = recogniseFormat(source, {});
  const setsKeysFromAxes = action.kind === 'read' && action.makeHeader;
  if (format.name !== 'rsf') {
    if (headers === undefined && !setsKeysFromAxes) return format.open(source, context);
    throw usageError(
      `${source.name} is ${format.label}, which has headers of its own.`,
      'Leave out headers= and makeheader=.',
    );
  }
  const isUnnamed = action.kind === 'read' && action.input === undefined && headers === undefined;
  if (isUnnamed && !isTahStream(RsfHeader.read(source))) {
    throw usageError('Traces on standard input need their file of headers.', 'Add headers=, or use input=.', 'headers');
  }
  const name = path === '-' ? (redirectedPath(0) ?? source.name) : path;
  return openRsf({ ...source, name }, context, { needsHeaders: program.suite === 'Madagascar', setsKeysFromAxes });
}

/** The file, the stream, or the four files of a set, that the first command reads. */
export function openPipelineInput({ commands: [first], stdin = '-' }: OldPipeline, host: InputHost): RsfFile[] {
  const named = first.action.kind === 'read' ? first.action.input : undefined;
  const paths = resolveInput(named ?? stdin).files;
  if (paths.length > 1 && first.headers !== undefined) {
    throw usageError('The four files of a set cannot share one file of headers.', 'Leave this out.', 'headers');
  }
  const files = paths.map((path) => openFile(path, first, host));
  return files.length === 1 ? files : checkComponentsAgree(files, {}, host.notify);
}

/** A stream names the file that its trace headers come from, which a program up the pipe is still reading. */
export function upstreamInputs([{ traceCount, fileHeader }]: readonly RsfFile[]): string[] {
  return traceCount === null && 'headers' in fileHeader.fields ? [String(fileHeader.fields.headers)] : [];
}
