// Horizons, angle tables and delay graphs, to and from other programs' files.
import * as z from 'zod';
import { curveSchema, horizonSchema } from '../../model/curve.ts';
import { noticeSchema } from '../../model/notice-schema.ts';
import { pickOptionsSchema, pickPreviewSchema } from '../../model/pick-import.ts';
import { qcSeriesSchema } from '../../model/qc-series.ts';
import { inputSchema } from '../../model/recipe.ts';
import { defineMethod } from '../method.ts';

const file = z.strictObject({ path: z.string() });
const along = qcSeriesSchema.shape.along;

export const exchangeMethods = {
  /** A file that cannot be read as picks is no failure here: the preview says why. */
  'horizons:preview': defineMethod({
    input: file.extend({ options: pickOptionsSchema, along, data: inputSchema.optional() }),
    output: pickPreviewSchema,
  }),
  'horizons:format': defineMethod({
    input: z.strictObject({ horizons: z.array(horizonSchema).min(1), format: z.enum(['pmx', 'csv']), along }),
    output: z.string(),
  }),
  'angles:read': defineMethod({
    input: file,
    output: z.object({ curve: curveSchema, notices: z.array(noticeSchema) }),
  }),
  'delays:readGraph': defineMethod({
    input: file,
    output: z.array(z.object({ name: z.string().nullable(), points: qcSeriesSchema.shape.points })),
  }),
  /** The curves as text, with a row for each CDP or depth of the data that lies within a curve. */
  'delays:format': defineMethod({
    input: z.strictObject({
      series: z.array(qcSeriesSchema).min(1),
      format: z.enum(['csv', 'xgraph']),
      input: inputSchema,
      depthWord: z.string(),
    }),
    output: z.string(),
  }),
};
