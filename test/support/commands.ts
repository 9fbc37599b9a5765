import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { projectRoot } from './needs.ts';

export const builtCommand = (name) => join(projectRoot, 'out', 'node', `${name}.mjs`);

/** An empty folder that is removed when the running test ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shearstrip-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function runBuilt(name, args, options) {
  const result = spawnSync(process.execPath, [builtCommand(name), ...args], { maxBuffer: 2 ** 28, ...options });
  return { status: result.status, stdout: String(result.stdout), stderr: String(result.stderr), bytes: result.stdout };
}

/** Runs the built command. `options` are those of `spawnSync`, such as `cwd` and `input`. */
export const shearstrip = (args, options = {}) => runBuilt('shearstrip', args, options);
export const mctshift = (args, options = {}) => runBuilt('mctshift', args, options);

/** For steps that only prepare a test: fails with the command's own message. */
export function succeed(result) {
  if (result.status !== 0) throw new Error(`exit status ${result.status}: ${result.stderr}`);
  return result;
}
