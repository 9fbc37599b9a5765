import { chmodSync, lstatSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { scriptPath } from '../../engine/locations.ts';
import { writeFilesWhole } from '../../engine/files/staged-files.ts';
import { attempt } from '../../engine/files/system-errors.ts';
import { OLD_PROGRAM_SUMMARIES } from '../../legacy/program-summaries.ts';
import { ShearstripError } from '../../model/errors.ts';
import { note } from '../../model/notice.ts';
import { quoteWords } from '../../model/wording.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { printNotice } from '../terminal.ts';

const SIGNATURE = 'Made by shearstrip link.';
const MOST_LAUNCHER_BYTES = 16384;

/** In the desktop app, the running program is Electron, which must be told to act as Node. */
function launcher(name: string): { file: string; text: string } {
  const isElectron = 'electron' in process.versions;
  const words = [process.execPath, scriptPath('shearstrip'), name];
  if (process.platform !== 'win32') {
    // Node would read those certificates before anything else, which is slow, and these programs use no network.
    const lines = [
      '#!/bin/sh',
      `# ${SIGNATURE}`,
      'unset NODE_EXTRA_CA_CERTS',
      ...(isElectron ? ['export ELECTRON_RUN_AS_NODE=1'] : []),
    ];
    return { file: name, text: [...lines, `exec ${quoteWords(words)} "$@"`, ''].join('\n') };
  }
  const lines = ['@echo off', `rem ${SIGNATURE}`, 'setlocal', ...(isElectron ? ['set ELECTRON_RUN_AS_NODE=1'] : [])];
  const command = words.map((word) => `"${word.replaceAll('%', '%%')}"`).join(' ');
  return { file: `${name}.cmd`, text: [...lines, `${command} %*`, ''].join('\r\n') };
}

/** Whether something that is not one of our launchers has this name: perhaps the real program. */
function isTaken(path: string): boolean {
  const status = lstatSync(path, { throwIfNoEntry: false });
  if (!status) return false;
  return !(status.isFile() && status.size < MOST_LAUNCHER_BYTES && readFileSync(path, 'utf8').includes(SIGNATURE));
}

export function run(args: string[]): void {
  const description = "Put the old programs' names in a folder, so that scripts which call them run unchanged.";
  const command = createCommand('link', description, [
    { command: 'shearstrip link old-bin', explanation: 'Make the names; then put old-bin first in PATH.' },
  ])
    .argument('<folder>', 'created if need be')
    .option('--force', 'replace other programs of the same names');
  const { operands, flags } = parseArguments<{ force?: boolean }>(command, args);
  const folder = resolve(operands[0]);
  const names = ['mctshift', ...Object.keys(OLD_PROGRAM_SUMMARIES)];
  const launchers = names.map(launcher).map(({ file, text }) => ({ path: join(folder, file), text }));

  attempt(folder, 'write', () => {
    mkdirSync(folder, { recursive: true });
    const taken = launchers.filter(({ path }) => isTaken(path));
    if (taken.length > 0 && !flags.force) {
      const remedy = 'Choose a folder of its own, or pass --force to replace it.';
      throw new ShearstripError('output-exists', 'Another program has this name.', remedy, { file: taken[0].path });
    }
    // Removed first, or a symbolic link would lead the new text into the real program.
    for (const { path } of taken) rmSync(path);
    const paths = writeFilesWhole({ force: true }, (files) =>
      launchers.forEach(({ path, text }) => files.write(path, text)),
    );
    for (const path of paths) chmodSync(path, 0o755);
  });
  const isOnPath = (process.env.PATH ?? '').split(delimiter).some((entry) => resolve(entry) === folder);
  const advice = isOnPath ? '' : ' Put that folder first in PATH to use them.';
  printNotice(note('linked', `${folder} now holds ${names.join(', ')}.${advice}`));
}
