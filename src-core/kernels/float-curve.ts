import type { Point } from '../model/curve.ts';

const float = Math.fround;

/**
 * Linear interpolation rounded to 32 bits after every operation, as Madagascar and Seismic Unix do it: a time on a
 * half sample must round the way it does there. A repeated position makes a step, on which the later value wins.
 * Past the last position its value is held; before the first, the result is `before`, by default the first value.
 */
export function floatCurve(points: readonly Readonly<Point>[]): (position: number, before?: number) => number {
  const positions = Float32Array.from(points, (point) => point[0]);
  const values = Float32Array.from(points, (point) => point[1]);
  const last = points.length - 1;
  const direction = positions[last] < positions[0] ? -1 : 1;
  return (position, before = values[0]) => {
    const x = float(position);
    if (!(direction * x >= direction * positions[0])) return before;
    if (direction * x >= direction * positions[last]) return values[last];
    let low = 0;
    let high = last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (direction * positions[middle] <= direction * x) low = middle;
      else high = middle;
    }
    const rise = float(float(x - positions[low]) * float(values[high] - values[low]));
    return float(values[low] + float(rise / float(positions[high] - positions[low])));
  };
}

/** (time - start) / interval in 32-bit floats. */
export function floatSampleIndex(timeS: number, startS: number, intervalS: number): number {
  return float(float(float(timeS) - float(startS)) / float(intervalS));
}
