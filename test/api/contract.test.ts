// One suite over both transports: the loopback server, and the built main script and preload on a stand-in Electron.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { desktopPlatform } from '../../renderer/host/desktop-platform.ts';
import { createClient } from '../../src-core/api/client.ts';
import { createHttpTransport } from '../../src-core/api/http-transport.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { VERSION } from '../../src-core/model/version.ts';
import { startServer } from '../../src-core/server/server.ts';
import { temporaryFolder } from '../support/commands.ts';
import { startService } from '../support/service.ts';
import { startStandInDesktop } from '../support/stand-in-electron.ts';

const TRANSPORTS = {
  async loopback(folder) {
    const server = await startServer(startService(folder).service);
    const stop = new AbortController();
    onTestFinished(() => {
      stop.abort();
      return server.close();
    });
    return createHttpTransport(server.url, { signal: stop.signal });
  },
  async desktop(folder) {
    const desktop = await startStandInDesktop({ args: [folder] }).loaded;
    vi.stubGlobal('fetch', desktop.fetch);
    onTestFinished(() => void vi.unstubAllGlobals());
    return desktopPlatform(desktop.bridge(), desktop.window.webContents.mainFrame.url).transport;
  },
};

describe.each(Object.keys(TRANSPORTS))('the contract over the %s transport', (name) => {
  async function connect() {
    const folder = temporaryFolder();
    return { folder, ...createClient(await TRANSPORTS[name](folder)) };
  }

  it('returns values, and nothing where there is none', async () => {
    const { call } = await connect();
    expect(await call('app:about')).toMatchObject({ version: VERSION, node: process.versions.node });
    expect(await call('project:close')).toBeUndefined();
    expect(await call('project:current')).toBeNull();
  });

  it('carries any text and any bytes, also from a proxy', async () => {
    const { call, folder } = await connect();
    const [path, content] = [join(folder, 'Ærø <img src=x> =1+1.txt'), 'π\n\u2028"😀"'.repeat(50_000)];
    await call('files:write', new Proxy({ path, content, encoding: 'utf8' }, {}));
    expect(readFileSync(path, 'utf8')).toBe(content);
    await call('files:write', { path, content: 'AP+A', encoding: 'base64' });
    expect([...readFileSync(path)]).toEqual([0, 255, 128]);
  });

  it('returns samples as bytes, NaN included, and errors from the same route', async () => {
    const { call, folder } = await connect();
    const [files, samples] = [[join(folder, 'one.sgy')], Float32Array.of(1.5, NaN, -3e-20)];
    writeTraces(
      { files },
      { traceCount: 1, sampleCount: 3, intervalS: 0.004, station: () => ({ samples: [samples] }) },
      {},
    );
    const read = (files) =>
      call('view:samples', { source: { input: { files }, steps: [] }, station: 0, firstSample: 0, count: 3 });
    const { header, bytes } = await read(files);
    expect(header).toEqual({ dead: false });
    expect(new Float32Array(bytes.buffer, bytes.byteOffset, 3)).toEqual(samples);
    await expect(read([join(temporaryFolder(), 'other.sgy')])).rejects.toMatchObject({ code: 'not-opened' });
  });

  it('lists folders first and numbers in order, without hidden files', async () => {
    const { call, folder } = await connect();
    mkdirSync(join(folder, 'data', 'zone'), { recursive: true });
    for (const file of ['shot10', 'shot9', '.hidden']) writeFileSync(join(folder, 'data', file), file);
    const { entries } = await call('files:list', { folder: join(folder, 'data') });
    expect(entries).toMatchObject([{ name: 'zone', isFolder: true }, { name: 'shot9', bytes: 5 }, { name: 'shot10' }]);
  });

  it('rebuilds errors with their code, place and remedy', async () => {
    const { call, folder } = await connect();
    const error = await call('files:list', { folder: join(folder, 'gone') }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ShearstripError);
    expect(error).toMatchObject({ code: 'unreadable-folder', place: { file: join(folder, 'gone') } });
    expect(error.remedy).toMatch(/exists/);
    await expect(call('project:readIfChanged', { folder, revision: NaN })).rejects.toMatchObject({
      code: 'invalid-input',
    });
  });

  it('keeps to the opened folders', async () => {
    const { call } = await connect();
    const path = temporaryFolder();
    const refused = await Promise.allSettled([
      call('files:list', { folder: path }),
      call('files:openFolder', { path }),
      call('files:createFolder', { path: join(path, 'new') }),
      call('files:write', { path: join(path, 'new'), content: '', encoding: 'utf8' }),
      call('project:open', { path }),
    ]);
    expect(refused.map(({ reason }) => reason?.code)).toEqual(Array(5).fill('not-opened'));
  });

  it('delivers events in order, to those that still listen', async () => {
    const { call, on, folder } = await connect();
    const [heard, unheard] = [[], []];
    on('project:opened', (event) => heard.push(event.folder));
    on('project:opened', (event) => unheard.push(event))();
    await call('project:open', { path: join(folder, 'second') });
    await call('project:close');
    await expect.poll(() => heard, { timeout: 60_000 }).toEqual([join(folder, 'second'), null]);
    expect(unheard).toEqual([]);
    expect((await call('app:recentProjects'))[0]).toEqual({ folder: join(folder, 'second'), name: 'second' });
  });

  it('rejects a cancelled call and goes on answering', async () => {
    const { call, folder } = await connect();
    const controller = new AbortController();
    const cancelled = call('files:list', { folder }, { signal: controller.signal });
    controller.abort();
    await expect(cancelled).rejects.toMatchObject({ code: 'cancelled' });
    expect(await call('files:list', { folder })).toMatchObject({ folder });
  });
});
