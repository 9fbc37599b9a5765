import { dirname, relative, resolve, sep } from 'node:path';
import { formatJson } from '../../formats/json-text.ts';
import { parseRecipe } from '../../formats/recipe-text.ts';
import { LIMITS } from '../../model/limits.ts';
import { mapRecipePaths } from '../../model/recipe-paths.ts';
import type { Recipe } from '../../model/recipe.ts';
import { readTextFile } from './text-files.ts';

/** The recipe's paths come back absolute, taken from its own folder. */
export function readRecipeFile(path: string): Recipe {
  const recipe = parseRecipe(readTextFile(path, 'recipe', LIMITS.recipeBytes), path);
  return mapRecipePaths(recipe, (file) => resolve(dirname(path), file));
}

/** The text of a recipe to be saved in `folder`. Paths are relative and use `/`, so the folder can move to any system. */
export function formatRecipe(recipe: Recipe, folder: string): string {
  return formatJson(mapRecipePaths(recipe, (file) => relative(folder, file).replaceAll(sep, '/')));
}
