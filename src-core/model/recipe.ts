import * as z from 'zod';
import { COMPONENTS } from './components.ts';
import { LIMITS } from './limits.ts';
import { BYTE_ORDERS, FORMAT_NAMES, SAMPLE_TYPES, WRITABLE_FORMATS, WRITABLE_SAMPLE_TYPES } from './record-layout.ts';

export const RECIPE_VERSION = 1;

/** What the user says about files whose headers are wrong or silent. */
export const readOverridesSchema = z.strictObject({
  format: z.enum(FORMAT_NAMES).optional(),
  byteOrder: z.enum(BYTE_ORDERS).optional(),
  /** For files whose samples and headers differ in byte order. */
  sampleByteOrder: z.enum(BYTE_ORDERS).optional(),
  sampleType: z.enum(SAMPLE_TYPES).optional(),
  intervalMs: z.number().positive().optional(),
  cdpWord: z.string().optional(),
  /** RSF's trace header file, where it is not `NAME_hdr.rsf`. */
  headersFile: z.string().optional(),
  /** Read the whole traces of a cut-off file instead of refusing it. */
  allowCutOff: z.boolean().optional(),
});
export type ReadOverrides = z.infer<typeof readOverridesSchema>;

/** How one file holds all four components. */
export const packingSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('interleaved'),
    order: z
      .array(z.enum(COMPONENTS))
      .length(4)
      .refine((order) => new Set(order).size === 4, { error: 'must name each component once' }),
  }),
  /** `values` are the word's values on 11, 12, 21 and 22. */
  z.strictObject({ kind: z.literal('marked'), word: z.string(), values: z.array(z.number()).length(4) }),
]);
export type Packing = z.infer<typeof packingSchema>;

/** One path, or four in the order 11, 12, 21, 22. `-` is the standard stream, and `fd:N` an inherited descriptor. */
const filesSchema = z
  .array(z.string().min(1))
  .refine((files) => files.length === 1 || files.length === 4, { error: 'must name one file or four' });

export const inputSchema = z.strictObject({
  files: filesSchema,
  packing: packingSchema.optional(),
  overrides: readOverridesSchema.optional(),
  /** For data that were labelled receiver first. */
  swapOffDiagonals: z.boolean().optional(),
});
export type InputSpec = z.infer<typeof inputSchema>;

/** What is left out is kept from the input. */
export const outputSchema = z.strictObject({
  files: filesSchema,
  format: z.enum(WRITABLE_FORMATS).optional(),
  sampleType: z.enum(WRITABLE_SAMPLE_TYPES).optional(),
  byteOrder: z.enum(BYTE_ORDERS).optional(),
  /** Where to write the delay against CDP, if a step reports one. */
  delayGraph: z.string().optional(),
  delayTable: z.string().optional(),
  /** The entry added to the history of formats that keep one. By default it lists the steps. */
  history: z.string().optional(),
});
export type OutputSpec = z.infer<typeof outputSchema>;

export const stepSchema = z.strictObject({ operator: z.string(), parameters: z.record(z.string(), z.unknown()) });
export type Step = z.infer<typeof stepSchema>;

/** A whole job, with every pick and curve embedded. In a saved recipe, paths are relative to its own folder. */
export const recipeSchema = z.strictObject({
  shearstripRecipe: z.literal(RECIPE_VERSION),
  input: inputSchema,
  steps: z.array(stepSchema).max(LIMITS.recipeSteps),
  output: outputSchema,
});
export type Recipe = z.infer<typeof recipeSchema>;

export function createRecipe(input: InputSpec, steps: Step[], output: OutputSpec): Recipe {
  return { shearstripRecipe: RECIPE_VERSION, input, steps, output };
}
