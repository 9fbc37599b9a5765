import { ShearstripError } from '../model/errors.ts';
import type { Transport } from './client.ts';
import { CALL_PATH, EVENTS_PATH, unpackReply, type Reply } from './messages.ts';

const RECONNECT_DELAY_MS = 1000;

function disconnected(): ShearstripError {
  const remedy = 'Start "shearstrip serve" again and open the address that it prints. Earlier edits are saved.';
  return new ShearstripError('disconnected', 'The engine does not answer.', remedy);
}

/** Posts one message to the engine that served the page at `pageUrl`. */
export async function postMessage(pageUrl: string, text: string): Promise<Reply> {
  try {
    const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: text };
    const response = await fetch(new URL(CALL_PATH, pageUrl), request);
    const type = response.headers.get('Content-Type');
    if (type === 'application/octet-stream') return unpackReply(await response.arrayBuffer());
    if (type === 'application/json') return { text: await response.text() };
  } catch {
    // Whatever the network's reason, the remedy is the same.
  }
  throw disconnected();
}

async function readLines(body: ReadableStream<Uint8Array>, receive: (line: string) => void): Promise<void> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = decoder.decode(chunk.value, { stream: true }).split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    // A listener that throws must not look like a broken connection.
    for (const line of lines) if (line) queueMicrotask(() => receive(line));
  }
}

export interface HttpTransportOptions {
  onConnection?: (isConnected: boolean) => void;
  /** Ends the event stream for good. */
  signal?: AbortSignal;
}

/** Calls are POSTs; events are lines of one endless response, which is opened again when it breaks. */
export function createHttpTransport(pageUrl: string, { onConnection, signal }: HttpTransportOptions = {}): Transport {
  // The first call waits for the stream, or it could miss the events that it causes.
  let firstAttempt: Promise<unknown> = Promise.resolve();

  async function follow(receive: (text: string) => void): Promise<void> {
    while (!signal?.aborted) {
      const opening = fetch(new URL(EVENTS_PATH, pageUrl), { signal }).catch(() => undefined);
      firstAttempt = opening;
      const response = await opening;
      if (response?.ok && response.body) {
        onConnection?.(true);
        await readLines(response.body, receive).catch(() => undefined);
      }
      onConnection?.(false);
      // An engine that refuses this page's token will always refuse it.
      if (response?.ok === false) return;
      await new Promise((resolve) => setTimeout(resolve, RECONNECT_DELAY_MS));
    }
  }

  return {
    send: (text) => firstAttempt.then(() => postMessage(pageUrl, text)),
    listen: (receive) => void follow(receive),
  };
}
