import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runInElectron } from '../../src-core/cli/workbench/electron-program.ts';
import { temporaryFolder } from '../support/commands.ts';

/** A desktop with a made-up `electron` package, whose `install.js` is given. Nothing is downloaded. */
function machineWith(installScript, changes = {}) {
  const packageRoot = temporaryFolder();
  if (installScript !== undefined) {
    const folder = join(packageRoot, 'node_modules', 'electron');
    mkdirSync(join(folder, 'dist'), { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    writeFileSync(join(folder, 'install.js'), installScript);
  }
  return { env: { DISPLAY: ':0' }, platform: 'linux', isRoot: false, packageRoot, downloadLimitS: 120, ...changes };
}

const installing = (program) => `
  const { writeFileSync } = require('node:fs');
  writeFileSync(__dirname + '/dist/electron', ${JSON.stringify(`#!/bin/sh\n${program}\n`)}, { mode: 0o755 });
  writeFileSync(__dirname + '/path.txt', 'electron');`;

describe('starting Electron', () => {
  it('fetches it once, and runs the app with the arguments', async () => {
    const env = { DISPLAY: ':0', ELECTRON_RUN_AS_NODE: '1' };
    const machine = machineWith(installing('echo "$2,$ELECTRON_RUN_AS_NODE" >> "$1/runs"'), { env });
    expect(await runInElectron(['my project'], machine)).toEqual({});
    env.ELECTRON_SKIP_BINARY_DOWNLOAD = '1';
    expect(await runInElectron(['--example'], machine)).toEqual({});
    expect(readFileSync(join(machine.packageRoot, 'runs'), 'utf8')).toBe('my project,\n--example,\n');
  });

  it.each([
    ['no display', '', { env: {} }],
    ['no display', '', { platform: 'darwin', env: { SSH_CONNECTION: 'yes' } }],
    ['as root', '', { isRoot: true }],
    ['not installed', undefined, {}],
    ['forbids fetching', installing(''), { env: { DISPLAY: ':0', ELECTRON_SKIP_BINARY_DOWNLOAD: '1' } }],
    ['could not be downloaded', 'process.exit(1)', {}],
    ['took more than 0.1 s', 'setInterval(() => {}, 1000)', { downloadLimitS: 0.1 }],
    ['did not start (exit status 127)', installing('exit 127'), {}],
  ])('gives the reason: %s', async (reason, installScript, changes) => {
    expect((await runInElectron([], machineWith(installScript, changes))).reason).toContain(reason);
  });
});
