import { Worker } from 'node:worker_threads';
import { toErrorRecord, type ErrorRecord } from '../../model/errors.ts';
import type { Recipe } from '../../model/recipe.ts';
import type { Descriptors } from '../files/input-files.ts';
import type { Findings } from './job-ledger.ts';
import { scriptPath } from '../locations.ts';

export interface WorkerAssignment {
  recipe: Recipe;
  threadIndex: number;
  batchCapacity: number;
  chunkTraces: number;
  queueMemory: SharedArrayBuffer;
  inputs: Descriptors;
  outputs: Descriptors;
  computed: Map<string, unknown>;
}

export type WorkerOutcome = { findings: Findings } | { error: ErrorRecord };

/** Never rejects. Once it settles, the worker has stopped using the job's descriptors. */
export function runJobWorker(assignment: WorkerAssignment): Promise<WorkerOutcome> {
  return new Promise((resolve) => {
    const worker = new Worker(scriptPath('job-worker'), {
      workerData: assignment,
      // The host's own flags, such as --input-type, are not meant for this script.
      execArgv: [],
      // Left alone, its standard streams would make Node open ours, and set any pipe among them non-blocking.
      stdout: true,
      stderr: true,
    });
    worker.once('message', resolve);
    worker.once('error', (error) => resolve({ error: toErrorRecord(error) }));
    worker.once('exit', () => resolve({ error: toErrorRecord(new Error('a worker thread stopped early')) }));
  });
}
