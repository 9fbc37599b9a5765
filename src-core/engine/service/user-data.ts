import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type * as z from 'zod';

/** Where each system expects an application to keep a user's data. `SHEARSTRIP_HOME` overrides it. */
export function userDataFolder(env = process.env, platform = process.platform, home = homedir()): string {
  if (env.SHEARSTRIP_HOME) return resolve(env.SHEARSTRIP_HOME);
  if (platform === 'win32') return join(env.APPDATA ?? join(home, 'AppData', 'Roaming'), 'Shearstrip');
  if (platform === 'darwin') return join(home, 'Library', 'Application Support', 'Shearstrip');
  return join(env.XDG_DATA_HOME || join(home, '.local', 'share'), 'shearstrip');
}

/** A preference is only a convenience, so one that is missing or damaged counts as not set. */
export function readPreference<Value>(file: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}

export function writePreference(file: string, value: unknown): void {
  const temporary = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(temporary, JSON.stringify(value));
    renameSync(temporary, file);
  } catch {
    // A full or read-only home folder must not stop work on a project that lies elsewhere.
  }
}
