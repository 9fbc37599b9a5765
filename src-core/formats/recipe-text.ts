import type * as z from 'zod';
import { ShearstripError } from '../model/errors.ts';
import { RECIPE_VERSION, recipeSchema, type Recipe } from '../model/recipe.ts';
import { parseJson } from './json-text.ts';
import { quotedList } from './tables/text.ts';

/** `steps[2].operator`, as one would reach the field in a script. */
function fieldPath(path: readonly PropertyKey[]): string {
  const joined = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  return joined.replace(/^\./, '');
}

function describeIssue(issue: z.core.$ZodIssue): [problem: string, remedy: string] {
  if (issue.code === 'unrecognized_keys') {
    return [`A recipe has no field ${quotedList(issue.keys)} here.`, 'Check its spelling and letter case.'];
  }
  if (issue.code === 'invalid_type' && issue.input === undefined) return ['The field is missing.', 'Add it.'];
  const fault = issue.message.replace(/^Invalid \w+: /, '');
  return [`The value is not valid: ${fault}.`, 'Correct it.'];
}

function checkVersion(json: unknown, file: string): void {
  const version = typeof json === 'object' && json && 'shearstripRecipe' in json ? json.shearstripRecipe : undefined;
  if (version === undefined) {
    const problem = 'The file is not a recipe: it has no "shearstripRecipe" field.';
    throw new ShearstripError('bad-recipe', problem, 'Name a recipe that Shearstrip saved.', { file });
  }
  if (typeof version === 'number' && version > RECIPE_VERSION) {
    const problem = `The recipe is of version ${version}, and this Shearstrip reads up to version ${RECIPE_VERSION}.`;
    throw new ShearstripError('newer-recipe', problem, 'Run it with a newer Shearstrip.', { file });
  }
}

/** Each step's parameters are checked later, by its operator. */
export function parseRecipe(text: string, file: string): Recipe {
  const json = parseJson(text, file);
  checkVersion(json, file);
  const result = recipeSchema.safeParse(json, { reportInput: true });
  if (result.success) return result.data;
  // A misspelt name also leaves a field missing, but the misspelling is the cause.
  const issue = result.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? result.error.issues[0];
  throw new ShearstripError('bad-recipe', ...describeIssue(issue), {
    file,
    parameter: fieldPath(issue.path) || undefined,
  });
}
