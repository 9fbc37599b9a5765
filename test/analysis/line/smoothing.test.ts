import { range } from 'd3';
import { expect, it } from 'vitest';
import { bestPath } from '../../../src-core/analysis/line/best-path.ts';
import { smoothAlong } from '../../../src-core/analysis/line/smoothing.ts';
import { createRandom } from '../../../src-core/synthetic/random.ts';
import { rms } from '../../support/line-trials.ts';

const ones = (cdps) => cdps.map(() => 1);

it('passes a straight trend unchanged, across a gap and over a station of no weight', () => {
  const cdps = [...range(10, 30, 2), ...range(60, 80, 2)];
  const measured = cdps.map((cdp) => 3 + cdp / 10).with(4, 1000);
  const { values } = smoothAlong(cdps, measured, ones(cdps).with(4, 0), 30);
  expect(Math.max(...cdps.map((cdp, at) => Math.abs(values[at] - 3 - cdp / 10)))).toBeLessThan(0.001);
});

it('gives a station the weight that a running mean of that width would, counted in CDPs', () => {
  const cdps = range(0, 400, 2);
  const spike = cdps.map((cdp) => Number(cdp === 200));
  expect(smoothAlong(cdps, spike, ones(cdps), 40).values[100]).toBeCloseTo(1 / 20, 3);
});

it('chooses a width that removes most noise, and knows what is left', () => {
  const [cdps, random] = [range(1500), createRandom(1)];
  const { values, errors } = smoothAlong(
    cdps,
    cdps.map((cdp) => Math.sin(cdp / 20) + 0.3 * random.normal()),
    ones(cdps),
  );
  const miss = rms(cdps.map((cdp) => values[cdp] - Math.sin(cdp / 20)));
  expect(miss).toBeLessThan(0.1);
  expect(miss / rms([...errors])).toBeGreaterThan(0.7);
  expect(miss / rms([...errors])).toBeLessThan(1.3);
});

it('leaves its path for a better score only when that repays the move', () => {
  const rows = [
    [1, 0, 0],
    [0, 0, 1],
    [1, 0, 0],
  ].map((row) => Float64Array.from(row));
  expect([...bestPath(rows, 0.2)]).toEqual([0, 2, 0]);
  expect([...bestPath(rows, 0.3)]).toEqual([0, 0, 0]);
});
