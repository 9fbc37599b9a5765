import { describe, expect, it } from 'vitest';
import { confidenceLimit, walshDegreesOfFreedom } from '../../../src-core/analysis/split/confidence.ts';
import { diagnoseWindow } from '../../../src-core/analysis/split/diagnose.ts';
import { filterRecord } from '../../../src-core/analysis/split/filter-record.ts';
import { measureSplitting } from '../../../src-core/analysis/split/measure.ts';
import { qualityScore } from '../../../src-core/analysis/split/quality.ts';
import { scanStability } from '../../../src-core/analysis/split/scan.ts';
import { suggestSettings } from '../../../src-core/analysis/split/suggest-settings.ts';
import { correctRecord } from '../../../src-core/analysis/split/waves.ts';
import { turnDegrees } from '../../../src-core/model/angles.ts';
import { createRandom } from '../../../src-core/synthetic/random.ts';
import { recordOf, SETTINGS, splitWave } from '../../support/split-waves.ts';

const measure = (record, settings = {}) => measureSplitting(record, { ...SETTINGS, ...settings });
const missDeg = (from, to) => Math.abs(turnDegrees(from, to));
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('a split wave', () => {
  it('is measured by every method around the whole half circle', () => {
    const random = createRandom(6);
    for (let fastDeg = 0; fastDeg < 180; fastDeg += 7.5) {
      const delayS = random.between(0.6, 2.4);
      const polarisationDeg = fastDeg + random.between(25, 65) + 90 * random.integer(0, 3);
      const record = recordOf(splitWave({ fastDeg, delayS, polarisationDeg }), { noise: 0.005, seed: 2 * fastDeg });
      const { result } = measure(record, { polarisationDeg });
      for (const estimate of Object.values(result.estimates)) {
        expect(missDeg(fastDeg, estimate.azimuthDeg)).toBeLessThan(3);
        expect(Math.abs(estimate.delayS - delayS)).toBeLessThan(0.06);
        expect(estimate.azimuthDeg >= 0 && estimate.azimuthDeg < 180).toBe(true);
      }
      expect(result.estimates.eigenvalue.azimuthErrorDeg).toBeLessThan(3);
      expect(missDeg(polarisationDeg, result.sourcePolarisationDeg)).toBeLessThan(2);
      expect(result.quality).toBeGreaterThan(0.8);
    }
  });

  it.each([1.5, 3.7, 4, 9])('is found between the cells of a search up to %d s', (maxDelayS) => {
    const record = recordOf(splitWave({ fastDeg: 179.6, delayS: 1.234, polarisationDeg: 40 }));
    const { azimuthDeg, delayS } = measure(record, { maxDelayS }).result.estimates.eigenvalue;
    expect(missDeg(179.6, azimuthDeg)).toBeLessThan(0.1);
    expect(delayS).toBeCloseTo(1.234, 2);
  });

  it('is not stepped over by a search of many periods', () => {
    const record = recordOf(splitWave({ delayS: 0.43, peakHz: 4 }), { intervalS: 0.02, count: 3000, noise: 0.001 });
    expect(measure(record, { maxDelayS: 18 }).result.estimates.eigenvalue.delayS).toBeCloseTo(0.43, 2);
  });

  it('does not depend on the gain or on an offset', () => {
    const record = recordOf(splitWave(), { noise: 0.01 });
    const moved = (samples, offset) => samples.map((value) => 1e-12 * (value + offset));
    const plain = measure(record).result.estimates.eigenvalue;
    const other = measure({ ...record, north: moved(record.north, 500), east: moved(record.east, -80) });
    for (const key of Object.keys(plain)) expect(other.result.estimates.eigenvalue[key]).toBeCloseTo(plain[key], 5);
  });

  it.each([30, -50])('has the intensity delay × sin 2a when polarised %i° from the fast axis', (offsetDeg) => {
    const record = recordOf(splitWave({ fastDeg: 100, delayS: 0.2, polarisationDeg: 100 + offsetDeg }));
    const { splittingIntensityS } = measure(record, { polarisationDeg: 100 + offsetDeg }).result;
    expect(splittingIntensityS).toBeCloseTo(0.2 * Math.sin((offsetDeg * Math.PI) / 90), 2);
  });

  it('becomes the unsplit wave, half the delay later, once corrected', () => {
    const splitting = { azimuthDeg: 30, delayS: 1.25 };
    const record = recordOf(splitWave({ delayS: 1.25 }));
    const wanted = recordOf(splitWave({ delayS: 0, arrivalS: 30.625 }));
    const corrected = correctRecord(record, splitting);
    for (const name of ['north', 'east']) {
      expect(Math.max(...corrected[name].map((value, at) => Math.abs(value - wanted[name][at])))).toBeLessThan(1e-3);
    }
    const { before, after } = diagnoseWindow(record, SETTINGS, splitting);
    expect(Math.max(...before.transverse)).toBeGreaterThan(0.3);
    expect(Math.max(...after.transverse)).toBeLessThan(1e-3);
  });

  it('lies within the suggested window', () => {
    const record = recordOf(splitWave(), { noise: 0.02 });
    expect(measureSplitting(record, suggestSettings(record)).result.estimates.eigenvalue.delayS).toBeCloseTo(1.2, 1);
  });
});

