import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** A path in the reference material that lies beside the project. */
export const sharedPath = (...parts) => join(projectRoot, '..', 'shared', ...parts);

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export const chromiumPath = () => process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser');

export const segyioPython = () =>
  ['/usr/bin/python3', 'python3'].find((python) => spawnSync(python, ['-c', 'import segyio']).status === 0);

const IS_PRESENT = {
  shared: () => existsSync(sharedPath('data')),
  chromium: () => chromiumPath() !== undefined,
  segyio: () => segyioPython() !== undefined,
  parallel: () => findProgram('parallel') !== undefined,
};

/**
 * A suite that needs something from outside the project: 'shared', 'chromium', 'segyio' or 'parallel'.
 * Without it the suite is skipped visibly, or fails when CI is set; its body is not run, so it may read ../shared.
 */
export function describeWith(needs, title, body) {
  const missing = needs.filter((need) => !IS_PRESENT[need]()).join(' and ');
  if (!missing) return describe(title, body);
  return describe(title, () => {
    it.skipIf(!process.env.CI)(`needs ${missing}`, () => {
      throw new Error(`${missing} must be present when CI is set`);
    });
  });
}
