// Installs and builds whatever is missing or stale. It runs before anything is installed, so it has no dependencies.
// Usage: node build/bootstrap.mjs [STEP…], with the steps of build/build.ts.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const NESTED = 'SHEARSTRIP_BOOTSTRAPPING';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function dependenciesAreCurrent() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = existsSync(join(root, 'package-lock.json')) ? readJson('package-lock.json').packages : {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    if (!existsSync(join(root, manifest))) return false;
    const wanted = locked[`node_modules/${name}`]?.version;
    return wanted === undefined || wanted === readJson(manifest).version;
  });
}

/**
 * @param {string} command
 * @param {string[]} args
 */
function run(command, args) {
  // An enclosing `npm pack` or `npm install -g` exports settings that would misdirect an install made here.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|prefix|location|dry.run|json)$/i.test(name),
  );
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    // Standard output stays clean for `npm pack --json` and the like.
    stdio: ['ignore', 2, 2],
    env: { ...Object.fromEntries(inherited), [NESTED]: '1' },
    shell: process.platform === 'win32' && command === 'npm',
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

// The install below runs `prepare`, which is this script again.
if (!process.env[NESTED]) {
  if (!dependenciesAreCurrent()) {
    const verb = existsSync(join(root, 'package-lock.json')) ? 'ci' : 'install';
    run('npm', [verb, '--include=dev', '--no-audit', '--no-fund']);
  }
  run(process.execPath, ['--import', 'tsx', 'build/build.ts', ...process.argv.slice(2)]);
}
