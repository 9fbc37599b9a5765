import * as z from 'zod';
import type { ErrorRecord } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Notice } from '../../model/notice.ts';
import { stepSchema } from '../../model/recipe.ts';
import { defineMethod, nothing } from '../method.ts';

/** One parameter's JSON Schema, with the annotations that the operators add to it. */
export interface ParameterSchema extends z.core.JSONSchema.JSONSchema {
  label: string;
  unit?: string;
  widget?: string;
  columns?: [string, string];
}

const operatorFormSchema = z.object({
  name: z.string(),
  summary: z.string(),
  description: z.string(),
  needsFourComponents: z.boolean(),
  fields: z.array(z.object({ name: z.string(), isRequired: z.boolean(), schema: z.custom<ParameterSchema>() })),
});
export type OperatorForm = z.infer<typeof operatorFormSchema>;
export type FormField = OperatorForm['fields'][number];

export const flowMethods = {
  /** The operators that can be steps of a flow. */
  'flow:operators': defineMethod({ input: nothing, output: z.array(operatorFormSchema) }),
  /** Checks what can be checked without the data. An error's parameter is the name of a field, if it has one. */
  'flow:review': defineMethod({
    input: stepSchema,
    output: z.object({ commandLine: z.string(), error: z.custom<ErrorRecord>().nullable() }),
  }),
  /** Files that the pipeline names for its parameters are read from `folder`. */
  'flow:fromPipeline': defineMethod({
    input: z.strictObject({ text: z.string(), folder: z.string() }),
    output: z.object({ steps: z.array(stepSchema).max(LIMITS.recipeSteps), notices: z.array(z.custom<Notice>()) }),
  }),
};
