import * as z from 'zod';
import type { Notice } from '../../model/notice.ts';
import { splitMeasurementSchema, splitRequestSchema } from '../../model/split/entries.ts';
import { recordDescriptionSchema, recordSourceSchema } from '../../model/split/split.ts';
import { defineBinaryMethod, defineMethod } from '../method.ts';

const notices = z.array(z.custom<Notice>());

/** The engine reads and writes. Measuring happens in the page, so that it can follow the mouse. */
export const splitMethods = {
  /** The horizontals as their headers describe them, for a record that may not yet be usable. */
  'split:listComponents': defineMethod({
    input: recordSourceSchema,
    output: z.array(z.object({ name: z.string(), azimuthDeg: z.number().nullable() })),
  }),
  /** The bytes are all of north and then all of east, as doubles. */
  'split:readRecord': defineBinaryMethod({
    input: recordSourceSchema,
    header: z.object({ description: recordDescriptionSchema, notices }),
  }),
  'split:readBatch': defineMethod({
    input: z.strictObject({ path: z.string() }),
    output: z.object({ rows: z.array(z.object({ line: z.number(), request: splitRequestSchema })), notices }),
  }),
  'split:formatResults': defineMethod({ input: z.array(splitMeasurementSchema).min(1), output: z.string() }),
  /** Returns the files that were written. */
  'split:writeCorrected': defineMethod({
    input: z.strictObject({
      source: recordSourceSchema,
      splitting: z.strictObject({ azimuthDeg: z.number(), delayS: z.number().nonnegative() }),
      output: z.string(),
      force: z.boolean(),
    }),
    output: z.array(z.string()),
  }),
};
