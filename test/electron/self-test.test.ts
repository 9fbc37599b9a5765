// The real page in Chromium, joined to the built main script by the built preload. Only Electron is a stand-in.
import { expect, it, onTestFinished, vi } from 'vitest';
import { launchChromium } from '../support/launch.ts';
import { describeWith } from '../support/needs.ts';
import { preloadSource, startStandInDesktop } from '../support/stand-in-electron.ts';

/** Chromium has no `app:` scheme. Every request to this address is answered inside the test. */
const PAGE_ADDRESS = 'https://shearstrip.invalid/';

const PRELOAD_SURROUNDINGS = `() => ({
  contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
  ipcRenderer: {
    invoke: (channel, argument) => window.invokeMain(channel, argument),
    on: (channel, listener) => addEventListener(channel, ({ detail }) => listener({}, detail)),
  },
})`;

async function showPage(page, desktop) {
  await page.route('**', async (route, request) => {
    const address = request.url().replace(PAGE_ADDRESS, desktop.window.webContents.mainFrame.url);
    const response = await desktop.fetch(address, { method: request.method(), body: request.postData() });
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await page.exposeFunction('invokeMain', desktop.invoke);
  await page.addInitScript(`(${preloadSource()})(${PRELOAD_SURROUNDINGS})`);
  desktop.window.webContents.on('sent', (channel, detail) => {
    const delivery = page.evaluate((event) => dispatchEvent(new CustomEvent(event.channel, event)), {
      channel,
      detail,
    });
    delivery.catch(() => undefined);
  });
  await page.goto(PAGE_ADDRESS);
}

async function selfTest(options) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  const desktop = startStandInDesktop({ args: ['--self-test'], ...options });
  return { status: await desktop.app.exited, lines: log.mock.calls.flat() };
}

describeWith(['chromium'], '--self-test', () => {
  it('passes when the page draws the example over the desktop transport', async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const { status, lines } = await selfTest({ page, onLoad: (desktop) => showPage(page, desktop) });
    expect(lines.map((line) => line.replace(/^ok: .*/, 'ok'))).toEqual(Array(6).fill('ok'));
    expect(status).toBe(0);
    // The menus are native there.
    expect(await page.getByRole('menubar').count()).toBe(0);
  });
});

it('fails its self-test, and says where, when the page does not load', async () => {
  const { status, lines } = await selfTest({ onLoad: () => Promise.reject(new Error('ERR_FAILED')) });
  expect(lines.at(-1)).toBe('FAILED: the window loads the page: Error: ERR_FAILED');
  expect(status).toBe(1);
});
