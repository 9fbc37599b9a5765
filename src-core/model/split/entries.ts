import * as z from 'zod';
import { entrySchema, idSchema } from '../project/entry.ts';
import {
  type RecordSource,
  recordSourceSchema,
  SPLIT_METHODS,
  type SplitEstimate,
  splitResultSchema,
  type SplitSettings,
  splitSettingsSchema,
} from './split.ts';

const methodSchema = z.enum(SPLIT_METHODS);

/** A two-component record in a project, with the settings that it was last looked at with. */
export const splitRecordSchema = entrySchema.extend({
  ...recordSourceSchema.shape,
  /** Null until the user changes the suggested ones. */
  settings: splitSettingsSchema.nullable(),
  method: methodSchema,
});
export type SplitRecordEntry = z.infer<typeof splitRecordSchema>;

export const REVIEW_STATUSES = ['accepted', 'rejected', 'unreviewed'] as const;
export type ReviewStatus = (typeof REVIEW_STATUSES)[number];

/** It holds all that is needed to repeat it, so later changes to its record leave it as it was measured. */
export const splitMeasurementSchema = entrySchema.extend({
  recordId: idSchema,
  ...recordSourceSchema.shape,
  settings: splitSettingsSchema,
  method: methodSchema,
  startTime: z.string().nullable(),
  backAzimuthDeg: z.number().nullable(),
  result: splitResultSchema,
  warningCodes: z.array(z.string()),
  status: z.enum(REVIEW_STATUSES),
});
export type SplitMeasurement = z.infer<typeof splitMeasurementSchema>;

/** What the user asks of one record. What is left out is taken from the record. */
export const splitRequestSchema = z.strictObject({
  name: z.string().optional(),
  source: recordSourceSchema,
  ...splitSettingsSchema.omit({ polarisationDeg: true }).shape,
  /** `measured` sets aside the back azimuth in the header. */
  polarisation: z.union([z.number(), z.literal('measured')]).optional(),
});
export type SplitRequest = z.infer<typeof splitRequestSchema>;

export function settingsFor(request: SplitRequest, backAzimuthDeg: number | null): SplitSettings {
  const { windowS, maxDelayS, band, polarisation = backAzimuthDeg } = request;
  return { windowS, maxDelayS, band, polarisationDeg: polarisation === 'measured' ? null : polarisation };
}

/** The estimate by the method that was chosen. */
export function chosenEstimate({ result, method }: Pick<SplitMeasurement, 'result' | 'method'>): SplitEstimate {
  return result.estimates[method] ?? result.estimates.eigenvalue;
}

/** `BHE=90,BHN=0`. Null if the text has another form. */
export function parseOrientations(text: string): RecordSource['orientations'] | null {
  const matches = text.split(/[,;]/).map((part) => /^\s*([^=]*[^=\s])\s*=\s*([+-]?\d+(?:\.\d*)?)\s*$/.exec(part));
  if (!matches.every((match) => match !== null)) return null;
  return matches.map(([, component, degrees]) => ({ component, azimuthDeg: Number(degrees) }));
}
