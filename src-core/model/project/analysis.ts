import * as z from 'zod';
import { analysisOptionsSchema, analysisResultSchema } from '../analysis/analysis.ts';
import { entrySchema, idSchema } from './entry.ts';
import { stepSchema } from '../recipe.ts';

/** A dataset's latest analysis. */
export const projectAnalysisSchema = entrySchema.extend({
  datasetId: idSchema,
  /** What the input had been through. Once the dataset's steps differ from these, the result is out of date. */
  steps: z.array(stepSchema),
  options: analysisOptionsSchema,
  result: analysisResultSchema,
  /** The codes of the warnings whose correction the user turned down. */
  declined: z.array(z.string()),
  /** The horizons made for proposed bottoms, which the next proposal replaces. */
  bottomHorizonIds: z.array(idSchema),
  /** VSP: the horizon that holds the user's picks of the direct wave. */
  arrivalsHorizonId: idSchema.nullable(),
});
export type ProjectAnalysis = z.infer<typeof projectAnalysisSchema>;
