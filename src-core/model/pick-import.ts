import * as z from 'zod';
import { pointsSchema } from './curve.ts';

export const SEPARATOR_NAMES = ['tab', 'semicolon', 'bar', 'comma', 'space'] as const;
export type SeparatorName = (typeof SEPARATOR_NAMES)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const TIME_UNITS = ['ms', 's', 'sample'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export const LOCATION_KINDS = ['cdp', 'trace', 'coordinates'] as const;
export const TIME_SIGNS = ['keep', 'negate'] as const;

const columnSchema = z.int().min(1);

/** What the user says about a pick file. Each field replaces what the reader would propose. Columns count from 1. */
export const pickOptionsSchema = z
  .strictObject({
    cdpColumn: columnSchema.meta({ label: 'CDP column', description: 'The column that holds the CDP, from 1.' }),
    timeColumns: z
      .array(columnSchema)
      .min(1)
      .meta({ label: 'Time columns', description: 'The column that holds the time, or one for each horizon.' }),
    timeUnit: z.enum(TIME_UNITS).meta({ label: 'Time unit', description: 'The unit of the times in the file.' }),
    horizon: z
      .string()
      .meta({ label: 'Horizon', description: 'The horizon to use, by name or number; for a pair, FAST,SLOW.' }),
    firstSample: z.literal([0, 1]).meta({
      label: 'First sample',
      description: 'The number of the first sample, for times in samples (default: 1).',
    }),
    line: z.string().meta({ label: 'Line', description: 'The seismic line to use, where the file holds several.' }),
    locateBy: z
      .enum(LOCATION_KINDS)
      .meta({ label: 'Locate by', description: 'Whether picks give a CDP, a trace counted from 1, or X and Y.' }),
    timeSign: z.enum(TIME_SIGNS).meta({ label: 'Time sign', description: 'Keep the times, or change their sign.' }),
    nullValue: z.number().meta({ label: 'Null value', description: 'A further value that means "not picked".' }),
    skipLines: z.int().min(0).meta({ label: 'Skip lines', description: 'Lines to pass over at the top of the file.' }),
    separator: z.enum(SEPARATOR_NAMES).meta({ label: 'Separator', description: 'What stands between the columns.' }),
    decimalMark: z.enum(DECIMAL_MARKS).meta({ label: 'Decimal mark', description: 'What stands before decimals.' }),
  })
  .partial();
export type PickOptions = z.infer<typeof pickOptionsSchema>;

const pickLocationSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('cdp'), column: columnSchema }),
  /** Counted from 1: within the record if there is a record column, else within the file. */
  z.strictObject({ kind: z.literal('trace'), column: columnSchema, recordColumn: columnSchema.optional() }),
  z.strictObject({ kind: z.literal('coordinates'), xColumn: columnSchema, yColumn: columnSchema }),
]);
export type PickLocation = z.infer<typeof pickLocationSchema>;

/** How a file's columns became picks. Columns count from 1. */
const pickMappingSchema = z.strictObject({
  location: pickLocationSchema,
  times: z.array(z.strictObject({ column: columnSchema, unit: z.enum(TIME_UNITS), negated: z.boolean() })),
  /** The same in words. */
  summary: z.string(),
});
export type PickMapping = z.infer<typeof pickMappingSchema>;

/** `name` is null where the file gives none. */
const pickedHorizonSchema = z.strictObject({ name: z.string().nullable(), picks: pointsSchema });
export type PickedHorizon = z.infer<typeof pickedHorizonSchema>;

/** A pick file as far as it could be read. With an `error`, the rows still show the user what to choose from. */
export const pickPreviewSchema = z.strictObject({
  dialect: z.string().nullable(),
  /** One for each column; empty where the file gives none. */
  titles: z.array(z.string()),
  /** The first rows only. */
  rows: z.array(z.strictObject({ line: z.int(), cells: z.array(z.string()) })),
  rowCount: z.int(),
  /** The first of the lines that are neither blank, titles nor rows. */
  skipped: z.array(z.strictObject({ line: z.int(), text: z.string() })),
  skippedCount: z.int(),
  /** The seismic lines that the file names. */
  lineNames: z.array(z.string()),
  mapping: pickMappingSchema.nullable(),
  horizons: z.array(pickedHorizonSchema),
  /** Null picks, and points that lie off the line. */
  droppedCount: z.int(),
  notices: z.array(z.strictObject({ level: z.enum(['note', 'warning']), code: z.string(), message: z.string() })),
  /** `option` is the field of `PickOptions` that would settle it. */
  error: z.strictObject({ code: z.string(), message: z.string(), option: z.string().nullable() }).nullable(),
});
export type PickPreview = z.infer<typeof pickPreviewSchema>;
