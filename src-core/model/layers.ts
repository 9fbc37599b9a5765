import * as z from 'zod';
import { curveSchema, horizonSchema, interpolate, unwrapAngles } from './curve.ts';

export const surveyModeSchema = z.enum(['reflection', 'vsp']);
export type SurveyMode = z.infer<typeof surveyModeSchema>;

/** Reflection bottoms are fast two-way times; VSP bottoms are depths. */
export const layerBottomSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('time'), timeMs: z.number() }),
  z.strictObject({ kind: z.literal('horizon'), horizon: horizonSchema }),
  z.strictObject({ kind: z.literal('depth'), depthM: z.number() }),
]);

/** The fast direction in degrees, in the frame of the data as first loaded. */
export const layerAngleSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('constant'), angleDeg: z.number() }),
  z.strictObject({ kind: z.literal('curve'), curve: curveSchema }),
]);

/** The layer's own delay in ms, slow minus fast: two-way for reflections, one-way for a VSP. */
export const layerDelaySchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('constant'), delayMs: z.number() }),
  z.strictObject({ kind: z.literal('horizons'), fast: horizonSchema, slow: horizonSchema }),
  z.strictObject({ kind: z.literal('curve'), curve: curveSchema }),
]);

export const layerSchema = z.strictObject({
  name: z.string().optional(),
  bottom: layerBottomSchema,
  angle: layerAngleSchema,
  delay: layerDelaySchema,
  /** `11` when the angle names the slow direction. */
  slowComponent: z.enum(['11', '22']).optional(),
});

export type LayerBottom = z.infer<typeof layerBottomSchema>;
export type LayerAngle = z.infer<typeof layerAngleSchema>;
export type LayerDelay = z.infer<typeof layerDelaySchema>;
export type Layer = z.infer<typeof layerSchema>;

/** Where a station lies: its CDP, or its depth in metres. */
export type StationPosition = (along: 'cdp' | 'depth') => number;

/** Degrees at a station. A curve is unwrapped once, so the result may leave [0, 180). */
export function angleAlong(angle: LayerAngle): (position: StationPosition) => number {
  if (angle.kind === 'constant') return () => angle.angleDeg;
  const points = unwrapAngles(angle.curve.points);
  return (position) => interpolate(points, position(angle.curve.along));
}

/** Signed: negative where the slow pick lies above the fast one. Each horizon is interpolated before subtracting. */
export function delayMsAt(delay: LayerDelay, position: StationPosition): number {
  switch (delay.kind) {
    case 'constant':
      return delay.delayMs;
    case 'curve':
      return interpolate(delay.curve.points, position(delay.curve.along));
    case 'horizons':
      return interpolate(delay.slow.picks, position('cdp')) - interpolate(delay.fast.picks, position('cdp'));
  }
}
