import { range } from 'd3';
import { describe, expect, it } from 'vitest';
import { analyzeLine } from '../../../src-core/analysis/line/analyze-line.ts';
import { analyzeSurvey } from '../../../src-core/engine/analysis/analyze-input.ts';
import { analysisResultSchema } from '../../../src-core/model/analysis/analysis.ts';
import { turnDegrees } from '../../../src-core/model/angles.ts';
import { cancelledError } from '../../../src-core/model/errors.ts';
import { synthesizeLine } from '../../../src-core/synthetic/line.ts';
import { createRandom } from '../../../src-core/synthetic/random.ts';
import { TWO_LAYER_LINE } from '../../support/analysed-sets.ts';
import { horizonsOf, isWithin, missesOf, rms, truthOf, WITHOUT_HELP } from '../../support/line-trials.ts';

const [UPPER, LOWER] = TWO_LAYER_LINE.layers;
const lineWith = (changes) => synthesizeLine({ ...TWO_LAYER_LINE, ...changes });
const flat = (timeMs, name = `${timeMs}`) => ({ name, picks: [[0, timeMs]] });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const isRight = (result, model = TWO_LAYER_LINE) => isWithin(missesOf(result, truthOf(model)), WITHOUT_HELP);

describe('finding layers', () => {
  it.each([0, 0.05, 0.3])('gives isotropic rock one unresolved layer with a bound, at noise %f', (noiseRms) => {
    const { layers } = analyzeLine(
      lineWith({ noiseRms, layers: [UPPER, LOWER].map((one) => ({ ...one, delayMs: 0 })) }),
    );
    expect(layers).toMatchObject([{ resolved: false, angleDeg: null, angleErrorDeg: null, anisotropyPercent: null }]);
    expect(layers[0].byCdp.every(({ angleDeg }) => angleDeg === null)).toBe(true);
    expect(layers[0].delayBoundMs).toBeLessThan(0.1 + 15 * noiseRms);
    expect(Math.abs(layers[0].bottom - 1000)).toBeLessThan(20);
  });

  it('sees a turn of 90 degrees in the falling delay', () => {
    const model = { ...TWO_LAYER_LINE, layers: [UPPER, { ...LOWER, angleDeg: 120 }] };
    expect(isRight(analyzeLine(synthesizeLine(model)), model)).toBe(true);
  });

  it('makes no boundary where only the rate of delay changes', () => {
    const { layers } = analyzeLine(
      lineWith({
        layers: [
          { ...UPPER, delayMs: 14 },
          { ...LOWER, angleDeg: 30, delayMs: 3 },
        ],
      }),
    );
    expect(layers).toHaveLength(1);
    expect(layers[0].delayMs).toBeCloseTo(17, 0);
  });

  it('brackets a change that no reflection marks', () => {
    const { layers } = analyzeLine(lineWith({ layers: [{ ...UPPER, bottomMs: 500, bottomStrength: 0 }, LOWER] }));
    expect(layers).toHaveLength(2);
    expect(layers[0].bottomRange[0]).toBeLessThan(500);
    expect(layers[0].bottomRange[1]).toBeGreaterThan(500);
  });

  it('follows a bottom through 200 ms of relief', () => {
    const dipping = (timeMs) => (cdp) => timeMs + 4 * (cdp - 101);
    const model = {
      ...TWO_LAYER_LINE,
      layers: [
        { ...UPPER, bottomMs: dipping(450) },
        { ...LOWER, bottomMs: dipping(1000) },
      ],
    };
    expect(isRight(analyzeLine(synthesizeLine(model)), model)).toBe(true);
  });

  it('warns when the slow wave is too weak for the layers below to be trusted', () => {
    const { warnings } = analyzeLine(lineWith({ layers: [{ ...UPPER, slowAmplitude: 0.6 }, LOWER] }));
    expect(warnings.find(({ code }) => code === 'unequal-waves').message).toMatch(/has 0\.[56]\d times/);
  });

  it('stops at the most layers allowed, and says so', () => {
    const result = analyzeLine(lineWith({}), { maxLayers: 1 });
    expect(result.layers.map(({ angleDeg }) => Math.round(angleDeg))).toEqual([30]);
    expect(codesOf(result)).toEqual(['layer-limit']);
  });

  it('gives anisotropy as the delay over the slow interval time', () => {
    const { layers } = analyzeLine(lineWith({ layers: [{ ...UPPER, bottomMs: 500, delayMs: 12 }, LOWER] }));
    expect(layers[0].anisotropyPercent).toBeCloseTo((100 * 12) / 512, 1);
    expect(layers[1].anisotropyPercent).toBeCloseTo((100 * 9) / 509, 1);
  });
});

