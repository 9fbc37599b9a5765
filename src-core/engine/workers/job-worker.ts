import { parentPort, workerData } from 'node:worker_threads';
import { toErrorRecord } from '../../model/errors.ts';
import { createSink } from '../files/descriptors.ts';
import { InputFiles } from '../files/input-files.ts';
import { JobLedger } from '../executor/job-ledger.ts';
import type { WorkerAssignment, WorkerOutcome } from '../executor/job-workers.ts';
import { openJob, WorkQueue } from '../executor/job.ts';

function work({
  recipe,
  inputs,
  outputs,
  computed,
  chunkTraces,
  queueMemory,
  ...options
}: WorkerAssignment): WorkerOutcome {
  const queue = new WorkQueue(chunkTraces, queueMemory);
  try {
    const ledger = new JobLedger(computed);
    const job = openJob(recipe, {
      ...options,
      ledger,
      inputFiles: new InputFiles(inputs),
      createSink: (path) => createSink(outputs[path], path, true),
      // The first thread prepared the same job, and has said it all.
      notify: () => undefined,
    });
    const batches = queue.work(job);
    while (!batches.next().done);
    return { findings: ledger.findings };
  } catch (error) {
    queue.stop();
    return { error: toErrorRecord(error) };
  }
}

parentPort?.postMessage(work(workerData as WorkerAssignment));
