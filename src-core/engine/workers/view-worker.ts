// The thread that is kept for the panels, so that a long job never stalls them.
import { parentPort } from 'node:worker_threads';
import { ViewScheduler } from '../view/scheduler.ts';
import type { ViewReply, ViewRequest } from '../view/view-task.ts';

function buffersOf(reply: ViewReply): ArrayBuffer[] {
  const { bytes } = ('value' in reply ? reply.value : {}) as { bytes?: Uint8Array<ArrayBuffer> };
  return bytes ? [bytes.buffer] : [];
}

const scheduler = new ViewScheduler((reply) => parentPort?.postMessage(reply, buffersOf(reply)));
parentPort?.on('message', (request: ViewRequest) => scheduler.add(request));
