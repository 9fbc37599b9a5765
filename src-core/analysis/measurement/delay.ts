import { correlationAt, type PrincipalTraces } from './principal-traces.ts';

export interface Peak {
  /** In samples. */
  lag: number;
  height: number;
}

export interface Lag extends Peak {
  /** The peak lies at the edge of the search, so the true one may lie beyond. */
  atLimit: boolean;
  /** The height of the next best peak, or -1. */
  rivalHeight: number;
}

/** The top of the cosine through three values one step apart, of which the middle is the greatest. */
export function cosinePeak(before: number, middle: number, after: number): Peak {
  const cosine = (before + after) / (2 * middle);
  if (!(middle > 0 && Math.abs(cosine) < 1)) return { lag: 0, height: middle };
  const frequency = Math.acos(cosine);
  const phase = Math.atan((after - before) / (2 * middle * Math.sin(frequency)));
  return { lag: phase / frequency, height: middle / Math.cos(phase) };
}

/** Every peak among lags `stride` apart, the highest first. */
function coarsePeaks({ along, across, spans }: PrincipalTraces, maxLag: number, stride: number): Peak[] {
  const steps = Math.floor(maxLag / stride);
  const values: number[] = [];
  for (let step = -steps; step <= steps; step++)
    values.push(correlationAt(along, across, spans, step * stride, stride));
  const peaks: Peak[] = [];
  values.forEach((value, index) => {
    const isEnd = index === 0 || index === 2 * steps;
    if ((index > 0 && values[index - 1] >= value) || (index < 2 * steps && values[index + 1] > value)) return;
    const top = isEnd ? { lag: 0, height: value } : cosinePeak(values[index - 1], value, values[index + 1]);
    peaks.push({ lag: (index - steps + top.lag) * stride, height: top.height });
  });
  return peaks.sort((a, b) => b.height - a.height);
}

/**
 * How much later `across` is than `along`. The earlier trace stays in the window and the later one slides past it
 * uncut, so that a window's edge does not pull the delay toward zero. The margins must exceed `maxLag`.
 */
export function findLag(traces: PrincipalTraces, maxLag: number, stride: number): Lag {
  const peaks = coarsePeaks(traces, maxLag, stride);
  const sign = peaks[0].lag < 0 ? -1 : 1;
  const [early, late] = sign < 0 ? [traces.across, traces.along] : [traces.along, traces.across];
  const valueAt = (lag: number) => correlationAt(early, late, traces.spans, lag);

  let lag = Math.round(Math.abs(peaks[0].lag));
  let [before, middle, after] = [valueAt(lag - 1), valueAt(lag), valueAt(lag + 1)];
  while (after > middle && lag < maxLag) [before, middle, after] = [middle, after, valueAt(++lag + 1)];
  while (before > middle && lag > -maxLag) [before, middle, after] = [valueAt(--lag - 1), before, middle];
  const atLimit = Math.max(before, after) > middle;
  const top = atLimit ? { lag: 0, height: middle } : cosinePeak(before, middle, after);
  return {
    lag: sign * (lag + top.lag),
    height: Math.min(1, top.height),
    atLimit,
    rivalHeight: peaks.at(1)?.height ?? -1,
  };
}
