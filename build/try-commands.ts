// What the package and install checks ask of any installed `shearstrip`: the main job, and `serve`.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const STEP_LIMIT_MS = 600_000;

/** Returns standard output. A failure throws, with all that the program said. */
export function run(program: string, args: string[], cwd: string): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: STEP_LIMIT_MS });
}

export async function check(title: string, body: () => unknown): Promise<void> {
  await body();
  console.log(`ok: ${title}`);
}

/** An empty folder that is removed when this process ends. Its name has a space, as users' folders do. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shearstrip check-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `bin` holds the two commands. Returns the folder with the example data. */
export function tryMainJob(bin: string): string {
  const folder = join(scratchFolder(), 'example');
  const shearstrip = (...args: string[]) => run(join(bin, 'shearstrip'), args, folder);
  const sumOf = (root: string) =>
    (JSON.parse(shearstrip('info', root, '--stats', '--json')) as { sumAbs: number }).sumAbs;

  run(join(bin, 'shearstrip'), ['demo', folder], bin);
  shearstrip('rotate', 'line', '-o', 'turned', '--angle', '30');
  shearstrip('strip', 'turned', '-o', 'stripped', '--delay', '12');
  run(join(bin, 'mctshift'), ['-Nturned', '-Oshifted', '-dt12'], folder);

  assert.notEqual(sumOf('turned.12'), sumOf('line.12'), 'rotate changed nothing');
  assert.notEqual(sumOf('stripped.22'), sumOf('turned.22'), 'strip changed nothing');
  assert.equal(sumOf('shifted.shms.12.0.22'), sumOf('stripped.22'), 'strip and mctshift disagree');
  return folder;
}

async function fetchPage(url: string): Promise<void> {
  const page = await (await fetch(url)).text();
  const files = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, address]) => address);
  assert.ok(
    files.some((file) => file.endsWith('.js')),
    'the page has no script',
  );
  for (const file of files) assert.equal((await fetch(new URL(file, url))).status, 200, file);
  assert.equal((await fetch(new URL('/', url))).status, 403, 'a request without the token passed');
}

/** With `opensCatalog`, the server starts on the example project, which loads the native SQLite module. */
export async function tryServe(bin: string, opensCatalog: boolean): Promise<void> {
  const home = scratchFolder();
  const server = spawn(join(bin, 'shearstrip'), ['serve', ...(opensCatalog ? ['--example'] : [])], {
    cwd: home,
    env: { ...process.env, SHEARSTRIP_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: STEP_LIMIT_MS,
  });
  const ended = once(server, 'exit');
  try {
    const first: unknown[] = await Promise.race([once(createInterface(server.stdout), 'line'), ended]);
    assert.ok(typeof first[0] === 'string', 'serve printed no address');
    await fetchPage(first[0]);
    if (opensCatalog) assert.match(readFileSync(join(home, 'recent-projects.json'), 'utf8'), /example/);
  } finally {
    server.kill();
    await ended;
  }
}

/** The packaged app and an install without optional packages have only the SQLite module for Node 22 and later. */
export const CAN_LOAD_SQLITE = Number(process.versions.napi) >= 10;
export const SERVE_TITLE = `serve ${CAN_LOAD_SQLITE ? 'opens the example project' : 'gives the page (catalog not tried: Node 20)'}`;
