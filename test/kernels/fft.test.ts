import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crossCorrelate, envelope, forwardFft, inverseFft, nextPowerOfTwo } from '../../src-core/kernels/fft.ts';

const samples = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 1, maxLength: 40 });
const seeded = { seed: 6, numRuns: 60 };
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

describe('FFT', () => {
  it('equals the defining sum, and the inverse undoes it', () => {
    const agrees = (x: number[]) => {
      const size = nextPowerOfTwo(x.length);
      const spectrum = forwardFft(x);
      for (let k = 0; k <= size / 2; k++) {
        const phase = (-2 * Math.PI * k) / size;
        expect(spectrum[2 * k]).toBeCloseTo(sum(x.map((value, n) => value * Math.cos(phase * n))), 8);
        expect(spectrum[2 * k + 1]).toBeCloseTo(sum(x.map((value, n) => value * Math.sin(phase * n))), 8);
      }
      inverseFft(spectrum).forEach((value, n) => expect(value).toBeCloseTo(x[n] ?? 0, 9));
    };
    fc.assert(fc.property(samples, agrees), seeded);
  });

  it('correlates without wrapping, with a later second trace at positive lags', () => {
    const agrees = (first: number[], second: number[], maxLag: number) =>
      crossCorrelate(first, second, maxLag).forEach((value, index) => {
        expect(value).toBeCloseTo(sum(first.map((x, n) => x * (second[n + index - maxLag] ?? 0))), 7);
      });
    fc.assert(fc.property(samples, samples, fc.nat(50), agrees), seeded);
  });

  it('finds the envelope of a modulated tone', () => {
    const bell = Array.from({ length: 300 }, (_, n) => Math.exp(-(((n - 150) / 30) ** 2)));
    const found = envelope(bell.map((value, n) => value * Math.cos(n)));
    bell.forEach((value, n) => expect(found[n]).toBeCloseTo(value, 6));
  });
});
