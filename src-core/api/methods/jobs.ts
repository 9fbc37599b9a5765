import * as z from 'zod';
import { jobSchema } from '../../model/project/job.ts';
import { MAX_NAME_LENGTH } from '../../model/project/entry.ts';
import { qcSeriesSchema } from '../../model/qc-series.ts';
import { recipeSchema } from '../../model/recipe.ts';
import { defineMethod, nothing } from '../method.ts';

const runRequestSchema = z.strictObject({
  /** The project whose catalog records the run, its delay plots and its output. */
  folder: z.string(),
  datasetId: z.string(),
  name: z.string().max(MAX_NAME_LENGTH),
  recipe: recipeSchema,
  force: z.boolean().default(false),
  /** Where to save the recipe as well. */
  recipePath: z.string().optional(),
  /** The delays that the run strips, which the catalog keeps as its plots. */
  delays: z.array(qcSeriesSchema).default([]),
  /** Whether the output becomes a dataset of the project. */
  addsDataset: z.boolean().default(true),
});
export type RunRequest = z.output<typeof runRequestSchema>;

export const jobMethods = {
  'jobs:list': defineMethod({ input: nothing, output: z.array(jobSchema) }),
  'jobs:cancel': defineMethod({ input: z.strictObject({ id: z.string() }), output: nothing }),
  'jobs:clearFinished': defineMethod({ input: nothing, output: nothing }),
  /** Returns at once. The job carries on, and is recorded, even if the page goes away. */
  'jobs:runRecipe': defineMethod({ input: runRequestSchema, output: jobSchema }),
  'recipes:save': defineMethod({ input: z.strictObject({ path: z.string(), recipe: recipeSchema }), output: nothing }),
  /** Those of the paths that a job would replace. */
  'recipes:existingOutputs': defineMethod({
    input: z.strictObject({ paths: z.array(z.string()) }),
    output: z.array(z.string()),
  }),
};

export const jobEvents = {
  'jobs:changed': jobSchema,
};
