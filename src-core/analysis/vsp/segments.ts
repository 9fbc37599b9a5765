import { toDegrees, wrapDegrees } from '../../model/angles.ts';

/** A delay d along the fast angle a, as d (cos 2a, sin 2a). Unlike an angle, it stays meaningful as d goes to zero. */
export interface Splitting {
  x: number;
  y: number;
}

/**
 * A depth range in which splitting builds up evenly, at (x, y) milliseconds a metre. The first segment of a model
 * is the overburden: it ends at the first level, and its (x, y) is its whole delay. The last has no bottom.
 */
export interface Segment extends Splitting {
  bottomM: number;
  /** The bottom is not to be moved. */
  pinned: boolean;
  /**
   * Zero where splitting builds up evenly with depth. Otherwise it does so with travel time, in rock whose velocity
   * is proportional to 1 + gradient * depth. All the segments of a model share it.
   */
  gradient: number;
}

/** Derivatives and covariances list x, y and the bottom of each segment in turn. */
export const PER_SEGMENT = 3;

export const sizeOf = ({ x, y }: Splitting): number => Math.hypot(x, y);
export const angleOf = ({ x, y }: Splitting): number => wrapDegrees(toDegrees(Math.atan2(y, x) / 2));

export const segmentAt = (segments: readonly Segment[], depthM: number): number =>
  segments.findIndex(({ bottomM }) => depthM <= bottomM);

/** From the surface, with each metre counted by the time that it takes, relative to one at the surface. */
export const pathTo = (depthM: number, gradient: number): number =>
  gradient === 0 || depthM < 0 ? depthM : Math.log1p(gradient * depthM) / gradient;

/** What a segment's (x, y) is multiplied by for a wave that has come down to the depth. */
export function pathIn(segments: readonly Segment[], index: number, depthM: number): number {
  if (index === 0) return 1;
  const { bottomM, gradient } = segments[index];
  return Math.max(0, pathTo(Math.min(depthM, bottomM), gradient) - pathTo(segments[index - 1].bottomM, gradient));
}

/** The same model with another gradient: each segment keeps the splitting that it builds up. */
export function withGradient(segments: readonly Segment[], gradient: number, deepestM: number): Segment[] {
  const regraded = segments.map((segment) => ({ ...segment, gradient }));
  return regraded.map((segment, index) => {
    const scale = pathIn(segments, index, deepestM) / pathIn(regraded, index, deepestM);
    return { ...segment, x: scale * segment.x, y: scale * segment.y };
  });
}

/** What builds up in segments `first` up to, but not including, `end`, down to the depth. */
export function splittingIn(segments: readonly Segment[], first: number, end: number, depthM: number): Splitting {
  const total = { x: 0, y: 0 };
  for (let index = first; index < end; index++) {
    const path = pathIn(segments, index, depthM);
    total.x += path * segments[index].x;
    total.y += path * segments[index].y;
  }
  return total;
}
