import * as z from 'zod';
import { noticeSchema } from '../../model/notice-schema.ts';
import { datasetSummarySchema, fingerprintSchema } from '../../model/project/project.ts';
import { inputSchema } from '../../model/recipe.ts';
import { BYTE_ORDERS, FORMAT_NAMES, SAMPLE_TYPES } from '../../model/record-layout.ts';
import { defineMethod } from '../method.ts';

const inspectionSchema = z.object({
  summary: datasetSummarySchema,
  fingerprints: z.array(fingerprintSchema),
  /** How 11, 12, 21 and 22 are read. */
  components: z.array(
    z.object({ format: z.enum(FORMAT_NAMES), sampleType: z.enum(SAMPLE_TYPES), byteOrder: z.enum(BYTE_ORDERS) }),
  ),
  notices: z.array(noticeSchema),
});
export type Inspection = z.infer<typeof inspectionSchema>;

const fileStateSchema = z.enum(['present', 'changed', 'missing']);
export type FileState = z.infer<typeof fileStateSchema>;

const knownFiles = z.strictObject({ files: z.array(z.string()), fingerprints: z.array(fingerprintSchema) });

export const datasetMethods = {
  /** The four files in order where their names tell it, also from one of them; otherwise null. */
  'datasets:assign': defineMethod({
    input: z.strictObject({ paths: z.array(z.string()).min(1) }),
    output: z.array(z.string()).nullable(),
  }),
  'datasets:inspect': defineMethod({
    input: z.strictObject({ input: inputSchema, depthWord: z.string() }),
    output: inspectionSchema,
  }),
  'datasets:checkFiles': defineMethod({ input: knownFiles, output: z.array(fileStateSchema) }),
  /** Looks in a folder for each file, by its contents and then by its name. Null for one that is not there. */
  'datasets:findFiles': defineMethod({
    input: knownFiles.extend({ folder: z.string() }),
    output: z.array(z.string().nullable()),
  }),
};
