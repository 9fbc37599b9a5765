import { dirname } from 'node:path';
import type { RunRequest } from '../../api/methods/jobs.ts';
import { formatRecipe } from '../files/recipe-files.ts';
import { runRecipe, type RunResult } from '../executor/run-recipe.ts';
import type { TaskContext } from './tasks.ts';

/** The executor that `shearstrip run` uses. A recipe that is saved too appears with the traces or not at all. */
export function runRecipeTask(
  { recipe, force, recipePath }: Pick<RunRequest, 'recipe' | 'force' | 'recipePath'>,
  { progress, notify, checkCancelled }: TaskContext,
): Promise<RunResult> {
  return runRecipe(recipe, {
    force,
    notify,
    checkCancelled,
    onProgress: ({ done, total }) => progress(total ? done / total : 0),
    addFiles(files) {
      if (recipePath !== undefined) files.write(recipePath, formatRecipe(recipe, dirname(recipePath)));
    },
  });
}
