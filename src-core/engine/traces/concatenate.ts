import { setImmediate as letEventsRun } from 'node:timers/promises';
import { isSameEncoding } from '../../formats/component-writer.ts';
import { cancelledError, ShearstripError } from '../../model/errors.ts';
import type { InputSpec, OutputSpec } from '../../model/recipe.ts';
import { batchesOf, type StreamInfo } from '../../model/traces.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { JobLedger } from '../executor/job-ledger.ts';
import { openPipeline, withPipeline } from '../executor/pipeline.ts';
import type { RunOptions } from '../executor/run-recipe.ts';
import { StagedFiles } from '../files/staged-files.ts';
import { createTraceOutput } from './trace-output.ts';
import { borrowWorkspace, returnWorkspace } from '../executor/workspaces.ts';

const BATCHES_BETWEEN_PAUSES = 64;

const PART_PROPERTIES: Record<string, (info: StreamInfo) => string> = {
  'number of components': ({ components }) => String(components.length),
  'trace length': ({ sampleCount }) => counted(sampleCount, 'sample'),
  'sample interval': ({ intervalS }) => `${tidyNumber(1000 * intervalS)} ms`,
};

/** Traces are joined as they are stored, so the parts must be stored alike. */
function checkPart(part: StreamInfo, first: StreamInfo): void {
  const refuse = (problem: string) =>
    new ShearstripError('parts-disagree', problem, 'Join only parts of one job, or convert them alike first.', {
      file: part.components[0].name,
    });
  if (part.traceCount === null) throw refuse('A pipe cannot be joined.');
  for (const [what, describe] of Object.entries(PART_PROPERTIES)) {
    if (describe(part) !== describe(first))
      throw refuse(`Its ${what} is ${describe(part)}, but that of ${first.components[0].name} is ${describe(first)}.`);
  }
  if (!part.components.every(({ layout }, index) => isSameEncoding(layout, first.components[index].layout))) {
    throw refuse(`Its format, sample type or byte order is not that of ${first.components[0].name}.`);
  }
  const hasOneStartTime = !['segy', 'su'].includes(first.components[0].layout.format);
  if (hasOneStartTime && part.startS !== first.startS)
    throw refuse(`Its start time is not that of ${first.components[0].name}.`);
}

/** Joins files or sets end to end, under the first one's file header. One part is open at a time. */
export async function concatenate(
  inputs: readonly InputSpec[],
  output: OutputSpec,
  options: RunOptions = {},
): Promise<string[]> {
  const { notify = () => undefined } = options;
  const protectedPaths: string[] = [];
  const parts = inputs.map((input) =>
    withPipeline(
      input,
      [],
      ({ source, inputFiles }) => {
        protectedPaths.push(...Object.keys(inputFiles.descriptors));
        return source.info;
      },
      { notify },
    ),
  );
  for (const part of parts) checkPart(part, parts[0]);
  const total = parts.reduce((sum, { traceCount }) => sum + (traceCount ?? 0), 0);
  const tracesPerRecord = parts.every((part) => part.tracesPerRecord === parts[0].tracesPerRecord)
    ? parts[0].tracesPerRecord
    : undefined;

  const staged = new StagedFiles({ ...options, protectedPaths });
  const workspace = borrowWorkspace();
  try {
    const host = {
      workspace,
      batchCapacity: 1,
      ledger: new JobLedger(),
      notify,
      createSink: (path: string) => staged.create(path),
    };
    const files = createTraceOutput({ ...parts[0], traceCount: total, tracesPerRecord }, output, host);
    files.begin();
    let [done, batchCount] = [0, 0];
    for (const input of inputs) {
      const pipeline = openPipeline(input);
      try {
        for (const batch of batchesOf(pipeline.source)) {
          files.write({ ...batch, first: done });
          done += batch.count;
          if (++batchCount % BATCHES_BETWEEN_PAUSES > 0) continue;
          options.onProgress?.({ done, total });
          await letEventsRun();
          if (options.signal?.aborted) throw cancelledError();
        }
        pipeline.inputFiles.checkUnchanged().forEach(notify);
      } finally {
        pipeline.close();
      }
    }
    files.finish(done).forEach(notify);
    return staged.commit();
  } finally {
    staged.discard();
    returnWorkspace(workspace);
  }
}
