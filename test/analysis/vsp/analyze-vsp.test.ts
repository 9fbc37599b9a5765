import { describe, expect, it } from 'vitest';
import { analyzeSurvey } from '../../../src-core/engine/analysis/analyze-input.ts';
import { analysisResultSchema, toLayers } from '../../../src-core/model/analysis/analysis.ts';
import { createRandom } from '../../../src-core/synthetic/random.ts';
import { fastTimeS, synthesizeVsp } from '../../../src-core/synthetic/vsp.ts';
import { isWithin, rms } from '../../support/line-trials.ts';
import { refusalOf } from '../../support/tables.ts';
import { codesOf, SMALL_WELL, VSP_LIMITS, vspMisses } from '../../support/vsp-trials.ts';

const well = (changes = {}) => synthesizeVsp({ ...SMALL_WELL, ...changes });
const analyse = (survey, options = {}, progress = {}) => analyzeSurvey(survey, { mode: 'vsp', ...options }, progress);
const isRight = (result, changes = {}) => isWithin(vspMisses(result, { ...SMALL_WELL, ...changes }), VSP_LIMITS);
const layer = (bottomM, angleDeg, delayMs) => ({ bottomM, angleDeg, delayMs });

describe('the result', () => {
  const result = analyse(well({ velocityGradient: 0, noiseRms: 0.02 }));

  it('is plain JSON that fits its schema', () => {
    expect(analysisResultSchema.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
  });

  it('gives velocities, and anisotropy as delay over the slow time', () => {
    const fastMs = 500 / 1.2;
    result.layers.forEach(({ fastVelocity, anisotropyPercent }, index) => {
      const { delayMs } = SMALL_WELL.layers[index];
      expect(Math.abs(fastVelocity - 1200)).toBeLessThan(5);
      expect(anisotropyPercent).toBeCloseTo((100 * delayMs) / (fastMs + delayMs), 1);
    });
  });

  it('measures each level again with the layers above stripped, and leaves only noise off the diagonal', () => {
    const [, lower] = result.layers;
    const deep = lower.byLevel.filter(({ depthM }) => depthM >= 800);
    expect(rms(deep.map(({ angleDeg }) => angleDeg - 70))).toBeLessThan(2);
    expect(rms(deep.map(({ depthM, delayMs }) => delayMs - (8 * (depthM - 500)) / 500))).toBeLessThan(0.4);
    expect(lower.residualBefore).toBeGreaterThan(0.3);
    expect(lower.residualAfter).toBeLessThan(0.015);
    expect(result.layers.flatMap(({ byLevel }) => byLevel.map(({ depthM }) => depthM))).toEqual(SMALL_WELL.depthsM);
  });

  it('picks the direct wave between its fast and its slow time', () => {
    for (const [depthM, timeMs] of result.firstArrivals) {
      expect(timeMs - depthM / 1.2).toBeGreaterThan(-3);
      expect(timeMs - depthM / 1.2).toBeLessThan(18);
    }
  });

  it('becomes ordinary layers', () => {
    expect(toLayers(result)[1]).toEqual({
      name: 'Layer 2',
      bottom: { kind: 'depth', depthM: 1000 },
      angle: { kind: 'constant', angleDeg: expect.closeTo(70, 0) },
      delay: { kind: 'constant', delayMs: expect.closeTo(8, 0) },
    });
  });
});

describe('layers', () => {
  it('do not end where only the growth of delay changes', () => {
    const result = analyse(well({ layers: [layer(500, 30, 4), layer(1000, 30, 14)] }));
    expect(isRight(result, { layers: [layer(1000, 30, 18)] })).toBe(true);
  });

  it.each([
    ['a quarter turn, which only makes the delay fall', { layers: [layer(500, 30, 10), layer(1000, 120, 8)] }],
    ['delays longer than a period', { layers: [layer(500, 30, 45), layer(1000, 70, 30)] }],
    [
      'a first level deep in the top layer',
      { layers: [layer(700, 30, 28), layer(1000, 70, 8)], depthsM: SMALL_WELL.depthsM.slice(22) },
    ],
    ['a slow wave that is absorbed', { layers: SMALL_WELL.layers.map((one) => ({ ...one, slowAmplitude: 0.8 })) }],
    ['no noise at all', { noiseRms: 0 }],
  ])('are found with %s', (_, changes) => {
    const result = analyse(well(changes));
    expect(isRight(result, changes)).toBe(true);
    expect(result.warnings).toEqual([]);
  });

  it('include an unresolved one where the rock does not split, which strips nothing', () => {
    const result = analyse(well({ layers: [layer(500, 0, 0), layer(1000, 70, 8)] }));
    expect(result.layers).toMatchObject([{ resolved: false, angleDeg: null }, { angleDeg: expect.closeTo(70, -0.5) }]);
    expect(toLayers(result)[0].delay).toEqual({ kind: 'constant', delayMs: 0 });
  });

  it('end at the given boundaries and nowhere else', () => {
    const result = analyse(well(), { bottomsM: [760, 500] });
    expect(result.layers.map(({ bottom, bottomRange }) => [bottom, bottomRange])).toEqual([
      [500, null],
      [760, null],
      [1000, null],
    ]);
    expect(isRight(result, { layers: [layer(500, 30, 10), layer(760, 70, 4.16), layer(1000, 70, 3.84)] })).toBe(true);
  });

  it.each([{ bottomsM: [] }, { bottomsM: [200] }, { maxLayers: 1 }])(
    'are doubted when %o leaves a boundary out',
    (options) => {
      const result = analyse(well(), options);
      expect(result.layers).toHaveLength((options.bottomsM?.length ?? 0) + 1);
      expect(codesOf(result)).toEqual(['poor-fit']);
    },
  );

  it('are doubted when the given boundaries hide a quarter turn, which one angle still fits', () => {
    const { warnings } = analyse(well({ layers: [layer(500, 30, 12), layer(1000, 120, 7)] }), { bottomsM: [200] });
    expect(warnings).toMatchObject([{ code: 'poor-fit', message: expect.stringMatching(/near (49|50)\d m/) }]);
  });

  it('are not found in noise alone', () => {
    const result = analyse(well({ amplitudeAt: () => 0 }));
    expect(result.layers).toMatchObject([{ resolved: false, delayBoundMs: 60 }]);
    expect(codesOf(result)).toEqual(['weak-signal']);
  });
});

describe('levels', () => {
  it('may come in any order, and be repeated', () => {
    const depthsM = [...SMALL_WELL.depthsM.toReversed(), 60, 60, 400, 1000];
    const result = analyse(well({ depthsM }));
    expect(isRight(result)).toBe(true);
    expect(result).toMatchObject({ stationsUsed: 52, firstArrivals: { length: 48 }, warnings: [] });
  });

  it('are left out, and reported, when dead, silent or not finite', () => {
    const survey = well();
    survey.stations[3].dead = true;
    survey.stations[10].traces[1][20] = NaN;
    survey.stations[11].traces[3][0] = -Infinity;
    survey.stations[30].traces[2].fill(0);
    const result = analyse(survey);
    expect(isRight(result)).toBe(true);
    expect(result).toMatchObject({ stationsUsed: 44, stationsRejected: 4 });
    expect(result.warnings.map(({ message }) => /, at (.*)\.$/.exec(message)[1])).toEqual([
      '120 m',
      '260, 280 m',
      '660 m',
    ]);
  });

  it('may each have their own gain, an offset, and a burst of noise', () => {
    const [survey, random] = [well(), createRandom(5)];
    survey.stations.forEach(({ traces }, level) => {
      const scale = 10 ** random.between(-6, 6);
      const burst = (at) => (level % 9 === 4 ? Math.sin(at * random.between(0.5, 0.51)) * random.normal() : 0);
      for (const trace of traces) trace.set(trace.map((value, at) => scale * (value + 0.5 + burst(at))));
    });
    expect(isRight(analyse(survey))).toBe(true);
  });

  it("follow the user's picks where a stronger event would mislead", () => {
    const survey = well({ sampleCount: 500 });
    const tube = synthesizeVsp({
      ...SMALL_WELL,
      sampleCount: 500,
      layers: [layer(1000, 0, 0)],
      multiples: [{ lagMs: 600, strength: 1 }],
      noiseRms: 0,
    });
    survey.stations.forEach(({ traces, position }, level) => {
      const from = (fastTimeS(SMALL_WELL, position) + 0.3) / 0.004;
      traces.forEach((trace, c) =>
        trace.set(trace.map((value, at) => value + (at > from ? 3 * tube.stations[level].traces[c][at] : 0))),
      );
    });
    const firstArrivals = [60, 500, 1000].map((depthM) => [depthM, 1000 * fastTimeS(SMALL_WELL, depthM) + 5]);
    expect(isRight(analyse(survey))).toBe(false);
    expect(isRight(analyse(survey, { firstArrivals }))).toBe(true);
  });

  it.each([2, 3, 5, 9])('give a result when there are only %d', (count) => {
    const depthsM = Array.from({ length: count }, (_, level) => 500 - 30 * level);
    const result = analyse(well({ depthsM }));
    expect(analysisResultSchema.parse(result).layers).toMatchObject([
      { angleDeg: expect.closeTo(30, -0.7), delayMs: expect.closeTo(10, 0) },
    ]);
  });
});

describe('refusals', () => {
  const moved = (place) => ({
    ...well(),
    stations: well().stations.map((station) => ({ ...station, ...place(station) })),
  });

  it.each([
    ['no-depths', () => analyse(moved(() => ({ position: 0 })))],
    ['not-zero-offset', () => analyse(moved(({ position }) => ({ position: 800, offsetM: position })))],
    ['depths-reversed', () => analyse(moved(({ position }) => ({ position: -position })))],
    ['nothing-to-measure', () => analyse(moved(() => ({ dead: true })))],
    ['empty-layer', () => analyse(well(), { bottomsM: [1000] })],
    ['empty-layer', () => analyse(well(), { bottomsM: [20] })],
    ['empty-layer', () => analyse(well(), { bottomsM: [500, 500] })],
    ['bad-window', () => analyse(well(), { windowMs: 0.2 })],
    ['picks-outside-data', () => analyse(well(), { firstArrivals: [[3000, 2000]] })],
  ])('%s', (code, call) => expect(refusalOf(call).code).toBe(code));
});

it('reports rising progress, and stops when told to', () => {
  const fractions = [];
  const checkCancelled = () => {
    if (fractions.at(-1) > 0.4) throw new Error('stop');
  };
  expect(() => analyse(well(), {}, { onProgress: (fraction) => fractions.push(fraction), checkCancelled })).toThrow(
    'stop',
  );
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeLessThan(0.5);
});
