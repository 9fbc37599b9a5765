import { fstatSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { relative } from 'node:path';
import { systemCodeOf } from '../files/system-errors.ts';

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

/** Node's tty module is slow to load, and only a character device needs it. */
export const isTerminal = (descriptor: 0 | 1): boolean =>
  fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
