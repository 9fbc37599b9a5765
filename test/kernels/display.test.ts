import { describe, expect, it } from 'vitest';
import { Decimator } from '../../src-core/kernels/decimate.ts';
import { createSharedAgc } from '../../src-core/kernels/shared-agc.ts';
import { createRandom } from '../../src-core/synthetic/random.ts';

const traces = (...components) => components.map((samples) => Float32Array.from(samples));

describe('decimation', () => {
  it('keeps all four values of the most energetic sample, not the peak of each', () => {
    const decimator = new Decimator({ columns: 1, rows: 2, firstSample: 1, sampleStep: 2 });
    decimator.add(0, traces([99, 5, 3, 1], [0, 0, -3, 0], [0, 0, 3, 0], [0, 0, 1, 0]));
    decimator.add(0, traces([0, 4, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, -2]));
    expect([...decimator.values]).toEqual([3, -3, 3, 1, 0, 0, 0, -2]);
  });

  it('counts values that are not finite and lets none through', () => {
    const decimator = new Decimator({ columns: 1, rows: 2, firstSample: 0, sampleStep: 2 });
    decimator.add(0, traces([Infinity, 2, 1, NaN], [1, 0, 0, 7], [0, 0, 0, -Infinity], [0, 0, 0, 0]));
    expect([...decimator.values]).toEqual([2, 0, 0, 0, 0, 7, 0, 0]);
    expect(decimator.nonFinite).toBe(3);
  });
});

describe('the shared AGC', () => {
  it.each([0, 1, 4, 11, 12, 40])('is one over the rms of four components, %i samples to either side', (halfWidth) => {
    const random = createRandom(halfWidth);
    const four = [0, 1, 2, 3].map(() => Float32Array.from({ length: 23 }, () => random.normal()));
    createSharedAgc(
      23,
      halfWidth,
    )(four).forEach((gain, at) => {
      const windows = four.map((samples) => [...samples.slice(Math.max(0, at - halfWidth), at + halfWidth + 1)]);
      expect(gain).toBeCloseTo(Math.sqrt(windows[0].length) / Math.hypot(...windows.flat()), 9);
    });
  });

  it('stays finite over silence and NaN', () => {
    const silent = [0, 0, 0, 0, 0];
    expect([...createSharedAgc(5, 1)(traces(silent, silent, silent, silent))]).toEqual(silent);
    expect(createSharedAgc(5, 1)(traces([NaN, 1, 0, 0, 0], silent, silent, silent)).every(Number.isFinite)).toBe(true);
  });
});
