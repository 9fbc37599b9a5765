import { readFileSync } from 'node:fs';
import { range } from 'd3';
import { describe, expect, it } from 'vitest';
import { analyzeLine } from '../../../src-core/analysis/line/analyze-line.ts';
import { analyzeInput } from '../../../src-core/engine/analysis/analyze-input.ts';
import { resolveInput } from '../../../src-core/engine/traces/input-paths.ts';
import { synthesizeLine } from '../../../src-core/synthetic/line.ts';
import { randomLineModel } from '../../../src-core/synthetic/random-models.ts';
import * as trials from '../../support/line-trials.ts';
import { describeWith, sharedPath } from '../../support/needs.ts';
import { traceRays } from '../../support/ray-line.ts';

const { horizonsOf, isWithin, missesOf, rms, truthOf, WITH_HORIZONS, WITHOUT_HELP } = trials;

describe('on random lines at 5 % noise', () => {
  it('meets the limits on 95 %, with and without horizons, and its errors are honest', () => {
    const runs = range(1001, 1021).map((seed) => {
      const model = trials.variedLineModel(seed);
      const [survey, truth] = [synthesizeLine(model), truthOf(model)];
      const [found, given] = [analyzeLine(survey), analyzeLine(survey, { horizons: horizonsOf(truth) })];
      return { found: missesOf(found, truth), given: missesOf(given, truth), warnings: found.warnings };
    });
    expect(runs.filter(({ found }) => isWithin(found, WITHOUT_HELP)).length).toBeGreaterThanOrEqual(19);
    expect(runs.filter(({ given }) => isWithin(given, WITH_HORIZONS)).length).toBeGreaterThanOrEqual(19);
    expect(runs.filter(({ warnings }) => warnings.length === 0).length).toBeGreaterThanOrEqual(19);
    for (const key of ['angleInErrors', 'delayInErrors', 'cdpDelayInErrors']) {
      const ratio = rms(runs.flatMap(({ found }) => found ?? []).map((miss) => miss[key]));
      expect(ratio, key).toBeGreaterThan(0.7);
      expect(ratio, key).toBeLessThan(1.4);
    }
  });

  it.each([
    { layerCount: 2, periodMs: 30, intervalMs: 4 },
    { layerCount: 3, periodMs: 50, intervalMs: 1 },
    { layerCount: 4, periodMs: 40, intervalMs: 2 },
  ])('meets them on rays with a causal wavelet, uneven growth and white noise: %o', ({ layerCount, ...recording }) => {
    const { layers } = randomLineModel(layerCount, { layerCount });
    const { survey, truth } = traceRays({ layers, seed: layerCount, ...recording });
    expect(isWithin(missesOf(analyzeLine(survey), truth), WITHOUT_HELP)).toBe(true);
  });

  it('hands the error of a thick layer down to the angle of a thin one', () => {
    const lower = { bottomMs: 900, angleDeg: 75, delayMs: 5 };
    const draw = (seed, bottomStrength) => {
      const layers = [{ bottomMs: 450, angleDeg: 30, delayMs: 20, bottomStrength }, lower];
      const model = { seed, noiseRms: 0.05, cdpCount: 24, reflectorsPerSecond: 0, layers };
      return analyzeLine(synthesizeLine(model), { horizons: horizonsOf(truthOf(model)) }).layers[1];
    };
    const draws = range(1, 41).map((seed) => draw(seed, 0.5));
    const ratio = rms(draws.map(({ angleDeg, angleErrorDeg }) => (angleDeg - lower.angleDeg) / angleErrorDeg));
    expect(ratio).toBeGreaterThan(0.7);
    expect(ratio).toBeLessThan(1.4);
    expect(draws[0].angleErrorDeg).toBeGreaterThan(1.3 * draw(1, 2).angleErrorDeg);
  });
});

describeWith(['shared'], 'on the reference lines', () => {
  const analyse = (root, options) =>
    analyzeInput(resolveInput([sharedPath('data', root)]), [], { mode: 'reflection', ...options });
  const truthIn = (folder) => JSON.parse(readFileSync(sharedPath('data', folder, 'truth.json'), 'utf8'));

  it('finds three layers without help, and measures them between horizons', () => {
    const truth = truthIn('synthetic/line').layers;
    const found = analyse('synthetic/line/data');
    expect(isWithin(missesOf(found, truth), WITHOUT_HELP)).toBe(true);
    expect(found.warnings).toEqual([]);
    expect(
      isWithin(missesOf(analyse('synthetic/line/data', { horizons: horizonsOf(truth) }), truth), WITH_HORIZONS),
    ).toBe(true);
  });

  it('follows a delay through zero', () => {
    const found = analyse('synthetic/line-crossing/data');
    expect(isWithin(missesOf(found, truthIn('synthetic/line-crossing').layers), WITHOUT_HELP)).toBe(true);
    expect(found.warnings.map(({ code }) => code)).toEqual(['delay-crosses-zero']);
  });

  it('finds both layers of the recorded line, whose delays do not grow with time', () => {
    const { upper, lower } = truthIn('field-line');
    const { layers, warnings } = analyse('field-line/line');
    expect(layers).toHaveLength(2);
    expect(Math.abs(layers[0].angleDeg - upper.angleDeg)).toBeLessThan(1);
    expect(Math.abs(layers[1].angleDeg - lower.angleDeg)).toBeLessThan(1);
    expect(Math.abs(layers[1].delayMs - lower.delayMs)).toBeLessThan(0.5);
    expect(layers[0].bottomRange[0]).toBeLessThan(lower.fadesInMs[0]);
    expect(layers[0].bottomRange[1]).toBeGreaterThan(lower.fadesInMs[1]);
    expect(warnings).toEqual([]);
  });
});
