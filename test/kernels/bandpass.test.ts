import { describe, expect, it } from 'vitest';
import { createBandpass } from '../../src-core/kernels/bandpass.ts';

const INTERVAL_S = 0.004;
const warped = (hz: number) => Math.tan(Math.PI * hz * INTERVAL_S);

describe.each([1, 2, 3, 4])('zero-phase Butterworth with %i poles', (poles) => {
  it.each([
    ['band', 10, 40, (w: number) => (w * w - warped(10) * warped(40)) / (w * (warped(40) - warped(10)))],
    ['low', 0, 40, (w: number) => w / warped(40)],
    ['high', 10, Infinity, (w: number) => warped(10) / w],
  ])('has the textbook %s-pass gain and moves nothing in time', (_, lowHz, highHz, prototypeFrequency) => {
    const filter = createBandpass({ lowHz, highHz, poles }, INTERVAL_S);
    for (const hz of [3, 10, 22, 40, 90]) {
      const tone = Float64Array.from({ length: 2000 }, (_, n) => Math.sin(2 * Math.PI * hz * n * INTERVAL_S + 1));
      const filtered = tone.slice();
      filter(filtered);
      const gain = 1 / (1 + prototypeFrequency(warped(hz)) ** (2 * poles));
      for (let n = 990; n < 1010; n++) expect(filtered[n]).toBeCloseTo(gain * tone[n], 7);
    }
  });
});

it('refuses an empty band', () => {
  expect(() => createBandpass({ lowHz: 130, highHz: 200 }, INTERVAL_S)).toThrow(RangeError);
});
