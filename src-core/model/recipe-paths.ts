import type { InputSpec, Recipe } from './recipe.ts';

export type PathChange = (path: string) => string;

/** The descriptor that a path stands for: `-` is standard input or output, and `fd:N` is descriptor N. */
export function descriptorOf(path: string, action: 'read' | 'write'): number | undefined {
  if (path === '-') return action === 'read' ? 0 : 1;
  return /^fd:\d+$/.test(path) ? Number(path.slice(3)) : undefined;
}

/** Standard streams and descriptors are not paths. */
const changeFiles = (files: readonly string[], change: PathChange) =>
  files.map((path) => (descriptorOf(path, 'read') === undefined ? change(path) : path));

export function mapInputPaths(input: InputSpec, change: PathChange): InputSpec {
  const copy = { ...input, files: changeFiles(input.files, change) };
  const headersFile = input.overrides?.headersFile;
  if (headersFile) copy.overrides = { ...input.overrides, headersFile: change(headersFile) };
  return copy;
}

/** The same recipe with each path changed. */
export function mapRecipePaths(recipe: Recipe, change: PathChange): Recipe {
  const output = { ...recipe.output, files: changeFiles(recipe.output.files, change) };
  for (const key of ['delayGraph', 'delayTable'] as const) {
    const path = output[key];
    if (path) [output[key]] = changeFiles([path], change);
  }
  return { ...recipe, input: mapInputPaths(recipe.input, change), output };
}
