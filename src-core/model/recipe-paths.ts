import type { InputSpec, Recipe } from './recipe.ts';

export type PathChange = (path: string) => string;

/** Standard streams and descriptors are not paths. */
const changeFiles = (files: readonly string[], change: PathChange) =>
  files.map((path) => (path === '-' || /^fd:\d+$/.test(path) ? path : change(path)));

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
