// Runs one task of jobs/tasks.ts, and reports to jobs/task-thread.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { cancelledError, toErrorRecord } from '../../model/errors.ts';
import type { TaskMessage, TaskOrder } from '../jobs/task-thread.ts';
import { TASKS, type TaskContext } from '../jobs/tasks.ts';

const PROGRESS_INTERVAL_MS = 100;

const { task, input, cancelFlag } = workerData as TaskOrder;
const controller = new AbortController();
const send = (message: TaskMessage) => parentPort?.postMessage(message);
let reportedAt = -Infinity;

function isCancelled(): boolean {
  if (Atomics.load(cancelFlag, 0) === 1) controller.abort();
  return controller.signal.aborted;
}

const context: TaskContext = {
  signal: controller.signal,
  notify: (notice) => send({ kind: 'notice', notice }),
  checkCancelled() {
    if (isCancelled()) throw cancelledError();
  },
  progress(fraction) {
    if (isCancelled() || performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    send({ kind: 'progress', fraction });
  },
};

parentPort?.once('message', isCancelled);
try {
  const run = (await TASKS[task]()) as (input: unknown, context: TaskContext) => unknown;
  context.checkCancelled();
  send({ kind: 'result', result: await run(input, context) });
} catch (error) {
  send({ kind: 'failure', error: toErrorRecord(error) });
}
