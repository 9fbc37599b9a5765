import { dot } from '../linear-system.ts';
import type { SlidingWindow } from './sliding-window.ts';
import { along, withoutMean } from './waves.ts';

/** The change across one sample, centred on each sample. */
function slopeAlong(window: SlidingWindow, azimuthDeg: number): Float64Array {
  const earlier = along(window.advanced(-0.5), azimuthDeg);
  return along(window.advanced(0.5), azimuthDeg).map((later, index) => later - earlier[index]);
}

/**
 * Chevrot's splitting intensity in samples: -2 <T, R'> / <R', R'>, with R along the polarisation p and T 90 degrees
 * clockwise of it. While the delay is small against the period, it is delay * sin 2(p - fast azimuth).
 */
export function splittingIntensitySamples(window: SlidingWindow, polarisationDeg: number): number {
  const slope = slopeAlong(window, polarisationDeg);
  const transverse = withoutMean(along(window.advanced(0), polarisationDeg + 90));
  const energy = dot(slope, slope);
  return energy > 0 ? (-2 * dot(transverse, slope)) / energy : 0;
}
