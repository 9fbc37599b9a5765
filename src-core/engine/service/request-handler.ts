// The page, its files and its calls, as one function from Request to Response. The loopback server and the desktop
// app's own scheme both end here, so they send the same bytes under the same policy.
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { getMimeType } from 'hono/utils/mime';
import { replyWithError, requestTooLarge } from '../../api/dispatcher.ts';
import { CALL_PATH, packReply, type Reply } from '../../api/messages.ts';
import { LIMITS } from '../../model/limits.ts';
import { kernelsPath, rendererFolder } from '../locations.ts';
import type { Service } from './service.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // Svelte sets style attributes; style elements stay forbidden.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // The page's address holds the token.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

export function respond(body: BodyInit, type: string, status = 200): Response {
  return new Response(body, { status, headers: { ...SECURITY_HEADERS, 'Content-Type': type } });
}

export const respondWithText = (text: string, status: number) => respond(text, 'text/plain; charset=utf-8', status);

function respondWithReply({ text, bytes }: Reply, status = 200): Response {
  if (bytes) return respond(packReply(text, bytes), 'application/octet-stream');
  return respond(text, 'application/json', status);
}

/** Address to file. Only what is listed is served, so no address can lead out of the folder. */
function filesUnder(folder: string, address: string): [string, string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap<[string, string]>((entry) => {
    const [path, entryAddress] = [join(folder, entry.name), address + entry.name];
    return entry.isDirectory() ? filesUnder(path, `${entryAddress}/`) : [[entryAddress, path]];
  });
}

/** `basePath` starts and ends with a slash. */
export function createRequestHandler(service: Service, basePath = '/'): (request: Request) => Promise<Response> {
  let pageFiles: Map<string, string> | undefined;
  const app = new Hono();

  app.post(
    basePath + CALL_PATH,
    bodyLimit({
      maxSize: LIMITS.requestBytes,
      onError: () => respondWithReply(replyWithError(requestTooLarge()), 413),
    }),
    async ({ req }) => respondWithReply(await service.dispatch(await req.text())),
  );

  app.get(`${basePath}*`, async ({ req }) => {
    pageFiles ??= new Map([...filesUnder(rendererFolder, ''), ['kernels.wasm', kernelsPath]]);
    const file = pageFiles.get(req.path.slice(basePath.length) || 'index.html');
    if (!file) return respondWithText('Not found.', 404);
    return respond(new Uint8Array(await readFile(file)), getMimeType(file) ?? 'application/octet-stream');
  });

  app.notFound(() => respondWithText('Not found.', 404));
  app.onError((error) => respondWithText(`The request failed: ${error.message}`, 500));
  return async (request) => app.fetch(request);
}
