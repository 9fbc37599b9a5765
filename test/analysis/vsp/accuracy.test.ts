import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { analyzeVsp } from '../../../src-core/analysis/vsp/analyze-vsp.ts';
import { analyzeAccepting, analyzeInput } from '../../../src-core/engine/analysis/analyze-input.ts';
import { resolveInput } from '../../../src-core/engine/traces/input-paths.ts';
import { readOrientationFile } from '../../../src-core/engine/files/table-files.ts';
import { turnDegrees } from '../../../src-core/model/angles.ts';
import { randomVspModel } from '../../../src-core/synthetic/random-models.ts';
import { synthesizeVsp } from '../../../src-core/synthetic/vsp.ts';
import { isWithin, rms } from '../../support/line-trials.ts';
import { describeWith, sharedPath } from '../../support/needs.ts';
import { pulseWell } from '../../support/pulse-well.ts';
import { codesOf, SMALL_WELL, variedVspModel, VSP_LIMITS, vspMisses } from '../../support/vsp-trials.ts';

const seeds = (first, count) => Array.from({ length: count }, (_, index) => first + index);

describe('random wells at 5 % noise, with no help', () => {
  it.each([
    ['with absorption, multiples and upgoing waves', seeds(1001, 8), variedVspModel, synthesizeVsp],
    ['from a second forward model', seeds(2001, 3), randomVspModel, pulseWell],
  ])('are found within the limits, and raise no alarm: %s', (_, trials, draw, synthesize) => {
    const outcomes = trials.map((seed) => {
      const model = draw(seed);
      const result = analyzeVsp(synthesize(model));
      return { isRight: isWithin(vspMisses(result, model), VSP_LIMITS), codes: codesOf(result) };
    });
    expect(outcomes.filter(({ isRight }) => isRight).length).toBeGreaterThanOrEqual(0.95 * trials.length);
    expect(outcomes.flatMap(({ codes }) => codes)).toEqual([]);
  });

  it('have errors that match the misses over many noise draws, in the lower layer too', () => {
    const draws = seeds(1, 30).map((seed) =>
      vspMisses(analyzeVsp(synthesizeVsp({ ...SMALL_WELL, noiseRms: 0.05, seed })), SMALL_WELL),
    );
    for (const layer of [0, 1]) {
      for (const key of ['angleInErrors', 'delayInErrors']) {
        expect(Math.abs(Math.log(rms(draws.map((misses) => misses[layer][key]))))).toBeLessThan(Math.log(1.4));
      }
    }
  });

  it.each([0, 0.05, 0.12])('show no splitting in isotropic rock, with noise of %d', (noiseRms) => {
    for (const seed of seeds(1, 3)) {
      const layers = [{ bottomM: 1000, angleDeg: 0, delayMs: 0 }];
      const result = analyzeVsp(synthesizeVsp({ ...SMALL_WELL, layers, noiseRms, seed }));
      expect(result.layers).toMatchObject([{ bottom: 1000, resolved: false, angleDeg: null, anisotropyPercent: null }]);
      expect(result.layers[0].delayBoundMs).toBeLessThan(0.1 + 15 * noiseRms);
      expect(result.warnings).toEqual([]);
    }
  });
});

describeWith(['shared'], 'the reference VSPs', () => {
  const pathOf = (name, file) => sharedPath('data', 'synthetic', name, file);
  const inputOf = (name) => resolveInput(pathOf(name, 'data'));
  const analyse = (name, steps = []) => analyzeInput(inputOf(name), steps, { mode: 'vsp' });
  const truthOf = (name) => JSON.parse(readFileSync(pathOf(name, 'truth.json'), 'utf8'));

  function expectTruth(result, name) {
    const layers = truthOf(name).layers.map(({ bottom, ...layer }) => ({ bottomM: bottom, ...layer }));
    expect(isWithin(vspMisses(result, { layers, depthsM: [100, 120] }), VSP_LIMITS)).toBe(true);
    expect(result.warnings).toEqual([]);
  }

  it('give three layers', () => expectTruth(analyse('vsp'), 'vsp'));

  it('give nothing in isotropic rock', () => {
    expect(analyse('vsp-isotropic')).toMatchObject({ layers: [{ resolved: false, angleDeg: null }], warnings: [] });
  });

  it('show the weak source, and the layers once it is balanced', () => {
    const correction = { operator: 'gain', parameters: { source2: expect.closeTo(0.7, 1) } };
    expect(analyse('vsp-weak-source').warnings).toMatchObject([{ code: 'source-gain', correction }]);
    expectTruth(
      analyzeAccepting(inputOf('vsp-weak-source'), [], { mode: 'vsp' }, () => true),
      'vsp-weak-source',
    );
  });

  it('show the spinning tool, propose its true angles, and give the layers once it is oriented', () => {
    const name = 'vsp-spinning-tool';
    const raw = analyse(name);
    expect(codesOf(raw)).toEqual(['orientation']);
    // Half a turn of every level together changes only the sign of the data.
    const misses = raw.warnings[0].correction.parameters.table.points.map(
      ([, deg], level) => deg - truthOf(name).toolAngleDeg[level],
    );
    const common = 180 * Math.round(misses[0] / 180);
    expect(Math.max(...misses.map((miss) => Math.abs(turnDegrees(common, miss, 360))))).toBeLessThan(4);
    const table = readOrientationFile(pathOf(name, 'orientation.csv'), () => undefined);
    expectTruth(analyse(name, [{ operator: 'orient', parameters: { table } }]), name);
  });
});
