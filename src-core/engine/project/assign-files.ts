import { existsSync } from 'node:fs';
import { COMPONENTS } from '../../model/components.ts';
import { splitComponentName } from '../traces/input-paths.ts';

/** The path of another component of the set that `path` belongs to, spelt the same way. */
function sibling(path: string, root: string, component: string): string {
  return path.slice(0, root.length + 1) + component + path.slice(root.length + 1 + component.length);
}

/**
 * The files of 11, 12, 21 and 22 by their suffixes, or null unless every name has a different one. A component that
 * was not chosen is looked for beside the first; if it is not there, its place is left empty for the user to fill.
 */
export function assignByName(paths: readonly string[]): string[] | null {
  const names = paths.flatMap((path) => splitComponentName(path) ?? []);
  if (new Set(names.map(({ component }) => component)).size !== paths.length) return null;
  return COMPONENTS.map((component) => {
    const chosen = names.findIndex((name) => name.component === component);
    const beside = sibling(paths[0], names[0].root, component);
    return chosen >= 0 ? paths[chosen] : existsSync(beside) ? beside : '';
  });
}