describe('along the line', () => {
  it('follows an angle that turns by 70 degrees, through 180', () => {
    const angleDeg = (cdp) => 150 + 0.7 * (cdp - 101);
    const { layers } = analyzeLine(lineWith({ cdpCount: 100, layers: [{ ...UPPER, angleDeg }, LOWER] }));
    expect(layers).toHaveLength(2);
    expect(rms(layers[0].byCdp.map((at) => turnDegrees(angleDeg(at.cdp), at.angleDeg)))).toBeLessThan(0.5);
    expect(rms(layers[1].byCdp.map((at) => at.angleDeg - 75))).toBeLessThan(1.5);
  });

  it('smooths as much as the user asks', () => {
    const delayMs = (cdp) => (cdp < 126 ? 10 : 14);
    const survey = lineWith({ noiseRms: 0.01, layers: [{ ...UPPER, delayMs }] });
    const missWith = (smoothingCdps) =>
      rms(analyzeLine(survey, { smoothingCdps }).layers[0].byCdp.map((at) => at.delayMs - delayMs(at.cdp)));
    expect(missWith(1)).toBeLessThan(0.2);
    expect(missWith(25)).toBeGreaterThan(0.6);
    const angleCount = (options) => new Set(analyzeLine(survey, options).layers[0].byCdp.map((at) => at.angleDeg)).size;
    expect([angleCount({}), angleCount({ angleSmoothingCdps: 1 })]).toEqual([1, 50]);
  });
});

describe('given horizons', () => {
  it('keeps them exactly, in any order', () => {
    const horizons = horizonsOf(truthOf(TWO_LAYER_LINE));
    const { layers } = analyzeLine(lineWith({}), { horizons: horizons.toReversed() });
    expect(layers.map(({ byCdp }) => byCdp.map((at) => [at.cdp, at.bottomMs]))).toEqual(
      horizons.map(({ picks }) => picks),
    );
    expect(layers.map(({ bottomRange }) => bottomRange)).toEqual([null, null]);
  });

  it('leaves an isotropic layer between two others unresolved', () => {
    const model = { ...TWO_LAYER_LINE, layers: [UPPER, { ...LOWER, delayMs: 0 }, { ...LOWER, bottomMs: 1400 }] };
    const { layers } = analyzeLine(synthesizeLine(model), { horizons: horizonsOf(truthOf(model)) });
    expect(layers.map(({ angleDeg }) => angleDeg && Math.round(angleDeg))).toEqual([30, null, 75]);
  });

  it('warns of one that hides a change, and of one that lies on no reflection', () => {
    expect(codesOf(analyzeLine(lineWith({}), { horizons: [flat(1000)] }))).toEqual(['poor-fit']);
    expect(codesOf(analyzeLine(lineWith({ layers: [UPPER] }), { horizons: [flat(700)] }))).toEqual(['weak-bottom']);
  });

  it.each([
    ['horizon-outside-data', [flat(0.5)]],
    ['horizon-outside-data', [flat(9000)]],
    [
      'horizons-cross',
      [
        flat(500),
        {
          name: 'steep',
          picks: [
            [101, 400],
            [150, 900],
          ],
        },
      ],
    ],
  ])('refuses with %s', (code, horizons) => {
    expect(() => analyzeLine(lineWith({}), { horizons })).toThrow(expect.objectContaining({ code }));
  });
});

