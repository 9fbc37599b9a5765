import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { EVENTS_PATH } from '../api/messages.ts';
import { createRequestHandler, respond, respondWithText } from '../engine/service/request-handler.ts';
import type { Service } from '../engine/service/service.ts';
import { ShearstripError } from '../model/errors.ts';
import { createToken, reasonToRefuse } from './access.ts';

const LOOPBACK = '127.0.0.1';

export interface RunningServer {
  /** The page's address, token included. */
  url: string;
  close(): Promise<void>;
}

/** One line of JSON for each event, for as long as the page listens. */
function streamEvents(service: Service): Response {
  const encoder = new TextEncoder();
  let unsubscribe: () => void;
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      // Headers leave with the first bytes, and the page waits for them.
      controller.enqueue(encoder.encode('\n'));
      unsubscribe = service.subscribe((text) => controller.enqueue(encoder.encode(`${text}\n`)));
    },
    cancel: () => unsubscribe(),
  });
  return respond(body, 'application/x-ndjson');
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    const remedy = 'Choose another, or leave --port out to take any free one.';
    throw new ShearstripError('port-unavailable', `Port ${port} ${reason}.`, remedy);
  }
}

/** Serves the workbench on this machine only. Port 0 takes any free one. */
export async function startServer(service: Service, port = 0): Promise<RunningServer> {
  const token = createToken();
  const basePath = `/${token}/`;
  const handle = createRequestHandler(service, basePath);

  function answer(request: Request): Response | Promise<Response> {
    const reason = reasonToRefuse(request, token);
    if (reason) return respondWithText(reason, 403);
    const { pathname } = new URL(request.url);
    // The page finds its files relative to its own address, which must therefore end in a slash.
    if (pathname === `/${token}`) return new Response(null, { status: 308, headers: { Location: basePath } });
    return pathname === basePath + EVENTS_PATH ? streamEvents(service) : handle(request);
  }

  const listener = getRequestListener(answer);
  const server = createServer((request, response) => void listener(request, response));
  return {
    url: `http://${LOOPBACK}:${await listen(server, port)}${basePath}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
