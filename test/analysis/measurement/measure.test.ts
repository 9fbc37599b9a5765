import { describe, expect, it } from 'vitest';
import { measureAlong, measureSplitting } from '../../../src-core/analysis/measurement/measure.ts';
import { energyAgainstAngle } from '../../../src-core/analysis/measurement/moments.ts';
import { gateOf } from '../../../src-core/analysis/measurement/window.ts';
import { turnDegrees } from '../../../src-core/model/angles.ts';
import { synthesizeLine } from '../../../src-core/synthetic/line.ts';
import { synthesizeVsp } from '../../../src-core/synthetic/vsp.ts';
import { rms } from '../../support/line-trials.ts';

const WINDOW = { kind: 'fixed', fromMs: 100, toMs: 320 };

/** `count` recordings of one arrival at 200 ms. */
function repeats(layer, count = 1, recording = {}) {
  const well = {
    depthsM: Array(count).fill(200),
    surfaceVelocity: 1000,
    velocityGradient: 0,
    sampleCount: 200,
    peakHz: 20,
  };
  return synthesizeVsp({ ...well, layers: [{ bottomM: 200, ...layer }], ...recording });
}
const measureOne = (layer, recording = {}, options = {}) =>
  measureAlong(repeats(layer, 1, recording), WINDOW, options)[0];

describe('without noise', () => {
  it.each([0, 10, 30, 45, 60, 90, 120, 135, 179])(
    'finds a fast direction of %d degrees, and a delay between samples',
    (angleDeg) => {
      const found = measureOne({ angleDeg, delayMs: 7.3 });
      expect(turnDegrees(angleDeg, found.angleDeg)).toBeCloseTo(0, 3);
      expect(found.delayMs).toBeCloseTo(7.3, 2);
      expect(found.residual).toBeLessThan(1e-9);
    },
  );

  it('tells fast from slow by time, even when the slow wave is the stronger', () => {
    expect(measureOne({ angleDeg: 120, delayMs: 12, slowAmplitude: 1.5 }).angleDeg).toBeCloseTo(120, 2);
  });

  it('mirrors the angle when 12 and 21 are negated', () => {
    const faults = { source2Polarity: -1, receiver2Polarity: -1 };
    expect(measureOne({ angleDeg: 30, delayMs: 12 }, { faults }).angleDeg).toBeCloseTo(150, 2);
  });

  it('holds with seven samples to a period, and with a delay of more than a period', () => {
    const found = measureOne({ angleDeg: 30, delayMs: 41 }, { intervalMs: 4, peakHz: 35 });
    expect(Math.abs(found.delayMs - 41)).toBeLessThan(0.05);
  });

  it('puts the squared sine of a turn of the geophones into the asymmetry', () => {
    const found = measureOne({ angleDeg: 0, delayMs: 0 }, { faults: { geophoneAngleDeg: 20 } });
    expect(found.asymmetry).toBeCloseTo(Math.sin((20 * Math.PI) / 180) ** 2, 5);
    expect(found).toMatchObject({ resolved: false, angleDeg: null });
  });

  it('gives no angle for a delay beyond the search', () => {
    const found = measureOne({ angleDeg: 30, delayMs: 14 }, {}, { maxDelayMs: 10 });
    expect(found).toMatchObject({ resolved: false, ambiguous: true });
  });

  it('gives the off-diagonal energy at every angle', () => {
    // The two waves do not overlap, so midway between the axes half of the energy is off the diagonal.
    const energy = energyAgainstAngle(measureOne({ angleDeg: 30, delayMs: 80 }, { peakHz: 40 }).moments);
    expect([30, 75, 120, 165].map((angleDeg) => +energy[angleDeg].toFixed(3))).toEqual([0, 0.5, 0, 0.5]);
  });
});

