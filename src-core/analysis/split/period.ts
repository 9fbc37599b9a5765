import { crossCorrelate } from '../../kernels/fft.ts';
import type { Horizontals } from '../../model/split/split.ts';

/**
 * Four times the lag at which the autocorrelation of both components together first reaches zero. Splitting leaves
 * that sum as it is, and white noise adds to it only at lag zero. The means must have been removed.
 */
export function dominantPeriodSamples({ north, east }: Horizontals): number {
  const count = north.length;
  const [ofNorth, ofEast] = [north, east].map((samples) => crossCorrelate(samples, samples, count).subarray(count));
  const sum = ofNorth.map((value, lag) => value + ofEast[lag]);
  const lag = sum.findIndex((value) => value <= 0);
  return lag > 0 ? 4 * (lag - sum[lag] / (sum[lag] - sum[lag - 1])) : count;
}
