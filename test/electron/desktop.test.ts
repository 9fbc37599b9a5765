import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { CHANNELS } from '../../electron/channels.ts';
import { desktopPlatform } from '../../renderer/host/desktop-platform.ts';
import { createClient } from '../../src-core/api/client.ts';
import { WINDOW_COMMANDS } from '../../src-core/model/project/window-commands.ts';
import { temporaryFolder } from '../support/commands.ts';
import { isPrevented, startStandInDesktop } from '../support/stand-in-electron.ts';

const PATIENTLY = { timeout: 60_000 };

async function start({ project = temporaryFolder(), ...options } = {}) {
  const desktop = await startStandInDesktop({ args: [project], ...options }).loaded;
  const platform = desktopPlatform(desktop.bridge(), 'app://shearstrip/');
  const client = createClient(platform.transport);
  const openFolder = async () => (await client.call('project:current'))?.folder;
  return { desktop, project, platform, openFolder, ...client };
}

function dataFile() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'line.sgy'), '');
  return { folder, file: join(folder, 'line.sgy') };
}

describe('the desktop window', () => {
  it('is sandboxed, and loads the page from its own scheme under the policy', async () => {
    const { desktop } = await start();
    expect(desktop.window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect(desktop.protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
      { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
    ]);
    const page = await desktop.fetch(desktop.window.webContents.mainFrame.url);
    expect(await page.text()).toContain('<title>Shearstrip');
    expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'self'");
    expect((await desktop.fetch('app://other/')).status).toBe(404);
    expect(Object.keys(desktop.bridge())).toEqual(['send', 'onEvent', 'showDialog', 'pathsOfDropped']);
  });

  it('answers only its own main frame, while that shows the page', async () => {
    const { desktop } = await start();
    const { mainFrame } = desktop.window.webContents;
    for (const channel of [CHANNELS.send, CHANNELS.dialog, CHANNELS.dropped]) {
      for (const frame of [null, { url: 'app://shearstrip/' }]) {
        await expect(desktop.invokeFrom(frame, channel, '')).rejects.toThrow('Only the Shearstrip page');
      }
    }
    for (mainFrame.url of ['other://shearstrip/', 'app://other/', '']) {
      await expect(desktop.invoke(CHANNELS.send, '')).rejects.toThrow('Only the Shearstrip page');
    }
  });

  it('goes nowhere else, and hands only listed sites to the browser', async () => {
    const { desktop } = await start();
    const contents = desktop.window.webContents;
    const [openWindow] = contents.setWindowOpenHandler.mock.lastCall;
    for (const url of [
      'file:///data/line.sgy',
      'https://doi.org.invalid/',
      'http://doi.org/',
      'https://doi.org/10.1',
    ]) {
      expect(isPrevented(contents, 'will-navigate', { url })).toBe(true);
      expect(openWindow({ url })).toEqual({ action: 'deny' });
    }
    expect(desktop.shell.openExternal.mock.calls.flat()).toEqual(['https://doi.org/10.1', 'https://doi.org/10.1']);
    expect(isPrevented(contents, 'will-attach-webview')).toBe(true);

    const answer = vi.fn();
    desktop.session.defaultSession.setPermissionRequestHandler.mock.lastCall[0](contents, 'media', answer);
    expect(answer).toHaveBeenCalledWith(false);
  });

  it('comes back with its size and its project', async () => {
    const first = await start();
    first.desktop.window.close();
    expect(await first.desktop.app.exited).toBe(0);
    const second = await start({ args: [], home: first.desktop.home });
    expect(second.desktop.window.options).toMatchObject({ x: 40, y: 30, width: 1111, height: 777 });
    expect(await second.openFolder()).toBe(first.project);
  });
});

describe('the native menu', () => {
  const itemsOf = (desktop) => desktop.menu().flatMap(({ submenu = [] }) => submenu);

  it('sends every command of the window to the page', async () => {
    const { desktop, on } = await start();
    const sent = [];
    on('app:command', ({ id }) => sent.push(id));
    for (const item of itemsOf(desktop)) item.click?.();
    expect(sent.sort()).toEqual(WINDOW_COMMANDS.map(({ id }) => id).sort());
  });

  it('follows and opens the recent projects', async () => {
    const { desktop, project, call, openFolder } = await start();
    await call('project:open', { path: join(project, 'R&D') });
    const { submenu } = itemsOf(desktop).find(({ label }) => label === 'Open recent project');
    expect(submenu.map(({ label }) => label)).toEqual([join(project, 'R&&D'), project]);
    submenu[1].click();
    await expect.poll(openFolder, PATIENTLY).toBe(project);
  });
});

describe('files from the desktop', () => {
  it('opens the folder of a file chosen in a dialog, and starts there next time', async () => {
    const { desktop, platform, call } = await start();
    const { folder, file } = dataFile();
    await expect(call('files:list', { folder })).rejects.toMatchObject({ code: 'not-opened' });
    desktop.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [file] });
    expect(await platform.showDialog({ mode: 'open', title: 'Open' })).toEqual([file]);
    expect((await call('files:list', { folder })).entries).toHaveLength(1);

    desktop.dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
    expect(await platform.showDialog({ mode: 'save', title: 'Save', defaultName: 'a.svg' })).toEqual([]);
    expect(desktop.dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(join(folder, 'a.svg'));
  });

  it('takes dropped files that lie on a disk', async () => {
    const { platform, call } = await start();
    const { folder, file } = dataFile();
    expect(await platform.droppedPaths({ files: [{ pathOnDisk: file }, { name: 'made in the page' }] })).toEqual([
      file,
    ]);
    expect(await call('files:list', { folder })).toMatchObject({ folder });
  });

  it('keeps a data file that it was started with until the page asks', async () => {
    const { file } = dataFile();
    const { call } = await start({ args: ['--disable-gpu', temporaryFolder(), file] });
    expect(await call('app:takeOpenRequests')).toEqual([file]);
    expect(await call('app:takeOpenRequests')).toEqual([]);
  });

  it('hands a second start over to the first', async () => {
    const { desktop, project, call, openFolder } = await start();
    const catalog = join(
      project,
      readdirSync(project).find((name) => name.endsWith('.shearstrip')),
    );
    await call('project:close');
    const second = startStandInDesktop({ args: [catalog], isFirstInstance: false });
    expect(await second.app.exited).toBe(0);
    desktop.app.emit('second-instance', {}, [], '/', ...second.app.requestSingleInstanceLock.mock.lastCall);
    await expect.poll(openFolder, PATIENTLY).toBe(project);
    expect(desktop.window.focus).toHaveBeenCalled();
  });

  it('says why a project does not open, and shows the window all the same', async () => {
    const project = join(temporaryFolder(), 'stray.shearstrip');
    writeFileSync(project, '');
    const { desktop } = await start({ project });
    expect(desktop.dialog.showErrorBox.mock.lastCall[1]).toContain('stray.shearstrip');
    expect(desktop.window.show).toHaveBeenCalled();
  });
});
