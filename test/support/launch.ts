// The built server and a real browser, with nothing of the test runner, so that benchmarks can use them too.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { scriptPath } from '../../src-core/engine/locations.ts';

/** For `expect.poll` and the like. It only catches hangs; BROWSER_TIMEOUT_MS makes a failing test fail sooner. */
export const PATIENTLY = { timeout: Number(process.env.BROWSER_TIMEOUT_MS ?? 60_000) };

const QUIET_NETWORK = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

export function launchChromium() {
  const onPath = String(spawnSync('sh', ['-c', 'command -v chromium || command -v chromium-browser']).stdout).trim();
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath, args: ['--disable-gpu', ...QUIET_NETWORK] });
}

/** Runs `shearstrip ARGS` with `home` as the user's data folder, until it has printed its address. */
export async function launchServer(args, home, env = {}) {
  const child = spawn(process.execPath, [scriptPath('shearstrip'), ...args], {
    cwd: home,
    env: { ...process.env, SHEARSTRIP_HOME: home, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const ended = once(child, 'close');
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), ended.then(() => [])]);
  if (!url) throw new Error(`The server did not start: ${stderr}`);
  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    const [status] = await ended;
    return { status, stderr };
  }
  return { url, pid: child.pid, stop };
}

async function watchForProblems(page, problems) {
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => {
      console.error(`Policy violation: ${event.violatedDirective} by ${event.blockedURI} in ${event.sourceFile}`);
    });
  });
}

/**
 * Options: `project` (a folder) or `example`; `folders` that the file dialog may see; `viewport`; `colorScheme`;
 * and a `browser` to use instead of a new one.
 */
export async function launchWorkbench(options = {}) {
  const { project, example, folders = [], viewport = { width: 1280, height: 720 }, colorScheme = 'light' } = options;
  const home = mkdtempSync(join(tmpdir(), 'shearstrip-home-'));
  const args = ['serve', ...(project ? [project] : []), ...(example ? ['--example'] : [])];
  args.push(...folders.flatMap((folder) => ['--folder', folder]));

  const browser = options.browser ?? (await launchChromium());
  const page = await browser.newPage({ viewport, colorScheme });
  page.setDefaultTimeout(PATIENTLY.timeout);
  const workbench = { page, home, server: undefined, problems: [], restart, screenshot, close };

  async function restart() {
    await page.goto('about:blank');
    await workbench.server?.stop();
    workbench.server = await launchServer(args, home);
    await page.goto(workbench.server.url);
  }

  async function screenshot(name) {
    if (!process.env.SCREENSHOTS) return;
    mkdirSync(process.env.SCREENSHOTS, { recursive: true });
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  }

  async function close() {
    await (options.browser ? page.close() : browser.close());
    await workbench.server?.stop();
    rmSync(home, { recursive: true, force: true });
  }

  try {
    await watchForProblems(page, workbench.problems);
    await restart();
    return workbench;
  } catch (error) {
    await close();
    throw error;
  }
}
