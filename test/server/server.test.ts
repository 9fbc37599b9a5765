import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createClient } from '../../src-core/api/client.ts';
import { createHttpTransport } from '../../src-core/api/http-transport.ts';
import { LIMITS } from '../../src-core/model/limits.ts';
import { startServer } from '../../src-core/server/server.ts';
import { startService } from '../support/service.ts';

const ABOUT = JSON.stringify({ kind: 'call', id: '1', method: 'app:about' });

/** `ask` sends the path and headers just as they are given, which `fetch` would not. */
async function start() {
  const { service } = startService();
  const server = await startServer(service);
  onTestFinished(() => server.close());
  const { port, host, pathname } = new URL(server.url);

  async function ask(path, headers = {}, body = undefined) {
    const sent = request({ host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET' }).end(body);
    const [response] = await once(sent, 'response');
    response.destroy();
    return { status: response.statusCode, headers: response.headers };
  }
  return { service, server, port, host, base: pathname, ask };
}

describe('the loopback server', () => {
  it('listens on 127.0.0.1 with a new token each time', async () => {
    const [first, second] = [await start(), await start()];
    expect(first.server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
    expect(first.base).not.toBe(second.base);
    expect((await first.ask(second.base)).status).toBe(403);
  });

  it('refuses the page, its files, calls and events without the token', async () => {
    const { ask, base } = await start();
    for (const [path, body] of [[''], ['index.html'], ['api/events'], ['api/call', ABOUT]]) {
      expect((await ask(base + path, {}, body)).status).toBe(200);
      expect((await ask(`/${path}`, {}, body)).status).toBe(403);
      expect((await ask(`${base.slice(0, -2)}/${path}`, {}, body)).status).toBe(403);
    }
  });

  it('refuses another Host or Origin even with the token', async () => {
    const { ask, base, port, host } = await start();
    const statusWith = async (headers) => (await ask(`${base}api/call`, headers, ABOUT)).status;
    expect(await statusWith({ Origin: `http://${host}` })).toBe(200);
    for (const Host of [`example.invalid:${port}`, `127.0.0.1.example.invalid:${port}`]) {
      expect(await statusWith({ Host })).toBe(403);
    }
    for (const Origin of ['http://example.invalid', 'null', `http://127.0.0.1:${Number(port) + 1}`]) {
      expect(await statusWith({ Origin })).toBe(403);
    }
  });

  it('answers through a tunnel from another port', async () => {
    const { ask, base } = await start();
    const tunnelled = { Host: 'localhost:9000', Origin: 'http://localhost:9000' };
    expect((await ask(`${base}api/call`, tunnelled, ABOUT)).status).toBe(200);
  });

  it('sends the content security policy, and no CORS header or cookie', async () => {
    const { ask, base } = await start();
    const { headers } = await ask(base);
    expect(headers['content-security-policy']).toMatch(/default-src 'self'.*frame-ancestors 'none'/);
    expect(headers['content-security-policy']).not.toContain("'unsafe-eval'");
    expect(Object.keys(headers).filter((name) => /^access-control|cookie/.test(name))).toEqual([]);
  });

  it('serves no file from outside the page', async () => {
    const { ask, base } = await start();
    for (const path of ['../../package.json', '..%2f..%2fpackage.json', '%2e%2e/node/index.mjs', '%00']) {
      expect([400, 403, 404]).toContain((await ask(base + path)).status);
    }
  });

  it('adds a last slash that was lost in copying the address', async () => {
    const { ask, base } = await start();
    expect((await ask(base.slice(0, -1))).headers.location).toBe(base);
  });

  it('refuses a request past the limit before reading it', async () => {
    const { ask, base } = await start();
    expect((await ask(`${base}api/call`, { 'Content-Length': LIMITS.requestBytes + 1 }, '{')).status).toBe(413);
  });

  it('says when its port is taken', async () => {
    const { service, port } = await start();
    await expect(startServer(service, Number(port))).rejects.toThrow(`Port ${port} is in use`);
  });

  it('lets the page know when it has stopped', async () => {
    const server = await startServer(startService().service);
    const stop = new AbortController();
    onTestFinished(() => stop.abort());
    const states = [];
    const transport = createHttpTransport(server.url, { signal: stop.signal, onConnection: (is) => states.push(is) });
    const { call } = createClient(transport);
    await call('app:about');
    await server.close();
    await expect(call('app:about')).rejects.toMatchObject({ code: 'disconnected' });
    await expect.poll(() => states.slice(0, 2), { timeout: 60_000 }).toEqual([true, false]);
  });
});
