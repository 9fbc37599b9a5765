// Builds the unpacked Linux app around a stand-in for Electron, and checks that all is where the code will look.
// Usage: npm run check:package
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage, statFile } from '@electron/asar';
import { build, Platform } from 'electron-builder';
import manifest from '../package.json';
import config from './electron-builder.config.mjs';
import { CAN_LOAD_SQLITE, check, scratchFolder, SERVE_TITLE, tryMainJob, tryServe } from './try-commands.ts';

/** Like Electron, it is Node only when told to be, so the real launchers are put to the test. */
function writeStandIn(folder: string): string {
  mkdirSync(join(folder, 'resources'), { recursive: true });
  const script = `#!/bin/sh\n[ "$ELECTRON_RUN_AS_NODE" = 1 ] || exit 70\nexec '${process.execPath}' "$@"\n`;
  writeFileSync(join(folder, 'electron'), script, { mode: 0o755 });
  return folder;
}

/** Returns the app's `resources` folder. */
async function buildUnpacked(scratch: string): Promise<string> {
  const configFile = join(scratch, 'electron-builder.json');
  const standIn = {
    electronDist: writeStandIn(join(scratch, 'electron')),
    directories: { ...config.directories, output: join(scratch, 'release') },
    // Fuses are bytes in Electron's own program, which the stand-in lacks.
    electronFuses: null,
  };
  writeFileSync(configFile, JSON.stringify({ ...config, ...standIn }));
  await build({ targets: Platform.LINUX.createTarget('dir'), config: configFile });
  const unpacked = readdirSync(join(scratch, 'release')).find((name) => name.endsWith('-unpacked')) ?? '';
  return join(scratch, 'release', unpacked, 'resources');
}

const filesUnder = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

const scratch = scratchFolder();
const resources = await buildUnpacked(scratch);
const archive = join(resources, 'app.asar');
const packed = listPackage(archive, { isPack: false }).map((path) => path.slice(1));
const nativeModule = `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`;

function assertUnpacked(path: string): void {
  assert.ok(readFileSync(join(`${archive}.unpacked`, path)).equals(readFileSync(path)), `${path} differs`);
}

await check('the main script, the preload and the icon are in the archive', () => {
  for (const path of [manifest.main, 'out/electron/preload.cjs', 'resources/icon.png']) {
    assert.ok(!statFile(archive, path).unpacked, path);
  }
});

await check('every worker, the commands, the WebAssembly and the page lie beside it', () => {
  const workers = readdirSync('src-core/engine/workers').map((name) => `out/node/${name.replace(/ts$/, 'mjs')}`);
  const named = [...workers, ...Object.values(manifest.bin), 'out/wasm/kernels.wasm', 'out/renderer/index.html'];
  [...named, ...['out/node', 'out/renderer'].flatMap(filesUnder)].forEach(assertUnpacked);
});

await check("this system's SQLite module lies beside it, and no other library is packed", () => {
  assertUnpacked(nativeModule);
  assert.deepEqual(
    packed.filter((path) => /\.(node|c|cpp|d\.ts)$/.test(path)),
    [nativeModule],
  );
  assert.deepEqual(
    packed.filter((path) => /^node_modules\/[^/]+$/.test(path)),
    ['node_modules/better-sqlite3'],
  );
});

await check('the packed command line does the main job', () => tryMainJob(join(resources, 'bin')));

await check(`through a link to the launcher, ${SERVE_TITLE}`, () => {
  symlinkSync(join(resources, 'bin', 'shearstrip'), join(scratch, 'shearstrip'));
  return tryServe(scratch, CAN_LOAD_SQLITE);
});