describe('awkward input', () => {
  it('says what it needs of prestack and 3D data', () => {
    expect(() => analyzeLine(lineWith({ cdpCount: 3, offsetsM: [0, 200] }))).toThrow(
      /prestack.*stack the near offsets/,
    );
    const survey = lineWith({ cdpCount: 3 });
    const stations = survey.stations.flatMap((station) => [station, station]);
    expect(() => analyzeLine({ ...survey, stations })).toThrow(/From a 3D volume, select one line/);
  });

  it('keeps out dead stations and NaN samples, and reports them', () => {
    const survey = lineWith({});
    for (const station of survey.stations.slice(20, 26)) station.dead = true;
    survey.stations[3].traces[1][200] = NaN;
    const result = analyzeSurvey({ ...survey, stations: survey.stations.toReversed() }, { mode: 'reflection' });
    expect(result).toMatchObject({ stationsUsed: 43, stationsRejected: 7 });
    expect(codesOf(result)).toEqual(['dead-stations', 'non-finite-samples']);
    expect(isRight(result)).toBe(true);
  });

  it.each([1e-20, 1e20])('does not mind amplitudes of %d, a bias, or traces that start at different times', (scale) => {
    const survey = lineWith({});
    const stations = survey.stations.map((station, index) => {
      const skipped = 10 * (index % 3);
      const traces = station.traces.map((trace) =>
        trace.slice(skipped, skipped + 600).map((value) => scale * (value + 2)),
      );
      return { ...station, startS: skipped * survey.intervalS, traces };
    });
    expect(isRight(analyzeLine({ ...survey, sampleCount: 600, stations }))).toBe(true);
  });

  it('finds no false layers in noisy data whose 12 and 21 were averaged', () => {
    const survey = lineWith({ noiseRms: 0.05 });
    for (const { traces } of survey.stations) {
      traces[1].set(traces[1].map((value, at) => (value + traces[2][at]) / 2));
      traces[2].set(traces[1]);
    }
    expect(isRight(analyzeLine(survey))).toBe(true);
  });

  it.each([1, 2, 6])('measures a line of %i CDPs', (cdpCount) => {
    const { layers } = analyzeLine(lineWith({ cdpCount, noiseRms: 0.01 }));
    expect(layers.map(({ angleDeg }) => Math.round(angleDeg / 5) * 5)).toEqual([30, 75]);
  });

  it('gives a valid result, with nothing resolved, for noise, constants and lone spikes of any size', () => {
    for (const seed of range(60)) {
      const random = createRandom(seed);
      const sampleCount = random.integer(32, 400);
      const sampleAt = [() => random.normal(), () => 3, (_, at) => Number(at === seed % 32)][seed % 3];
      const stations = range(random.integer(1, 25)).map((position) => ({
        position,
        startS: 0,
        traces: range(4).map((component) =>
          Float32Array.from({ length: sampleCount }, sampleAt).map((value) =>
            seed % 3 === 2 && component % 3 ? 0 : value,
          ),
        ),
      }));
      const options =
        seed % 2 ? {} : { windowMs: 10 ** random.between(-1, 5), maxDelayMs: 10 ** random.between(-1, 5) };
      const { layers } = analysisResultSchema.parse(analyzeLine({ intervalS: 0.002, sampleCount, stations }, options));
      expect(
        layers.map(({ resolved }) => resolved),
        `seed ${seed}`,
      ).toEqual([false]);
    }
  });
});

describe('progress', () => {
  it('rises to the end, and cancelling stops it', () => {
    const fractions = [];
    analyzeLine(lineWith({}), {}, { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
    const checkCancelled = () => {
      throw cancelledError();
    };
    expect(() => analyzeLine(lineWith({}), {}, { checkCancelled })).toThrow(/cancelled/);
  });
});
