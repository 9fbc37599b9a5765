import { existsSync, readFileSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '../files/system-errors.ts';

/** A line is `datapath=PREFIX`, or `HOST datapath=PREFIX`, which wins on that host. */
function prefixIn(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  const text = attempt(file, 'read', () => readFileSync(file, 'utf8'));
  const lines = text.split('\n').map((line) => line.trim().split(/\s+/));
  const word =
    lines.find(([host]) => host === hostname())?.at(1) ?? lines.find(([first]) => first.startsWith('datapath='))?.[0];
  return word?.startsWith('datapath=') ? word.slice('datapath='.length) : undefined;
}

/**
 * Where the data of RSF header `path` go, by Madagascar's rules. It reads a relative name from the current folder,
 * so any other place is given in full. A header in another folder keeps its data beside it, where no name can clash.
 */
export function dataFileOf(path: string, dataPath?: string): string {
  if (dirname(resolve(path)) !== process.cwd()) return `${resolve(path)}@`;
  const name = basename(path);
  const prefix =
    dataPath ?? prefixIn('.datapath') ?? process.env.DATAPATH ?? prefixIn(join(homedir(), '.datapath')) ?? '';
  return prefix === '' || prefix === './' ? `${name}@` : `${resolve(prefix + name)}@`;
}
