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
}

/** Derivatives and covariances list x, y and the bottom of each segment in turn. */
export const PER_SEGMENT = 3;

export const sizeOf = ({ x, y }: Splitting): number => Math.hypot(x, y);
export const angleOf = ({ x, y }: Splitting): number => wrapDegrees(toDegrees(Math.atan2(y, x) / 2));

export const segmentAt = (segments: readonly Segment[], depthM: number): number =>
  segments.findIndex(({ bottomM }) => depthM <= bottomM);

/** What a segment's (x, y) is multiplied by for a wave that has come down to the depth. */
export function pathIn(segments: readonly Segment[], index: number, depthM: number): number {
  if (index === 0) return 1;
  return Math.max(0, Math.min(depthM, segments[index].bottomM) - segments[index - 1].bottomM);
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
