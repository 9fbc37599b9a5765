import * as z from 'zod';
import { documentKindSchema } from '../../model/analysis/documents.ts';
import { sectionsSchema } from '../../model/analysis/sections.ts';
import { analysisOptionsSchema, analysisResultSchema } from '../../model/analysis/analysis.ts';
import { LIMITS } from '../../model/limits.ts';
import { MAX_NAME_LENGTH } from '../../model/project/entry.ts';
import { inputSchema, stepSchema } from '../../model/recipe.ts';
import { defineMethod } from '../method.ts';

const requestSchema = z.strictObject({
  input: inputSchema,
  steps: z.array(stepSchema).max(LIMITS.recipeSteps),
  options: analysisOptionsSchema,
});
const name = z.string().max(MAX_NAME_LENGTH);

export const analysisMethods = {
  /** Runs as a job named after the dataset, which the window's list can cancel. */
  'analysis:run': defineMethod({ input: requestSchema.extend({ name }), output: analysisResultSchema }),
  'analysis:sections': defineMethod({
    input: requestSchema.extend({ result: analysisResultSchema.pick({ windowMs: true, firstArrivals: true }) }),
    output: sectionsSchema,
  }),
  /** The text of a report, a table or a log. */
  'analysis:document': defineMethod({
    input: requestSchema.omit({ steps: true }).extend({
      kind: documentKindSchema,
      name,
      result: analysisResultSchema,
      xAzimuthDeg: z.number().nullable(),
    }),
    output: z.string(),
  }),
};
