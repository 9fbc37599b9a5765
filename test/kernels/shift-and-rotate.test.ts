import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rotateStation } from '../../src-core/kernels/rotate.ts';
import { createShifter } from '../../src-core/kernels/shift.ts';
import { advanceSamples } from '../../src-core/kernels/sinc.ts';
import { largestDifference } from '../support/hand-made-files.ts';
import { testWorkspace } from '../support/jobs.ts';

const seeded = { seed: 2, numRuns: 200 };
const sample = fc.integer({ min: -1000, max: 1000 }).map((value) => value / 1000);

function inWorkspace(workspace, values) {
  const array = workspace.floats(values.length);
  array.set(values);
  return array;
}

function advanced(workspace, values, shift) {
  const samples = inWorkspace(workspace, values);
  createShifter(workspace, values.length).advance(samples, shift);
  return Array.from(samples);
}

describe('shifting', () => {
  it('advances by whole samples exactly, with zeros from beyond', () => {
    const workspace = testWorkspace();
    expect(advanced(workspace, [1, 2, 3, 4], 1)).toEqual([2, 3, 4, 0]);
    expect(advanced(workspace, [1, 2, 3, 4], -2)).toEqual([0, 0, 1, 2]);
    expect(advanced(workspace, [1, 2, 3, 4], 0.3 / 0.1)).toEqual([4, 0, 0, 0]);
    for (const far of [4, -4, 1e12, 9.5, -9.5, 1e9 + 0.5])
      expect(advanced(workspace, [1, 2, 3, 4], far)).toEqual([0, 0, 0, 0]);
  });

  it('errs by under 0.1 % up to 0.7 Nyquist', () => {
    const workspace = testWorkspace();
    let worst = 0;
    for (let share = 0; share <= 0.7001; share += 0.02) {
      const wave = (shift) =>
        Array.from({ length: 150 }, (_, index) => Math.cos(Math.PI * share * (index + shift) + 1));
      for (let shift = -2.95; shift < 3; shift += 0.15) {
        worst = Math.max(
          worst,
          largestDifference(advanced(workspace, wave(0), shift).slice(12, -12), wave(shift).slice(12, -12)),
        );
      }
    }
    expect(worst).toBeLessThan(1e-3);
  });

  it('agrees with its plain twin wherever the time wanted is on the trace, and is zero a sample beyond it', () => {
    const workspace = testWorkspace();
    const trace = fc.array(sample, { minLength: 1, maxLength: 120, size: 'max' });
    fc.assert(
      fc.property(trace, fc.integer({ min: -4000, max: 4000 }), (values, hundredths) => {
        const shift = hundredths / 100;
        const twin = advanceSamples(values, shift, new Float64Array(values.length));
        const expected = twin.map((value, index) => (index + shift > -1 && index + shift < values.length ? value : 0));
        expect(largestDifference(advanced(workspace, values, shift), expected)).toBeLessThan(1e-5);
      }),
      seeded,
    );
  });
});

describe('rotation', () => {
  const stations = fc.array(fc.tuple(sample, sample, sample, sample), { minLength: 1, maxLength: 19, size: 'max' });
  const angle = fc.integer({ min: -7200, max: 7200 }).map((tenths) => tenths / 10);
  const load = (workspace, rows) =>
    [0, 1, 2, 3].map((component) =>
      inWorkspace(
        workspace,
        rows.map((row) => row[component]),
      ),
    );
  const turning = (degrees) => {
    const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    return [
      [c, s],
      [-s, c],
    ];
  };

  it("is R(source) D R(receiver)'", () => {
    const workspace = testWorkspace();
    fc.assert(
      fc.property(stations, angle, angle, (rows, sourceDeg, receiverDeg) => {
        const four = load(workspace, rows);
        rotateStation(workspace, four, sourceDeg, receiverDeg);
        four.forEach((samples, component) => {
          const [left, right] = [turning(sourceDeg)[component >> 1], turning(receiverDeg)[component & 1]];
          const twin = rows.map((row) =>
            row.reduce((sum, value, from) => sum + left[from >> 1] * right[from & 1] * value, 0),
          );
          expect(largestDifference(samples, twin)).toBeLessThan(1e-6);
        });
      }),
      seeded,
    );
  });

  it('is undone by the opposite turn', () => {
    const workspace = testWorkspace();
    fc.assert(
      fc.property(stations, angle, (rows, degrees) => {
        const four = load(workspace, rows);
        rotateStation(workspace, four, degrees);
        rotateStation(workspace, four, -degrees);
        load(workspace, rows).forEach((before, component) =>
          expect(largestDifference(four[component], before)).toBeLessThan(1e-6),
        );
      }),
      seeded,
    );
  });

  it('only moves samples in a quarter turn', () => {
    const workspace = testWorkspace();
    const four = load(workspace, [[1, 2, 3, 4]]);
    rotateStation(workspace, four, 90);
    expect(four.map(([value]) => value)).toEqual([4, -3, -2, 1]);
  });
});

it('refuses an array from outside the workspace, which a kernel would mistake for its own memory', () => {
  const workspace = testWorkspace();
  expect(() => createShifter(workspace, 8).advance(new Float32Array(8), 0.5)).toThrow(/outside/);
});
