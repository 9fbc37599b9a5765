import { fstatSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { relative } from 'node:path';
import type { OpenContext } from '../../formats/trace-format.ts';
import type { Workspace } from '../../kernels/workspace.ts';
import type { Notify } from '../../model/notice.ts';
import type { InputFiles } from '../input-files.ts';
import type { StagedFiles } from '../staged-files.ts';
import { systemCodeOf } from '../system-errors.ts';

/** What the parts of one run of old programs share. */
export interface RunHost {
  inputFiles: InputFiles;
  staged: StagedFiles;
  workspace: Workspace;
  batchCapacity: number;
  notify: Notify;
}

export function openContext(
  { inputFiles, notify }: Pick<RunHost, 'inputFiles' | 'notify'>,
  headersFile?: string,
): OpenContext {
  return { overrides: { headersFile }, notify, openCompanion: (path) => inputFiles.openIfPresent(path) };
}

function unlessSystemRefuses<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (systemCodeOf(error) === undefined) throw error;
    return undefined;
  }
}

/** The file that a shell redirected a standard stream to. Linux names it; elsewhere the current folder is searched. */
export function redirectedPath(descriptor: 0 | 1): string | undefined {
  const status = fstatSync(descriptor);
  if (!status.isFile()) return undefined;
  const isSame = (other?: Stats) => other?.dev === status.dev && other.ino === status.ino;
  const linked = unlessSystemRefuses(() => realpathSync(`/proc/self/fd/${descriptor}`));
  if (linked !== undefined) return relative('.', linked);
  return unlessSystemRefuses(() => readdirSync('.'))?.find((name) => isSame(unlessSystemRefuses(() => statSync(name))));
}

export function isNullDevice(descriptor: 1): boolean {
  const status = fstatSync(descriptor);
  return status.isCharacterDevice() && status.rdev === unlessSystemRefuses(() => statSync('/dev/null'))?.rdev;
}
