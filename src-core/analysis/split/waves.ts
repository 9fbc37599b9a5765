import { cosineAndSine } from '../../kernels/rotate.ts';
import type { Horizontals, Splitting, WindowWaves } from '../../model/split/split.ts';
import { createSlidingWindow, meanOf, type SlidingWindow } from './sliding-window.ts';

/** The motion along an azimuth. */
export function along({ north, east }: Horizontals, azimuthDeg: number): Float64Array {
  const [c, s] = cosineAndSine(azimuthDeg);
  const motion = new Float64Array(north.length);
  for (let index = 0; index < motion.length; index++) motion[index] = c * north[index] + s * east[index];
  return motion;
}

export function withoutMean(samples: Float64Array): Float64Array {
  const mean = meanOf(samples);
  return samples.map((value) => value - mean);
}

function toHorizontals(fast: Float64Array, slow: Float64Array, azimuthDeg: number): Horizontals {
  const turned = { north: fast, east: slow };
  return { north: along(turned, -azimuthDeg), east: along(turned, 90 - azimuthDeg) };
}

/** The fast wave is delayed by half the delay, and the slow wave, 90 degrees clockwise of it, advanced by half. */
function unsplit(window: SlidingWindow, azimuthDeg: number, delaySamples: number): [Float64Array, Float64Array] {
  return [
    along(window.advanced(-delaySamples / 2), azimuthDeg),
    along(window.advanced(delaySamples / 2), azimuthDeg + 90),
  ];
}

/** The window with a delay removed, which may be zero. Transverse is 90 degrees clockwise of the polarisation. */
export function windowWaves(
  window: SlidingWindow,
  azimuthDeg: number,
  delaySamples: number,
  polarisationDeg: number,
): WindowWaves {
  const [fast, slow] = unsplit(window, azimuthDeg, delaySamples).map(withoutMean);
  const horizontals = toHorizontals(fast, slow, azimuthDeg);
  const [radial, transverse] = [0, 90].map((turnDeg) => along(horizontals, polarisationDeg + turnDeg));
  return { ...horizontals, fast, slow, radial, transverse };
}

/** The whole record as it would be without the splitting. Each component keeps its mean. */
export function correctRecord(record: Horizontals & { intervalS: number }, splitting: Splitting): Horizontals {
  const delaySamples = splitting.delayS / record.intervalS;
  const window = createSlidingWindow(record, 0, record.north.length, delaySamples / 2);
  const { north, east } = toHorizontals(...unsplit(window, splitting.azimuthDeg, delaySamples), splitting.azimuthDeg);
  const [northMean, eastMean] = [meanOf(record.north), meanOf(record.east)];
  return { north: north.map((value) => value + northMean), east: east.map((value) => value + eastMean) };
}
