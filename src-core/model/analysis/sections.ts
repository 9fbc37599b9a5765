import * as z from 'zod';
import { surveyModeSchema } from '../layers.ts';

const endsSchema = z.tuple([z.number(), z.number()]);
const cellsSchema = z.array(z.number().nullable());

/**
 * Splitting measured in a sliding window, before any layering is assumed. Under a change of direction these are
 * apparent values, which belong to no one layer. Cells run row by row; ends are the centres of the first and last.
 */
export const sectionsSchema = z.object({
  mode: surveyModeSchema,
  windowMs: z.number(),
  /** Columns are CDPs or depths in metres, and rows are times. */
  positions: endsSchema,
  timesMs: endsSchema,
  columns: z.number(),
  rows: z.number(),
  angleDeg: cellsSchema,
  delayMs: cellsSchema,
  residual: cellsSchema,
  /** From 0 to 1: how far the angle can be trusted, and how far there is any signal to measure. */
  confidence: z.array(z.number()),
  signal: z.array(z.number()),
  /** The share of energy on 12 and 21 at even angles from 0 up to 180. Rows are times in ms, or depths in a VSP. */
  energy: z.object({ angles: z.number(), ends: endsSchema, shares: cellsSchema }),
});
export type Sections = z.infer<typeof sectionsSchema>;
