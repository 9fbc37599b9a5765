// At one frequency, lossless rock acts on the two shear waves as a unit quaternion. With i the imaginary unit,
//   I = i [[1, 0], [0, -1]]     J = i [[0, 1], [1, 0]]     K = [[0, -1], [1, 0]]
// so the matrix of four components is (zeta + I xi / i + J eta / i - K chi) / 2. A layer with fast angle a and delay d
// is cos(w d / 2) + sin(w d / 2) (I cos 2a + J sin 2a), and geophones turned by t are cos t + K sin t.
// Products read in the order in which the wave meets their factors. A quaternion and its negative mean the same.

/** The parts along 1, I, J and K. */
export type Quaternion = readonly [number, number, number, number];

/** a p + b q. */
export function combine(a: number, p: Quaternion, b: number, q: Quaternion): Quaternion {
  return [a * p[0] + b * q[0], a * p[1] + b * q[1], a * p[2] + b * q[2], a * p[3] + b * q[3]];
}

// The negative zeros make these arrays of doubles like all the others, which keeps `multiply` fast.
export const IDENTITY: Quaternion = [1, -0, 0, 0];

/** Reverses source 2 as a first factor, and geophone 2 as a last one. */
export const REVERSAL: Quaternion = [-0, 1, 0, 0];

export function multiply(a: Quaternion, b: Quaternion): Quaternion {
  return [
    a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
    a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
    a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
    a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0],
  ];
}

export const inverse = (a: Quaternion): Quaternion => [a[0], -a[1], -a[2], -a[3]];

export const geophoneTurn = (radians: number): Quaternion => [Math.cos(radians), 0, 0, Math.sin(radians)];

/** A layer, from half its phase delay times (cos 2a, sin 2a). */
export function splitting(x: number, y: number): Quaternion {
  const phase = Math.sqrt(x * x + y * y);
  const scale = phase > 0 ? Math.sin(phase) / phase : 1;
  return [Math.cos(phase), scale * x, scale * y, 0];
}

/** Writes the three parts of `a (x I + y J + z K) / a`: a small change that follows `a`, as seen from before it. */
export function carryBack(a: Quaternion, x: number, y: number, z: number, into: Float64Array, at: number): void {
  const tx = 2 * (a[2] * z - a[3] * y);
  const ty = 2 * (a[3] * x - a[1] * z);
  const tz = 2 * (a[1] * y - a[2] * x);
  into[at] = x + a[0] * tx + a[2] * tz - a[3] * ty;
  into[at + 1] = y + a[0] * ty + a[3] * tx - a[1] * tz;
  into[at + 2] = z + a[0] * tz + a[1] * ty - a[2] * tx;
}