describe('with noise', () => {
  it.each([
    { delayMs: 10, noiseRms: 0.05, neighbours: 0 },
    { delayMs: 4, noiseRms: 0.05, neighbours: 0 },
    { delayMs: 10, noiseRms: 0.2, neighbours: 3 },
  ])('states errors that match its misses: %o', ({ delayMs, noiseRms, neighbours }) => {
    const found = measureAlong(repeats({ angleDeg: 130, delayMs }, 400, { noiseRms }), WINDOW, { neighbours });
    const resolved = found.filter((one) => one.resolved);
    expect(resolved.length).toBeGreaterThan(370);
    const ratios = [
      rms(resolved.map((one) => turnDegrees(130, one.angleDeg) / one.angleErrorDeg)),
      rms(resolved.map((one) => (one.delayMs - delayMs) / one.delayErrorMs)),
    ];
    for (const ratio of ratios) expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(1.35));
  });

  it('states the scatter of the residual and of the asymmetry', () => {
    const found = measureAlong(repeats({ angleDeg: 130, delayMs: 10 }, 300, { noiseRms: 0.05 }), WINDOW);
    for (const key of ['residual', 'asymmetry']) {
      const mean = found.reduce((total, one) => total + one[key], 0) / found.length;
      const ratio = rms(found.map((one) => one[key] - mean)) / rms(found.map((one) => one[`${key}Error`]));
      expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(1.4));
    }
  });

  it.each([1, 0])('resolves next to nothing in unsplit waves of amplitude %d, and gives a bound', (amplitude) => {
    const found = measureAlong(
      repeats({ angleDeg: 0, delayMs: 0 }, 300, { noiseRms: 0.05, amplitudeAt: () => amplitude }),
      WINDOW,
    );
    const unresolved = found.filter((one) => !one.resolved);
    expect(unresolved.length).toBeGreaterThanOrEqual(297);
    expect(unresolved.every((one) => one.angleDeg === null && one.delayBoundMs > 0)).toBe(true);
  });

  it('resolves by pooling what one station cannot, whose bound holds the truth', () => {
    const survey = repeats({ angleDeg: 130, delayMs: 1.5 }, 61, { noiseRms: 0.05 });
    const alone = measureAlong(survey, WINDOW).filter((one) => !one.resolved);
    expect(alone.length).toBeGreaterThan(40);
    expect(alone.filter((one) => one.delayBoundMs > 1.5).length).toBeGreaterThan(0.85 * alone.length);
    const pooled = measureSplitting(
      survey.stations.map((station) => gateOf(station, WINDOW, 0.002)),
      0.002,
    );
    expect(Math.abs(pooled.angleDeg - 130)).toBeLessThan(4);
    expect(Math.abs(pooled.delayMs - 1.5)).toBeLessThan(0.2);
  });
});

describe('windows', () => {
  it('follow a horizon', () => {
    const layers = [{ bottomMs: (cdp) => 20 * (cdp - 90), angleDeg: 75, delayMs: (cdp) => cdp - 95 }];
    const window = {
      kind: 'following',
      picks: [
        [101, 220],
        [120, 600],
      ],
      beforeMs: 50,
      afterMs: 70,
    };
    const found = measureAlong(synthesizeLine({ layers, cdpCount: 20, reflectorsPerSecond: 0 }), window);
    found.forEach((one, index) => expect(one.delayMs).toBeCloseTo(6 + index, 1));
  });

  it('leave out dead stations, those that are not finite, and those that they miss', () => {
    const { stations } = repeats({ angleDeg: 30, delayMs: 10 }, 4);
    stations[0].dead = true;
    stations[1].traces[2][100] = NaN;
    stations[2].startS = 5;
    const gates = stations.map((station) => gateOf(station, WINDOW, 0.002));
    expect(measureSplitting(gates, 0.002)).toMatchObject({ stationsUsed: 1, delayMs: expect.closeTo(10, 2) });
    const nothing = measureSplitting(gates.slice(0, 3), 0.002);
    expect(nothing).toMatchObject({ stationsUsed: 0, resolved: false, delayBoundMs: 60 });
    expect(JSON.parse(JSON.stringify(nothing))).toEqual(nothing);
  });
});
