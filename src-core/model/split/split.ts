// Splitting of one shear wave on two horizontal components. Azimuths run clockwise from north, times count from the
// first sample that the components share, and a delay is slow minus fast, one-way.
import * as z from 'zod';
import type { Notice } from '../notice.ts';
import { readOverridesSchema } from '../recipe.ts';
import { tidyNumber } from '../wording.ts';

export const SPLIT_METHODS = ['eigenvalue', 'transverse-energy', 'rotation-correlation'] as const;
export type SplitMethod = (typeof SPLIT_METHODS)[number];

export const SPLIT_METHOD_LABELS: Record<SplitMethod, string> = {
  eigenvalue: 'Eigenvalue',
  'transverse-energy': 'Transverse energy',
  'rotation-correlation': 'Rotation-correlation',
};

export const SPLIT_CONVENTIONS =
  'Azimuths are clockwise from north, modulo 180°. Delays are slow minus fast, one-way. ' +
  'Errors are a quarter of the 95 % region.';

/** A quality score below this is a null. */
export const NULL_QUALITY = -0.5;
/** A quality score above this is a clear split. */
export const GOOD_QUALITY = 0.5;
export const MOST_RECORD_FILES = 6;
export const USUAL_FILTER_POLES = 2;
export const MOST_FILTER_POLES = 8;

export const recordSourceSchema = z.strictObject({
  files: z.array(z.string().min(1)).min(1),
  overrides: readOverridesSchema.optional(),
  /** Azimuths that replace the headers', by component name. */
  orientations: z.array(z.strictObject({ component: z.string(), azimuthDeg: z.number() })).optional(),
  /** Which traces of a longer SU or SEG-Y file are x and y, counted from 1. */
  traces: z.tuple([z.int().positive(), z.int().positive()]).optional(),
});
export type RecordSource = z.infer<typeof recordSourceSchema>;

export const recordDescriptionSchema = z.strictObject({
  name: z.string(),
  intervalS: z.number(),
  /** UTC of the first common sample, where the files say. */
  startTime: z.string().nullable(),
  backAzimuthDeg: z.number().nullable(),
  /** The window that SAC's A and F markers hold. */
  markedWindowS: z.tuple([z.number(), z.number()]).nullable(),
  components: z.array(z.strictObject({ name: z.string(), file: z.string(), azimuthDeg: z.number() })),
});
export type RecordDescription = z.infer<typeof recordDescriptionSchema>;

export interface Horizontals {
  north: Float64Array;
  east: Float64Array;
}
export type TwoComponentRecord = RecordDescription & Horizontals;

export const durationOf = (record: TwoComponentRecord): number =>
  tidyNumber((record.north.length - 1) * record.intervalS);

export const splitBandSchema = z.strictObject({
  lowHz: z.number().nonnegative(),
  highHz: z.number().positive(),
  poles: z.int().min(1).max(MOST_FILTER_POLES),
});
export type SplitBand = z.infer<typeof splitBandSchema>;

export const splitSettingsSchema = z.strictObject({
  windowS: z.tuple([z.number(), z.number()]),
  maxDelayS: z.number().positive(),
  band: splitBandSchema.nullable(),
  /** The wave's polarisation before splitting, where it is known: the back azimuth, for SKS. */
  polarisationDeg: z.number().nullable(),
});
export type SplitSettings = z.infer<typeof splitSettingsSchema>;

const estimateSchema = z.strictObject({
  azimuthDeg: z.number(),
  azimuthErrorDeg: z.number(),
  delayS: z.number(),
  delayErrorS: z.number(),
  degreesOfFreedom: z.number(),
});
export type SplitEstimate = z.infer<typeof estimateSchema>;
export type Splitting = Pick<SplitEstimate, 'azimuthDeg' | 'delayS'>;

export const splitResultSchema = z.strictObject({
  estimates: z.strictObject({
    eigenvalue: estimateSchema,
    /** Null unless the polarisation is known. */
    'transverse-energy': estimateSchema.nullable(),
    'rotation-correlation': estimateSchema,
  }),
  /** From -1, a null, through 0, a poor measurement, to 1, a clear split. */
  quality: z.number(),
  isNull: z.boolean(),
  /** Of the wave once the eigenvalue method's splitting is removed. */
  sourcePolarisationDeg: z.number(),
  /** The smaller eigenvalue over the larger after correction: zero for motion along a line. */
  eigenvalueRatio: z.number(),
  correlation: z.number(),
  splittingIntensityS: z.number(),
  dominantPeriodS: z.number(),
});
export type SplitResult = z.infer<typeof splitResultSchema>;

/** One column for each whole degree of fast azimuth, from 0 to 179. */
export const SURFACE_COLUMNS = 180;

/** A method's misfit, row by row from zero delay to the largest. */
export interface ErrorSurface {
  misfits: Float64Array;
  delayStepS: number;
  least: number;
  /** The 95 % region is where the misfit is at most this. Infinite if there are too few degrees of freedom. */
  limit: number;
}

export interface SplitAnalysis {
  result: SplitResult;
  surfaces: Record<SplitMethod, ErrorSurface | null>;
  warnings: Notice[];
}

/** The window's samples as recorded, or with the splitting removed. Each has its mean taken out. */
export interface WindowWaves extends Horizontals {
  fast: Float64Array;
  slow: Float64Array;
  radial: Float64Array;
  transverse: Float64Array;
}

export interface WindowDiagnosis {
  timesS: Float64Array;
  /** What was removed. */
  splitting: Splitting;
  polarisationDeg: number;
  before: WindowWaves;
  after: WindowWaves;
}

export interface ScannedWindow extends Splitting {
  windowS: [number, number];
  quality: number;
  isNull: boolean;
  agrees: boolean;
}

export interface WindowScan {
  windows: ScannedWindow[];
  agreeing: number;
  isStable: boolean;
  /** Root-mean-square departures from the chosen window's result. */
  azimuthSpreadDeg: number;
  delaySpreadS: number;
}

export type SplitVerdict = 'split' | 'poor' | 'null';

export function verdictOf({ quality, isNull }: Pick<SplitResult, 'quality' | 'isNull'>): SplitVerdict {
  if (isNull) return 'null';
  return quality > GOOD_QUALITY ? 'split' : 'poor';
}
