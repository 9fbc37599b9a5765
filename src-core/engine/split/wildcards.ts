import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ShearstripError } from '../../model/errors.ts';
import { attempt } from '../files/system-errors.ts';

/** One pass with one place to come back to, where a regular expression could take exponential time. */
function matches(pattern: string, name: string): boolean {
  let [inPattern, inName, star, starEnd] = [0, 0, -1, 0];
  while (inName < name.length) {
    if (pattern[inPattern] === '*') [star, starEnd, inPattern] = [inPattern, inName, inPattern + 1];
    else if (pattern[inPattern] === '?' || pattern[inPattern] === name[inName])
      [inPattern, inName] = [inPattern + 1, inName + 1];
    else if (star >= 0) [inPattern, inName, starEnd] = [star + 1, starEnd + 1, starEnd + 1];
    else return false;
  }
  return /^\**$/.test(pattern.slice(inPattern));
}

/** `*` and `?` in a file's name, for tables and for shells that do not expand them. */
export function expandWildcards(path: string): string[] {
  const [folder, pattern] = [dirname(path), basename(path)];
  if (!/[*?]/.test(pattern) || existsSync(path)) return [path];
  const names = attempt(path, 'read', () => readdirSync(folder));
  const found = names.filter((name) => !name.startsWith('.') && matches(pattern, name)).sort();
  if (found.length > 0) return found.map((name) => join(folder, name));
  throw new ShearstripError('not-found', 'No file matches.', 'Check the name and the folder.', { file: path });
}
