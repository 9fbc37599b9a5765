// An angle runs from x toward y. A fast direction is an axis, so it is known only modulo 180 degrees.

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** Into [0, period). */
export function wrapDegrees(degrees: number, periodDeg = 180): number {
  const wrapped = degrees % periodDeg;
  return wrapped < 0 ? (wrapped + periodDeg) % periodDeg : wrapped + 0;
}

/** The shorter signed turn from one direction to another, in [-period / 2, period / 2). */
export function turnDegrees(fromDeg: number, toDeg: number, periodDeg = 180): number {
  return wrapDegrees(toDeg - fromDeg + periodDeg / 2, periodDeg) - periodDeg / 2;
}

/** Clockwise from north, given the azimuth of x (90 when x points east). */
export function toAzimuthDegrees(angleDeg: number, xAzimuthDeg: number): number {
  return wrapDegrees(angleDeg + xAzimuthDeg);
}
