import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createClient } from '../../src-core/api/client.ts';
import { postMessage } from '../../src-core/api/http-transport.ts';
import { shearstrip, temporaryFolder } from '../support/commands.ts';
import { launchServer } from '../support/launch.ts';

const NO_DISPLAY = { DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'yes' };

async function start(args, env = {}, home = temporaryFolder()) {
  const server = await launchServer(args, home, { ELECTRON_SKIP_BINARY_DOWNLOAD: '1', ...env });
  onTestFinished(() => server.stop());
  return { ...server, home, call: createClient({ send: (text) => postMessage(server.url, text), listen() {} }).call };
}

describe('shearstrip serve', () => {
  it('prints its address first, opens the project, opens a folder when asked, and stops on Ctrl+C', async () => {
    const { call, home, stop } = await start(['serve', 'new project']);
    expect((await call('project:current')).folder).toBe(join(home, 'new project'));
    const folder = temporaryFolder();
    await expect(call('files:list', { folder })).rejects.toMatchObject({ code: 'not-opened' });
    await call('files:openFolder', { path: folder });
    expect((await call('files:list', { folder })).entries).toEqual([]);
    expect((await stop('SIGINT')).status).toBe(0);
  });

  it('keeps to --folder under --confine', async () => {
    const folder = temporaryFolder();
    const { call, home } = await start(['serve', '--confine', '--folder', folder]);
    expect((await call('files:places')).places.map(({ path }) => path)).toEqual([folder]);
    await expect(call('files:openFolder', { path: home })).rejects.toMatchObject({ code: 'not-opened' });
  });

  it.each([
    ['--port', '70000'],
    ['--folder', 'no-such-folder'],
  ])('refuses %s %s', (flag, value) => {
    const { status, stderr, stdout } = shearstrip(['serve', flag, value], { timeout: 60_000 });
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(flag);
  });
});

describe('shearstrip app', () => {
  it('as the bare command says why it serves, and shows a new user the example', async () => {
    const { call, home, stop } = await start([], NO_DISPLAY);
    const { folder, project } = await call('project:current');
    expect(folder).toBe(join(home, 'example'));
    expect(project.datasets.length).toBeGreaterThan(0);
    expect((await stop()).stderr).toContain('because there is no display');
  });

  it('leads the browser to the page through a private file', async () => {
    const home = temporaryFolder();
    writeFileSync(join(home, 'browser'), '#!/bin/sh\nprintf %s "$1" > next && mv next opened\n', { mode: 0o755 });
    const env = { DISPLAY: ':0', SSH_CONNECTION: '', BROWSER: join(home, 'browser') };
    const { url, stop } = await start(['app', 'project', '--browser'], env, home);
    await expect.poll(() => existsSync(join(home, 'opened')), { timeout: 60_000 }).toBe(true);
    const page = readFileSync(join(home, 'opened'), 'utf8');
    expect(readFileSync(page, 'utf8')).toContain(url);
    expect(statSync(dirname(page)).mode & 0o077).toBe(0);
    await stop();
    expect(existsSync(page)).toBe(false);
  });
});
