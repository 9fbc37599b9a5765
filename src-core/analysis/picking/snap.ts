import { cosinePeak } from '../measurement/delay.ts';

/** 1 for peaks, -1 for troughs. */
export type Polarity = 1 | -1;

/**
 * The peak or trough nearest to `near`, in samples and between them, or undefined if there is none within `reach`.
 * Only an extreme of the right sign counts, and never the first or last sample.
 */
export function snapToExtreme(samples: Float32Array, near: number, polarity: Polarity, reach: number) {
  let nearest: number | undefined;
  const last = Math.min(samples.length - 2, Math.ceil(near + reach));
  for (let at = Math.max(1, Math.floor(near - reach)); at <= last; at++) {
    const [before, middle, after] = [polarity * samples[at - 1], polarity * samples[at], polarity * samples[at + 1]];
    if (!(middle > 0 && middle > before && middle >= after && Number.isFinite(before + middle + after))) continue;
    const top = at + cosinePeak(before, middle, after).lag;
    if (Math.abs(top - near) <= (nearest === undefined ? reach : Math.abs(nearest - near))) nearest = top;
  }
  return nearest;
}
