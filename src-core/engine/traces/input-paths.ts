import { readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { COMPONENTS, type Component } from '../../model/components.ts';
import { ShearstripError, usageError } from '../../model/errors.ts';
import { note, type Notify } from '../../model/notice.ts';
import type { InputSpec } from '../../model/recipe.ts';
import { descriptorOf } from '../../model/recipe-paths.ts';
import { attempt, systemCodeOf } from '../files/system-errors.ts';

/** `.11`, `_11`, `.11.sgy` or `_11.sgy`, at the end of a name. */
const COMPONENT_SUFFIX = /[._](11|12|21|22)(\.[A-Za-z][A-Za-z0-9]*)?$/;

/** The root and component that a file's name gives, if it follows the convention. */
export function splitComponentName(path: string): { root: string; component: Component } | undefined {
  const match = COMPONENT_SUFFIX.exec(path);
  return match ? { root: path.slice(0, match.index), component: match[1] as Component } : undefined;
}

export const setPaths = (root: string): string[] => COMPONENTS.map((component) => `${root}.${component}`);

/** A folder's name would make hidden files of a set: `results/.11`. */
export function checkOutputName(out: string, parameter = 'output'): void {
  if (/(^|[\\/])\.{0,2}$/.test(out))
    throw usageError(`"${out}" is not a file name.`, 'Add the name that the output should have.', parameter);
}

function namesBeside(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch (error) {
    if (systemCodeOf(error) === undefined) throw error;
    // A folder may let its files be opened and still not be listed.
    return setPaths(path)
      .filter(isFileLike)
      .map((file) => basename(file));
  }
}

function isFileLike(path: string): boolean {
  return attempt(path, 'read', () => statSync(path, { throwIfNoEntry: false })?.isDirectory() === false);
}

/** The four files of a root, or undefined if there is none of them. All four must be spelt one way. */
export function findSet(root: string): string[] | undefined {
  const stem = basename(root);
  const suffixes = namesBeside(root)
    .filter((name) => splitComponentName(name)?.root === stem)
    .map((name) => name.slice(stem.length));
  const spell = (suffix: string, component: string) => `${suffix[0]}${component}${suffix.slice(3)}`;
  const spellings = [...new Set(suffixes.map((suffix) => spell(suffix, 'ij')))];
  const missingFrom = (spelling: string) =>
    COMPONENTS.filter((component) => !suffixes.includes(spell(spelling, component)));
  const complete = spellings.filter((spelling) => missingFrom(spelling).length === 0);
  // A set that has lost one file is reported, not passed over for a copy such as ROOT.11.bak.
  const isPlain = missingFrom('.ij').length <= 1;
  if (complete.length > 1 && !isPlain) {
    const problem = `Several sets have this root: ${complete.map((spelling) => stem + spelling).join(', ')}.`;
    throw new ShearstripError('ambiguous-set', problem, 'Name the four files.', { file: root });
  }
  const chosen = isPlain
    ? '.ij'
    : (complete.at(0) ?? spellings.sort((a, b) => missingFrom(a).length - missingFrom(b).length).at(0));
  if (chosen === undefined) return undefined;
  const missing = missingFrom(chosen).at(0);
  if (missing === undefined) return COMPONENTS.map((component) => root + spell(chosen, component));
  throw new ShearstripError(
    'component-missing',
    `There is no such file, so the set lacks component ${missing}.`,
    'A set needs all of 11, 12, 21 and 22, side by side.',
    {
      file: root + spell(chosen, missing),
    },
  );
}

/** By their suffixes if those name each component once, and otherwise in the order given. */
function assignComponents(paths: readonly string[], notify?: Notify): string[] {
  const named = paths.map((path) => splitComponentName(path)?.component);
  const bySuffix = COMPONENTS.every((component) => named.includes(component));
  const files = bySuffix ? COMPONENTS.map((component) => paths[named.indexOf(component)]) : [...paths];
  const repeated = paths.find((path, index) => paths.indexOf(path) !== index);
  if (repeated !== undefined)
    throw usageError(`${repeated} is named twice.`, 'Name one file for each of 11, 12, 21 and 22.');
  const assignment = files.map((file, index) => `${COMPONENTS[index]} = ${file}`).join(', ');
  notify?.(note('assignment', `Components, ${bySuffix ? 'by suffix' : 'in the order given'}: ${assignment}.`));
  return files;
}

export interface ResolveOptions {
  /** Where a name is both a file and the root of a set, take the set. */
  prefersSet?: boolean;
  notify?: Notify;
}

/** From what a user names (a file, the root of a set, or four files) to the files to read. */
export function resolveInput(
  paths: string | readonly string[],
  { prefersSet, notify }: ResolveOptions = {},
): InputSpec {
  const names = typeof paths === 'string' ? [paths] : paths;
  if (names.length === 4) return { files: assignComponents(names, notify) };
  if (names.length !== 1) {
    throw usageError(
      `${names.length} inputs were named: ${names.join(', ')}.`,
      'Name one file, the root of a set, or four files in the order 11, 12, 21, 22.',
    );
  }
  const [path] = names;
  const isFile = descriptorOf(path, 'read') !== undefined || isFileLike(path);
  const set = !isFile || prefersSet ? findSet(path) : undefined;
  if (set || isFile) return { files: set ?? [path] };
  const problem = `There is no such file, and no set ${basename(path)}.11 to ${basename(path)}.22.`;
  throw new ShearstripError('not-found', problem, 'Check the name and the folder.', { file: path });
}
