import * as z from 'zod';
import { horizonSchema, pointsSchema, type Point } from '../curve.ts';
import { surveyModeSchema, type Layer } from '../layers.ts';
import { LIMITS } from '../limits.ts';
import { stepSchema } from '../recipe.ts';

// Angles are degrees from x toward y in the input's frame, in [0, 180). Delays are slow minus fast and a layer's own:
// one-way for a VSP, two-way for reflections. Errors are one standard error. A residual is the share of the
// energy, from 0 to 1, that lies on 12 and 21. Results are JSON, so what is unknown is null, never NaN.

export const analysisOptionsSchema = z.strictObject({
  mode: surveyModeSchema,
  /** VSP: the only boundaries, in metres. n of them make n + 1 layers; leave it out to have them found. */
  bottomsM: z.array(z.number()).max(LIMITS.layers).optional(),
  /** VSP: `[depth in metres, ms]` picks of the direct shear wave, which replace the automatic ones that they span. */
  firstArrivals: pointsSchema.optional(),
  /** VSP: the header word that holds the depth, where it is not minus `gelev`. */
  depthWord: z.string().optional(),
  /** Reflections: the only boundaries, in fast two-way time. n of them make n layers. */
  horizons: z.array(horizonSchema).max(LIMITS.layers).optional(),
  /** Reflections: the width over which delays are smoothed along the line. */
  smoothingCdps: z.number().min(1).optional(),
  /** Reflections: the same for angles. */
  angleSmoothingCdps: z.number().min(1).optional(),
  /** The length of the measuring window. By default it follows the dominant period. */
  windowMs: z.number().positive().optional(),
  /** The largest delay looked for in one layer. */
  maxDelayMs: z.number().positive().optional(),
  maxLayers: z.int().min(1).max(LIMITS.layers).optional(),
});
export type AnalysisOptions = z.infer<typeof analysisOptionsSchema>;

const splittingFields = {
  /** False where the data do not show splitting. The angle is then null, and the delay has only a bound. */
  resolved: z.boolean(),
  angleDeg: z.number().nullable(),
  angleErrorDeg: z.number().nullable(),
  delayMs: z.number(),
  delayErrorMs: z.number(),
  /** In the input's frame, with nothing stripped. */
  residualBefore: z.number(),
  /** With this layer and those above it stripped. */
  residualAfter: z.number(),
};

/** One CDP of one layer, after smoothing. */
export const cdpEstimateSchema = z.object({
  cdp: z.number(),
  bottomMs: z.number(),
  ...splittingFields,
  /** Before smoothing; null where the CDP could not be measured. */
  measuredDelayMs: z.number().nullable().optional(),
});
export type CdpEstimate = z.infer<typeof cdpEstimateSchema>;

/** One level measured on its own, with the layers above stripped: its delay counts from the top of its layer. */
export const levelEstimateSchema = z.object({
  depthM: z.number(),
  ...splittingFields,
  /** The delay that the layer predicts at this depth. */
  fittedDelayMs: z.number(),
  /** The share of the energy that lies in 12 minus 21, with the layers above stripped. */
  asymmetry: z.number(),
});
export type LevelEstimate = z.infer<typeof levelEstimateSchema>;

/** Metres for a VSP; for reflections, fast two-way time in ms. On a line each figure is the median over CDPs. */
export const analysedLayerSchema = z.object({
  top: z.number(),
  bottom: z.number(),
  /** The span within which the change falls; null where the bottom was given or is the end of the data. */
  bottomRange: z.tuple([z.number(), z.number()]).nullable(),
  ...splittingFields,
  /** Where unresolved: the delay is below this, at about 95 % confidence. */
  delayBoundMs: z.number().nullable(),
  /** 100 (1 - slow velocity / fast velocity). */
  anisotropyPercent: z.number().nullable(),
  anisotropyErrorPercent: z.number().nullable().optional(),
  /** VSP: interval velocities along the well, in metres per second. */
  fastVelocity: z.number().nullable().optional(),
  slowVelocity: z.number().nullable().optional(),
  byCdp: z.array(cdpEstimateSchema).optional(),
  byLevel: z.array(levelEstimateSchema).optional(),
});
export type AnalysedLayer = z.infer<typeof analysedLayerSchema>;

/** The faults that imitate anisotropy. Their warnings propose a correction. */
export const FAULT_CODES = ['source-gain', 'receiver-gain', 'timing', 'polarity', 'orientation'] as const;

export const analysisWarningSchema = z.object({
  /** Stable and kebab-case. */
  code: z.string(),
  message: z.string(),
  /** Never applied unless the user accepts it. It goes after the steps that the analysis already ran on. */
  correction: stepSchema.optional(),
});
export type AnalysisWarning = z.infer<typeof analysisWarningSchema>;

export const analysisResultSchema = z.object({
  mode: surveyModeSchema,
  layers: z.array(analysedLayerSchema),
  warnings: z.array(analysisWarningSchema),
  /** The length of the window that was used. */
  windowMs: z.number(),
  stationsUsed: z.number(),
  /** Dead, empty, or holding samples that are not finite. */
  stationsRejected: z.number(),
  /** VSP: `[depth in metres, ms]` at the peak of the direct shear wave's envelope. */
  firstArrivals: z.array(z.tuple([z.number(), z.number()])).optional(),
  /** The steps that were applied to the input before it was measured. */
  corrections: z.array(stepSchema).optional(),
});
export type AnalysisResult = z.infer<typeof analysisResultSchema>;

/** How a long analysis talks to its caller. */
export interface AnalysisProgress {
  /** `fraction` rises from 0 to 1. */
  onProgress?: (fraction: number, activity: string) => void;
  /** Throws to stop the analysis. */
  checkCancelled?: () => void;
}

function alongLine(byCdp: readonly CdpEstimate[], value: (estimate: CdpEstimate) => number | null): Point[] {
  return byCdp.flatMap((estimate): Point[] => {
    const known = value(estimate);
    return known === null ? [] : [[estimate.cdp, known]];
  });
}

function toLayer(layer: AnalysedLayer, name: string, mode: AnalysisResult['mode']): Layer {
  const byCdp = layer.byCdp ?? [];
  const result: Layer = {
    name,
    bottom: mode === 'vsp' ? { kind: 'depth', depthM: layer.bottom } : { kind: 'time', timeMs: layer.bottom },
    angle: { kind: 'constant', angleDeg: layer.angleDeg ?? 0 },
    delay: { kind: 'constant', delayMs: layer.resolved ? layer.delayMs : 0 },
  };
  if (byCdp.length === 0) return result;
  result.bottom = { kind: 'horizon', horizon: { name: `${name} bottom`, picks: alongLine(byCdp, (e) => e.bottomMs) } };
  if (!layer.resolved) return result;
  result.delay = { kind: 'curve', curve: { along: 'cdp', points: alongLine(byCdp, (e) => e.delayMs) } };
  const angles = alongLine(byCdp, (e) => e.angleDeg);
  if (angles.some(([, angleDeg]) => angleDeg !== layer.angleDeg)) {
    result.angle = { kind: 'curve', curve: { along: 'cdp', points: angles } };
  }
  return result;
}

/** The result as ordinary layers. An unresolved one keeps its bottom and gets no delay, so it strips nothing. */
export function toLayers({ layers, mode }: Pick<AnalysisResult, 'layers' | 'mode'>): Layer[] {
  return layers.map((layer, index) => toLayer(layer, `Layer ${index + 1}`, mode));
}