describe('a null', () => {
  it.each([
    ['isotropy', 0, 40],
    ['polarisation along the fast axis', 1.5, 0],
    ['polarisation along the slow axis', 1.5, 90],
  ])('is recognised when it comes from %s, with and without noise', (_, delayS, offsetDeg) => {
    for (let fastDeg = 0; fastDeg < 180; fastDeg += 15) {
      const wave = splitWave({ fastDeg, delayS, polarisationDeg: fastDeg + offsetDeg });
      const { result } = measure(recordOf(wave, { noise: fastDeg % 45 === 0 ? 0 : 0.005, seed: fastDeg }));
      expect(result.quality).toBeLessThan(-0.5);
      expect(result.isNull).toBe(true);
      expect(JSON.stringify(result.estimates.eigenvalue)).not.toContain('null');
    }
  });

  it.each([
    [{ azimuthDeg: 178, delayS: 1 }, 1],
    [{ azimuthDeg: 43, delayS: 0 }, -1],
    [{ azimuthDeg: 133, delayS: 0.1 }, 0.1 * Math.SQRT2 - 1],
    [{ azimuthDeg: 20.5, delayS: 0.5 }, 0],
  ])('is scored by the distance of the two methods: %o', (correlation, score) => {
    expect(qualityScore({ azimuthDeg: 178, delayS: 1 }, correlation)).toBeCloseTo(score, 9);
  });
});

describe('the 95 % region', () => {
  it.each([37, 64])('has the degrees of freedom of the defining sums over %i samples', (count) => {
    const random = createRandom(count);
    const noise = Float64Array.from({ length: count }, () => random.normal() + 0.3);
    const bins = Array.from({ length: (count >> 1) + 1 }, (_, bin) => {
      const part = (wave) => sum(noise.map((value, at) => value * wave((2 * Math.PI * bin * at) / count)));
      return (bin === 0 || 2 * bin === count ? 0.5 : 1) * (part(Math.cos) ** 2 + part(Math.sin) ** 2);
    });
    const e4 = (4 / 3) * sum(bins.map((power) => power ** 2));
    expect(walshDegreesOfFreedom(noise)).toBeCloseTo(2 * ((2 * sum(bins) ** 2) / e4 - 1), 8);
  });

  it('has the bound of the F table, in which F(2, 10) is 4.103', () => {
    expect(confidenceLimit(3, 12)).toBeCloseTo(3 * (1 + (2 / 10) * 4.103), 3);
    expect(confidenceLimit(0, 2)).toBe(Infinity);
  });

  it('holds the truth in white noise, which must not pull the delay to an odd number of samples', () => {
    const inside = Array.from({ length: 30 }, (_, seed) => {
      const { misfits, limit, delayStepS } = measure(recordOf(splitWave(), { noise: 0.05, seed })).surfaces.eigenvalue;
      return misfits[180 * Math.round(1.2 / delayStepS) + 30] <= limit;
    });
    expect(inside.filter(Boolean).length).toBeGreaterThanOrEqual(25);
  });
});

describe('filtering and scanning', () => {
  it('warns of a window that holds only noise', () => {
    expect(codesOf(measure(recordOf(() => 0, { noise: 1 })))).toContain('not-linear');
  });

  it('recovers a wave from under a swell and a drift', () => {
    const wave = splitWave();
    const spoilt = (azimuthDeg, timeS) => wave(azimuthDeg, timeS) + Math.sin(9 * timeS + azimuthDeg) + timeS / 5;
    const band = { lowHz: 0.03, highHz: 0.4, poles: 4 };
    expect(missDeg(30, measure(recordOf(spoilt)).result.estimates.eigenvalue.azimuthDeg)).toBeGreaterThan(10);
    const { estimates, eigenvalueRatio } = measure(filterRecord(recordOf(spoilt), band)).result;
    expect(estimates.eigenvalue).toMatchObject({ azimuthDeg: expect.closeTo(30, 0), delayS: expect.closeTo(1.2, 1) });
    expect(eigenvalueRatio).toBeLessThan(0.01);
  });

  it('calls one wave stable, and not so with a stronger one just outside the window', () => {
    const [first, second] = [splitWave(), splitWave({ fastDeg: 120, polarisationDeg: 160, arrivalS: 46 })];
    const scanOf = (wave) => {
      const record = recordOf(wave, { noise: 0.005 });
      return scanStability(record, SETTINGS, measure(record).result, 3);
    };
    expect(scanOf(first)).toMatchObject({ isStable: true, agreeing: 9 });
    expect(scanOf((...at) => first(...at) + 4 * second(...at)).isStable).toBe(false);
  });
});

describe('doubtful and bad requests', () => {
  const record = recordOf(splitWave(), { noise: 0.005 });

  it.each([
    [{}, []],
    [{ maxDelayS: 1.1 }, ['largest-delay']],
    [{ windowS: [0, 41] }, ['window-at-edge']],
    [{ polarisationDeg: 120 }, ['polarisation']],
  ])('%o warns of %o', (settings, codes) => {
    expect(codesOf(measure(record, settings))).toEqual(codes);
  });

  it.each([
    [{ windowS: [1400, 1420] }, /runs from 0 to 59.9 s/],
    [{ windowS: [-1, 20] }, /does not lie within/],
    [{ windowS: [40, 20] }, /start first/],
    [{ maxDelayS: 4000 }, /in seconds/],
  ])('%o is refused', (settings, message) => {
    expect(() => measure(record, settings)).toThrow(message);
  });

  it('refuses a still window, a band past Nyquist, and a gap only where it matters', () => {
    expect(() => measure(recordOf(() => 7))).toThrow(/Nothing moves/);
    expect(() => filterRecord(record, { lowHz: 1, highHz: 6, poles: 2 })).toThrow(/Nyquist frequency, 5 Hz/);
    const withGap = (index) => ({ ...record, east: record.east.with(index, NaN) });
    expect(() => measure(withGap(300))).toThrow(/sample at 30 s is not a finite number/);
    expect(measure(withGap(5)).result).toEqual(measure(record).result);
    expect(() => filterRecord(withGap(5), { lowHz: 0.1, highHz: 1, poles: 2 })).toThrow(/0.5 s/);
  });
});
