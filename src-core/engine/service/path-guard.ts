import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ShearstripError } from '../../model/errors.ts';
import type { InputSpec } from '../../model/recipe.ts';

const MOST_LINKS = 40;

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
function realLocation(path: string, linksLeft = MOST_LINKS): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const parent = realLocation(dirname(path), linksLeft);
    const target = linksLeft > 0 ? linkTarget(path) : undefined;
    return target === undefined ? join(parent, basename(path)) : realLocation(resolve(parent, target), linksLeft - 1);
  }
}

function linkTarget(path: string): string | undefined {
  try {
    return lstatSync(path).isSymbolicLink() ? readlinkSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return !isAbsolute(steps) && steps.split(sep)[0] !== '..';
}

/** Keeps the page to the folders that the user opened, and to what lies below them. */
export class PathGuard {
  /** Real locations, the latest first. */
  #folders: string[] = [];

  /** `canOpenOthers` lets the page's own file browser add folders when the user asks it to. */
  constructor(readonly canOpenOthers: boolean) {}

  get folders(): readonly string[] {
    return this.#folders;
  }

  allow(folder: string): void {
    const real = realLocation(resolve(folder));
    this.#folders = [real, ...this.#folders.filter((other) => other !== real)];
  }

  /** Allows the folder that holds a file and, if the file is a link, the one that holds its target. */
  allowBeside(file: string): void {
    this.allow(dirname(realLocation(resolve(file))));
    this.allow(dirname(file));
  }

  allows(path: string): boolean {
    if (!isAbsolute(path) || path.includes('\0')) return false;
    const real = realLocation(resolve(path));
    return this.#folders.some((folder) => isWithin(folder, real));
  }

  /** Returns the path without `.` and `..`, or throws. */
  check(path: string): string {
    // The system resolves `..` after a link differently from `resolve`, and callers may use either spelling.
    if (this.allows(path) && realLocation(path) === realLocation(resolve(path))) return resolve(path);
    const remedy = 'Choose it in a file dialog, or start "shearstrip serve" with --folder and its folder.';
    throw new ShearstripError('not-opened', 'This lies outside the folders that you opened.', remedy, { file: path });
  }

  checkInput(input: InputSpec): InputSpec {
    for (const file of input.files) this.check(file);
    if (input.overrides?.headersFile !== undefined) this.check(input.overrides.headersFile);
    return input;
  }
}
