import { defaultBatchCapacity } from '../../kernels/trace-block.ts';
import type { Workspace } from '../../kernels/workspace.ts';
import type { Notify } from '../../model/notice.ts';
import type { InputSpec, Step } from '../../model/recipe.ts';
import type { TraceSource } from '../../model/traces.ts';
import { parseParameters } from '../../operators/parameters.ts';
import { operatorNamed } from '../../operators/registry.ts';
import { createFileSource, describeDamage } from '../traces/file-source.ts';
import { InputFiles } from '../files/input-files.ts';
import { JobLedger } from './job-ledger.ts';
import { prepareStages, type CheckedStep, type JobReport } from './stages.ts';
import { openComponents } from '../traces/trace-files.ts';
import { borrowWorkspace, returnWorkspace } from './workspaces.ts';

export interface PipelineOptions {
  notify?: Notify;
  /** Called during long scans; throw from it to stop. */
  checkCancelled?: () => void;
  /** Stations in a batch. The default suits the processor's cache, and no result depends on it. */
  batchCapacity?: number;
  /** Set NaN and infinite samples to zero, and report them from `finish`. The default is true if there are steps. */
  zeroNonFinite?: boolean;
  inputFiles?: InputFiles;
  ledger?: JobLedger;
}

/** An input with steps applied on demand, in memory. */
export interface Pipeline {
  readonly source: TraceSource;
  readonly workspace: Workspace;
  readonly batchCapacity: number;
  readonly inputFiles: InputFiles;
  readonly ledger: JobLedger;
  /** What the steps have to report about the traces read so far. */
  finish(): JobReport;
  close(): void;
}

export function checkSteps(steps: readonly Step[]): CheckedStep[] {
  return steps.map((step) => {
    const operator = operatorNamed(step.operator);
    return { operator, parameters: parseParameters(operator, step.parameters) };
  });
}

export function openPipeline(input: InputSpec, steps: readonly Step[] = [], options: PipelineOptions = {}): Pipeline {
  const {
    notify = () => undefined,
    checkCancelled = () => undefined,
    inputFiles = new InputFiles(),
    ledger = new JobLedger(),
  } = options;
  const checkedSteps = checkSteps(steps);
  const workspace = borrowWorkspace();
  let isOpen = true;
  function close(): void {
    if (!isOpen) return;
    isOpen = false;
    inputFiles.close();
    returnWorkspace(workspace);
  }

  try {
    const files = openComponents(input, { inputFiles, ledger, notify, checkCancelled });
    // One program may be feeding all four pipes in turn, and would stall if we waited for many traces from the first.
    const isInStep = files.length > 1 && files.some(({ traceCount }) => traceCount === null);
    const batchCapacity = isInStep ? 1 : (options.batchCapacity ?? defaultBatchCapacity({ components: files }));
    const damage = ledger.collect('non-finite');
    const zeroes = options.zeroNonFinite ?? steps.length > 0;
    const origin = createFileSource(files, { workspace, batchCapacity, damage: zeroes ? damage : undefined });
    const stages = prepareStages(checkedSteps, ledger, { workspace, origin, batchCapacity, notify, checkCancelled });
    function finish(): JobReport {
      const { notices, series } = stages.finish();
      return { notices: [...describeDamage(damage, origin.info), ...notices], series };
    }
    return { source: stages.source, workspace, batchCapacity, inputFiles, ledger, finish, close };
  } catch (error) {
    close();
    throw error;
  }
}

/** Opens a pipeline for the length of `use`. Batches are invalid afterwards, so return copies. */
export function withPipeline<T>(
  input: InputSpec,
  steps: readonly Step[],
  use: (pipeline: Pipeline) => T,
  options?: PipelineOptions,
): T {
  const pipeline = openPipeline(input, steps, options);
  try {
    return use(pipeline);
  } finally {
    pipeline.close();
  }
}
