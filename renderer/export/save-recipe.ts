import { setNameOf } from '../../src-core/model/project/datasets.ts';
import type { Recipe } from '../../src-core/model/recipe.ts';
import { host } from '../host/host.ts';
import { toast } from '../state/toasts.svelte.ts';
import { fileNameOf, folderOf } from '../ui/path-text.ts';
import { RECIPE_SUFFIX } from './export-plan.ts';

export async function saveRecipe(recipe: Recipe): Promise<void> {
  const [output] = recipe.output.files;
  const defaultName = setNameOf(output) + RECIPE_SUFFIX;
  const path = await host.chooseSavePath({ title: 'Save the recipe', defaultName, startIn: folderOf(output) });
  if (path === null) return;
  await host.call('recipes:save', { path, recipe });
  toast(`Saved. Repeat it with: shearstrip run ${fileNameOf(path)}`, { tone: 'success' });
}
