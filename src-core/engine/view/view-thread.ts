import { Worker } from 'node:worker_threads';
import { cancelledError, fromErrorRecord } from '../../model/errors.ts';
import { scriptPath } from '../locations.ts';
import type { ViewInput, ViewMethod, ViewOutput, ViewReply, ViewRequest } from './view-task.ts';

interface Waiting {
  resolve: (value: unknown) => void;
  reject: (error: unknown) => void;
}

/** The main thread's end of the view worker. It starts on first use, and again if it should die. */
export class ViewThread {
  private worker: Worker | undefined;
  private nextId = 0;
  private readonly waiting = new Map<number, Waiting>();

  async run<Name extends ViewMethod>(method: Name, input: ViewInput<Name>, signal: AbortSignal, isBackground: boolean) {
    if (signal.aborted) throw cancelledError();
    const id = this.nextId++;
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const cancel = () => Atomics.store(cancelled, 0, 1);
    signal.addEventListener('abort', cancel);
    try {
      this.running().postMessage({ id, method, input, isBackground, cancelled } satisfies ViewRequest);
      return (await new Promise<unknown>((resolve, reject) =>
        this.waiting.set(id, { resolve, reject }),
      )) as ViewOutput<Name>;
    } finally {
      signal.removeEventListener('abort', cancel);
      this.waiting.delete(id);
    }
  }

  running(): Worker {
    return (this.worker ??= this.start());
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    const worker = new Worker(scriptPath('view-worker'));
    let failure: unknown = cancelledError();
    worker.on('message', (reply: ViewReply) => {
      const waiting = this.waiting.get(reply.id);
      if ('error' in reply) waiting?.reject(fromErrorRecord(reply.error));
      else waiting?.resolve(reply.value);
    });
    worker.on('error', (error) => (failure = error));
    worker.on('exit', () => {
      this.worker = undefined;
      for (const { reject } of this.waiting.values()) reject(failure);
    });
    return worker;
  }
}
