import type { Level } from './level-spectra.ts';
import { carryBack, geophoneTurn, IDENTITY, inverse, multiply, splitting, type Quaternion } from './quaternion.ts';
import { pathIn, PER_SEGMENT, segmentAt, type Segment } from './segments.ts';

/** A model at one frequency. */
export interface Propagation {
  /** From the source to the top of each segment. */
  toTop: Quaternion[];
  /** For each parameter of a segment crossed whole, the three parts of the change it makes, as a first factor. */
  slopes: Float64Array;
}

/** Writes the slopes of a segment's x and y, where `scale` is the path times half the angular frequency. */
export function writeSlopes(toTop: Quaternion, { x, y }: Segment, scale: number, into: Float64Array, at: number): void {
  const size = Math.sqrt(x * x + y * y);
  const phase = size * scale;
  const nx = size > 0 ? x / size : 1;
  const ny = size > 0 ? y / size : 0;
  const sine = Math.sin(phase);
  // A change along the segment's own axis adds delay; one across it turns the axis, and fades as the delay grows.
  const across = phase > 0 ? (scale * sine * Math.cos(phase)) / phase : scale;
  const twist = phase > 0 ? (scale * sine * sine) / phase : 0;
  const along = scale - across;
  carryBack(toTop, across + along * nx * nx, along * nx * ny, -twist * ny, into, at);
  carryBack(toTop, along * nx * ny, across + along * ny * ny, twist * nx, into, at + 3);
}

export function propagate(segments: readonly Segment[], halfOmega: number): Propagation {
  const toTop = [IDENTITY];
  const slopes = new Float64Array(3 * PER_SEGMENT * segments.length);
  for (let index = 0; index < segments.length - 1; index++) {
    const { x, y, bottomM, gradient } = segments[index];
    const scale = halfOmega * pathIn(segments, index, bottomM);
    const at = 3 * PER_SEGMENT * index;
    writeSlopes(toTop[index], segments[index], scale, slopes, at);
    toTop.push(multiply(toTop[index], splitting(scale * x, scale * y)));
    const below = segments[index + 1];
    const perMetre = halfOmega / (1 + gradient * Math.max(0, bottomM));
    carryBack(toTop[index + 1], perMetre * (x - below.x), perMetre * (y - below.y), 0, slopes, at + 6);
  }
  return { toTop, slopes };
}

export const propagateAll = (segments: readonly Segment[], { bins }: Level): Propagation[] =>
  bins.map(({ halfOmega }) => propagate(segments, halfOmega));

/** What the model says of each of the level's bins. */
export function predict(
  segments: readonly Segment[],
  propagations: readonly Propagation[],
  level: Level,
): Quaternion[] {
  const index = segmentAt(segments, level.depthM);
  const { x, y } = segments[index];
  const path = pathIn(segments, index, level.depthM);
  return level.bins.map(({ halfOmega }, bin) =>
    multiply(propagations[bin].toTop[index], splitting(halfOmega * path * x, halfOmega * path * y)),
  );
}

/** The turn of the geophones, within a quarter turn of zero, that best explains what the prediction does not. */
export function bestTurn(predicted: readonly Quaternion[], { bins }: Level): number {
  let [cosine, sine] = [0, 0];
  bins.forEach(({ rock, weight }, bin) => {
    const rest = multiply(inverse(predicted[bin]), rock);
    cosine += weight * (rest[0] ** 2 - rest[3] ** 2);
    sine += 2 * weight * rest[0] * rest[3];
  });
  return Math.atan2(sine, cosine) / 2;
}

export function withBestTurn(predicted: readonly Quaternion[], level: Level): Quaternion[] {
  const turn = geophoneTurn(bestTurn(predicted, level));
  return predicted.map((rock) => multiply(rock, turn));
}

/** Chi-square: about 3 for each weighted bin when only noise is left. */
export function misfitOf(predicted: readonly Quaternion[], { bins }: Level): number {
  let misfit = 0;
  for (let bin = 0; bin < bins.length; bin++) {
    const { rock, weight } = bins[bin];
    const model = predicted[bin];
    misfit += weight * (1 - (rock[0] * model[0] + rock[1] * model[1] + rock[2] * model[2] + rock[3] * model[3]) ** 2);
  }
  return misfit;
}
