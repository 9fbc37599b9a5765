// Installs this checkout as a tarball, and its last commit as a git URL, in empty folders; then uses each as a user would.
// Usage: npm run check:installs
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CAN_LOAD_SQLITE, check, run, scratchFolder, SERVE_TITLE, tryMainJob, tryServe } from './try-commands.ts';

// `npm run` exports its settings, among them this checkout as the place to install in.
for (const name of ['npm_config_local_prefix', 'npm_package_json']) Reflect.deleteProperty(process.env, name);
// An install must need no compiler. This also spares two minutes: to build a git URL, npm fetches optional packages
// whatever it is told, and would compile the SQLite module for Node 20.
Object.assign(process.env, { CC: 'false', CXX: 'false' });

const API_SCRIPT = `
import { createRecipe, resolveInput, runRecipe, setPaths } from 'shearstrip';
const [root, output] = process.argv.slice(2);
const steps = [{ operator: 'rotate', parameters: { angleDeg: 30 } }];
await runRecipe(createRecipe(resolveInput(root), steps, { files: setPaths(output) }));
`;

async function tryInstall(source: string, spec: string): Promise<void> {
  const folder = scratchFolder();
  const bin = join(folder, 'node_modules', '.bin');
  let example = '';
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');

  await check(`${source}: installs`, () => {
    run('npm', ['install', '--omit=optional', '--prefer-offline', '--no-audit', '--no-fund', spec], folder);
  });
  await check(`${source}: demo, rotate, strip and mctshift`, () => (example = tryMainJob(bin)));
  await check(`${source}: ${SERVE_TITLE}`, () => tryServe(bin, CAN_LOAD_SQLITE));
  await check(`${source}: a script rotates a set as the command does, and the API has its types`, () => {
    writeFileSync(join(folder, 'script.mjs'), API_SCRIPT);
    run(process.execPath, ['script.mjs', join(example, 'line'), join(example, 'scripted')], folder);
    const lastSamples = (name: string) => readFileSync(join(example, name)).subarray(-100_000);
    assert.ok(lastSamples('scripted.12').equals(lastSamples('turned.12')));
    assert.ok(existsSync(join(folder, 'node_modules', 'shearstrip', 'out', 'types', 'index.d.ts')));
  });
}

/** Without scripts, since `npm run check:installs` has just built this checkout. */
function pack(): string {
  const folder = scratchFolder();
  const printed = run('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', folder], process.cwd());
  return join(folder, (JSON.parse(printed) as { filename: string }[])[0].filename);
}

console.log(`Node ${process.version}`);
await tryInstall('tarball', pack());
await tryInstall('git URL', `git+${pathToFileURL(process.cwd()).href}`);
