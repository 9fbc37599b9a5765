import { setImmediate as letEventsRun } from 'node:timers/promises';
import { formatNamedBy } from '../../formats/name-endings.ts';
import type { RsfFile } from '../../formats/rsf/rsf-reading.ts';
import { defaultBatchCapacity } from '../../kernels/trace-block.ts';
import { blaming, type OldCommand, type OldPipeline } from '../../legacy/old-command.ts';
import { cancelledError, ShearstripError, toErrorRecord } from '../../model/errors.ts';
import type { Notice, Notify } from '../../model/notice.ts';
import { batchesOf, type StreamInfo, type TraceSource } from '../../model/traces.ts';
import { createFileSource, describeDamage, type Damage } from '../traces/file-source.ts';
import { InputFiles } from '../files/input-files.ts';
import { JobLedger } from '../executor/job-ledger.ts';
import type { RunOptions } from '../executor/run-recipe.ts';
import { StagedFiles } from '../files/staged-files.ts';
import { borrowWorkspace, returnWorkspace } from '../executor/workspaces.ts';
import { chainCommands, prepareStep, tapped, WrittenTraces, type ChainHost } from './command-chain.ts';
import { openPipelineInput, upstreamInputs } from './pipeline-input.ts';
import type { RunHost } from './run-host.ts';
import { openStreamOutput } from './stream-output.ts';

const PAUSE_INTERVAL_MS = 100;

export type OldRunOptions = Pick<RunOptions, 'signal' | 'onProgress' | 'notify' | 'batchCapacity' | 'protectedPaths'>;

/** These errors' usual remedies are flags that the old programs do not have. */
const REMEDIES: Record<string, string | undefined> = {
  'cut-off':
    'If it comes from a pipe, see the message of the program before. `shearstrip convert --allow-cut-off` saves the whole traces of a file.',
  'no-interval': 'Set d1= in an RSF header, or copy the file with `shearstrip convert --interval MS`.',
  'unknown-format': 'Check that this is the right file, or the right program before it in the pipe.',
};

function usesTime({ action }: OldCommand): boolean {
  if (action.kind === 'write') return (formatNamedBy(action.output) ?? 'rsf') !== 'rsf';
  return action.kind === 'step' && (action.step.operator === 'nmo' || 'curve' in action.step.parameters);
}

/** Madagascar takes o1 and d1 as they stand, whatever their unit, and needs d1 only where it works with times. */
function asMadagascarTimes(file: RsfFile, { commands, stdout = '' }: OldPipeline): RsfFile {
  if (file.layout.format !== 'rsf') return file;
  const { o1 = 0, d1 } = file.fileHeader.fields;
  if (file.intervalS !== null) return { ...file, startS: Number(o1), intervalS: Number(d1) };
  return commands.some(usesTime) || (formatNamedBy(stdout) ?? 'rsf') !== 'rsf' ? file : { ...file, intervalS: NaN };
}

const isClosedPipe = (error: unknown) => toErrorRecord(error).code === 'broken-pipe';

/** A reader that has seen enough is no failure. Returns whether `send` got through. */
function whileOpen(send: () => void): boolean {
  try {
    send();
    return true;
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
    return false;
  }
}

function openChain(pipeline: OldPipeline, files: RsfFile[], host: RunHost, options: OldRunOptions) {
  const { commands } = pipeline;
  const ledger = new JobLedger();
  const damage: Damage = new Map();
  const hasSteps = commands.some(({ action }) => action.kind === 'step');
  const timed = files.map((file) => asMadagascarTimes(file, pipeline));
  const origin = createFileSource(timed, { ...host, damage: hasSteps ? damage : undefined });
  const checkCancelled = () => {
    if (options.signal?.aborted) throw cancelledError();
  };
  const chainHost: ChainHost = {
    ...host,
    contextFor: (index) => ledger.contextFor(String(index), { ...host, origin, checkCancelled }),
    asWritten: (info: StreamInfo) => ({ ...info, startS: files[0].startS, intervalS: files[0].intervalS ?? NaN }),
  };
  const [{ action, program }] = commands;
  const sort = action.kind === 'read' ? action.sort : undefined;
  const ordered: TraceSource = sort
    ? blaming(program, () => prepareStep(sort, origin, chainHost.contextFor(0)))
    : origin;
  const progress = { done: 0, total: ordered.info.traceCount };
  const counting = tapped(ordered, ({ count }) => (progress.done += count));
  const chain = chainCommands(commands, counting, chainHost);
  const stream = openStreamOutput(pipeline, chainHost.asWritten(chain.source.info), host, files[0].headersFile);
  const findings = (): Notice[] => [
    ...host.inputFiles.checkUnchanged(),
    ...describeDamage(damage, origin.info),
    ...ledger.notices(),
  ];
  return { ...chain, stream, progress, checkCancelled, findings };
}

/** Files are finished even if standard output closes early; with none to write, the run just ends. */
async function drain(chain: ReturnType<typeof openChain>, host: RunHost, options: OldRunOptions): Promise<void> {
  const { source, files, stream } = chain;
  const streamed = new WrittenTraces(stream.writers);
  for (const file of files) file.begin();
  let isOpen = whileOpen(() => streamed.begin());
  let lastPauseMs = performance.now();
  try {
    for (const batch of batchesOf(source)) {
      isOpen &&= whileOpen(() => streamed.write(batch));
      if (!isOpen && files.length === 0) return;
      if (performance.now() - lastPauseMs < PAUSE_INTERVAL_MS) continue;
      options.onProgress?.(chain.progress);
      await letEventsRun();
      chain.checkCancelled();
      lastPauseMs = performance.now();
    }
    chain.findings().forEach(host.notify);
    for (const file of files) file.finish(host);
    if (isOpen) whileOpen(() => streamed.finish(host));
    host.staged.commit();
  } catch (error) {
    whileOpen(() => stream.spoil?.());
    throw error;
  }
}

/** Runs old commands on one thread, with no pipe between them. Existing outputs are replaced, whole or not at all. */
export async function runOldPipeline(pipeline: OldPipeline, options: OldRunOptions = {}): Promise<void> {
  const heard = new Set<string>();
  const notify: Notify = (notice) => {
    if (!heard.has(notice.message)) options.notify?.(notice);
    heard.add(notice.message);
  };
  const inputFiles = new InputFiles();
  let staged: StagedFiles | undefined;
  const workspace = borrowWorkspace();
  try {
    const files = openPipelineInput(pipeline, { inputFiles, notify });
    const protectedPaths = [...(options.protectedPaths ?? []), ...upstreamInputs(files)];
    staged = new StagedFiles({ force: true, inputFiles, notify, protectedPaths });
    const batchCapacity = options.batchCapacity ?? defaultBatchCapacity({ components: files });
    const host = { inputFiles, staged, workspace, batchCapacity, notify };
    await drain(openChain(pipeline, files, host, options), host, options);
  } catch (error) {
    // Standard error, where sftahgethw prints, can be a closed pipe too.
    if (isClosedPipe(error) && !pipeline.commands.some(({ action }) => action.kind === 'write')) return;
    const remedy = error instanceof ShearstripError ? REMEDIES[error.code] : undefined;
    if (remedy === undefined) throw error;
    const { code, problem, place } = toErrorRecord(error);
    throw new ShearstripError(code, problem, remedy, place);
  } finally {
    staged?.discard();
    inputFiles.close();
    returnWorkspace(workspace);
  }
}
