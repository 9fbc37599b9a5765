import * as z from 'zod';
import { COMPONENTS } from '../components.ts';
import { curveSchema, pointsSchema } from '../curve.ts';
import { layerAngleSchema, surveyModeSchema } from '../layers.ts';
import { LIMITS } from '../limits.ts';
import { noticeSchema } from '../notice-schema.ts';
import { projectAnalysisSchema } from './analysis.ts';
import { entrySchema, idSchema } from './entry.ts';
import { qcSeriesSchema } from '../qc-series.ts';
import { inputSchema, recipeSchema, stepSchema } from '../recipe.ts';
import { FORMAT_NAMES } from '../record-layout.ts';
import { splitMeasurementSchema, splitRecordSchema } from '../split/entries.ts';

// Saved projects must open for ever: a new field needs a default here, and any other change a catalog migration.

const rangeSchema = z.tuple([z.number(), z.number()]);
const stepsSchema = z.array(stepSchema).max(LIMITS.recipeSteps);

/** Enough to notice that a file has changed, and to know it again after a move. */
export const fingerprintSchema = z.strictObject({ bytes: z.number(), modifiedMs: z.number(), digest: z.string() });
export type Fingerprint = z.infer<typeof fingerprintSchema>;

/** The ranges are those of the first and last station. */
export const datasetSummarySchema = z.strictObject({
  format: z.enum(FORMAT_NAMES),
  traceCount: z.number(),
  sampleCount: z.number(),
  intervalMs: z.number(),
  startMs: z.number(),
  cdpRange: rangeSchema.nullable(),
  depthRangeM: rangeSchema.nullable(),
});
export type DatasetSummary = z.infer<typeof datasetSummarySchema>;

export const datasetSchema = entrySchema
  .extend({
    input: inputSchema,
    /** One for each of `input.files`. */
    fingerprints: z.array(fingerprintSchema),
    summary: datasetSummarySchema,
    mode: surveyModeSchema,
    depthWord: z.string().default('gelev'),
    /** Clockwise from north; null until the user declares it. */
    xAzimuthDeg: z.number().nullable().default(null),
    /** Stations of the input, counted from 0. */
    killed: z.array(z.int().nonnegative()).default([]),
    corrections: stepsSchema.default([]),
    flow: stepsSchema.default([]),
    vspSide: z.enum(['source', 'receiver']).default('source'),
    staticWord: z.string().nullable().default(null),
    madeByRunId: idSchema.nullable().default(null),
  })
  .refine(({ input, fingerprints }) => input.files.length === fingerprints.length, {
    error: 'each file must have a fingerprint',
  });
export type Dataset = z.infer<typeof datasetSchema>;

export const snapSchema = z.enum(['peak', 'trough', 'none']);
export type Snap = z.infer<typeof snapSchema>;

export const pickedOnSchema = z.strictObject({
  component: z.enum(COMPONENTS),
  /** How many layers had been stripped. */
  stage: z.int().nonnegative(),
  /** Of the steps that made that stage; when it no longer matches, the picks are stale. */
  signature: z.string(),
  snap: snapSchema,
});
export type PickedOn = z.infer<typeof pickedOnSchema>;

export const HORIZON_COLOURS = 8;

export const projectHorizonSchema = entrySchema.extend({
  datasetId: idSchema,
  /** `[CDP, ms]`, or `[depth in metres, ms]` in a VSP. */
  picks: z.union([z.array(z.tuple([z.number(), z.number()])).length(0), pointsSchema]),
  colour: z.int().nonnegative(),
  visible: z.boolean(),
  pickedOn: pickedOnSchema,
});
export type ProjectHorizon = z.infer<typeof projectHorizonSchema>;

/** A `Layer` that refers to its horizons, so that moving a pick changes the layer. */
export const projectLayerSchema = entrySchema.extend({
  datasetId: idSchema,
  /** Rises from the top down. */
  order: z.number(),
  bottom: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('time'), timeMs: z.number() }),
    z.strictObject({ kind: z.literal('horizon'), horizonId: idSchema }),
    z.strictObject({ kind: z.literal('depth'), depthM: z.number() }),
  ]),
  angle: layerAngleSchema,
  delay: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('constant'), delayMs: z.number() }),
    z.strictObject({ kind: z.literal('horizons'), fastId: idSchema, slowId: idSchema }),
    z.strictObject({ kind: z.literal('curve'), curve: curveSchema }),
  ]),
  slowComponent: z.enum(['11', '22']).default('22'),
});
export type ProjectLayer = z.infer<typeof projectLayerSchema>;

/** A finished job. Its outputs point back at it through `madeByRunId`. */
export const runSchema = entrySchema.extend({
  datasetId: idSchema,
  recipe: recipeSchema,
  finishedAt: z.iso.datetime(),
  durationS: z.number(),
  version: z.string(),
  notices: z.array(noticeSchema),
});
export type Run = z.infer<typeof runSchema>;

export const qcPlotSchema = entrySchema.extend({
  datasetId: idSchema,
  runId: idSchema.nullable(),
  origin: z.enum(['run', 'file', 'measured']),
  series: qcSeriesSchema,
  /** One standard error for each point. */
  errorsMs: z.array(z.number()).optional(),
  visible: z.boolean(),
});
export type QcPlot = z.infer<typeof qcPlotSchema>;

/** Every table of a project. An entry with a `datasetId` belongs to that dataset, and is removed with it. */
export const ENTRY_SCHEMAS = {
  datasets: datasetSchema,
  horizons: projectHorizonSchema,
  layers: projectLayerSchema,
  runs: runSchema,
  qcPlots: qcPlotSchema,
  analyses: projectAnalysisSchema,
  splitRecords: splitRecordSchema,
  splitMeasurements: splitMeasurementSchema,
};

export type TableName = keyof typeof ENTRY_SCHEMAS;
export type EntryOf<Table extends TableName> = z.infer<(typeof ENTRY_SCHEMAS)[Table]>;
export type AnyEntry = EntryOf<TableName>;
export type Project = { readonly [Table in TableName]: readonly EntryOf<Table>[] };

export const TABLE_NAMES = Object.keys(ENTRY_SCHEMAS) as TableName[];

export function buildProject(entriesOf: (table: TableName) => readonly AnyEntry[]): Project {
  return Object.fromEntries(TABLE_NAMES.map((table) => [table, entriesOf(table)])) as unknown as Project;
}

export const EMPTY_PROJECT = buildProject(() => []);

export function findEntry<Table extends TableName>(
  project: Project,
  table: Table,
  id: string | null,
): EntryOf<Table> | undefined {
  const entries: readonly EntryOf<Table>[] = project[table];
  return entries.find((entry) => entry.id === id);
}

export function horizonsOf(project: Project, datasetId: string): ProjectHorizon[] {
  return project.horizons.filter((horizon) => horizon.datasetId === datasetId);
}

/** From the top down. */
export function layersOf(project: Project, datasetId: string): ProjectLayer[] {
  return project.layers.filter((layer) => layer.datasetId === datasetId).sort((a, b) => a.order - b.order);
}

/** A project as read from its catalog. */
export interface ProjectSnapshot {
  folder: string;
  name: string;
  /** Raised by every save, from any window. */
  revision: number;
  project: Project;
}
