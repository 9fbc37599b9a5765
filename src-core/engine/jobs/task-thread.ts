import { Worker } from 'node:worker_threads';
import { cancelledError, fromErrorRecord, type ErrorRecord } from '../../model/errors.ts';
import type { Notice } from '../../model/notice.ts';
import { scriptPath } from '../locations.ts';
import type { TaskContext, TaskInput, TaskName, TaskResult } from './tasks.ts';

export interface TaskOrder {
  task: TaskName;
  input: unknown;
  /** Shared memory: 1 once the task is cancelled. */
  cancelFlag: Int32Array;
}

export type TaskMessage =
  | { kind: 'progress'; fraction: number }
  | { kind: 'notice'; notice: Notice }
  | { kind: 'result'; result: unknown }
  | { kind: 'failure'; error: ErrorRecord };

export type TaskListener = Pick<TaskContext, 'signal'> & Partial<Pick<TaskContext, 'progress' | 'notify'>>;

/** How long a cancelled task has to tidy up before its thread is stopped. */
const GRACE_MS = 10_000;

/** Runs a task on a thread of its own, so that the window and its tiles never wait for it. */
export function runTask<Name extends TaskName>(
  task: Name,
  input: TaskInput<Name>,
  { signal, progress, notify }: TaskListener,
): Promise<TaskResult<Name>> {
  if (signal.aborted) return Promise.reject(cancelledError());
  const cancelFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(scriptPath('task-worker'), { workerData: { task, input, cancelFlag } satisfies TaskOrder });

  function cancel(): void {
    Atomics.store(cancelFlag, 0, 1);
    worker.postMessage('cancel');
    setTimeout(() => void worker.terminate(), GRACE_MS).unref();
  }
  signal.addEventListener('abort', cancel, { once: true });

  return new Promise<TaskResult<Name>>((resolve, reject) => {
    worker.on('message', (message: TaskMessage) => {
      if (message.kind === 'progress') progress?.(message.fraction);
      else if (message.kind === 'notice') notify?.(message.notice);
      else if (message.kind === 'result') resolve(message.result as TaskResult<Name>);
      else reject(fromErrorRecord(message.error));
    });
    worker.on('error', reject);
    worker.on('exit', () => reject(signal.aborted ? cancelledError() : new Error('a background thread stopped')));
  }).finally(() => {
    signal.removeEventListener('abort', cancel);
    void worker.terminate();
  });
}
