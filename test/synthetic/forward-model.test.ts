import { describe, expect, it } from 'vitest';
import { turnDegrees } from '../../src-core/model/angles.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { randomVspModel } from '../../src-core/synthetic/random-models.ts';
import { synthesizeVsp } from '../../src-core/synthetic/vsp.ts';
import { largestDifference, ricker } from '../support/hand-made-files.ts';
import { rms } from '../support/line-trials.ts';

const SAMPLES = 300;
const UNIFORM = { surfaceVelocity: 1000, velocityGradient: 0, sampleCount: SAMPLES };

/** The sum of 25 Hz Ricker wavelets, each `[time in ms, amplitude]`. */
function wavelets(...events) {
  const each = events.map(([timeMs, amplitude]) => ricker(timeMs, SAMPLES, amplitude));
  return each[0].map((_, at) => each.reduce((total, samples) => total + samples[at], 0));
}

function expectTraces({ traces }, expected) {
  traces.forEach((trace, component) => expect(largestDifference(trace, expected[component])).toBeLessThan(1e-4));
}

describe('a made VSP', () => {
  it('has a fast and a slow wave, with the delay that has built up by each depth', () => {
    const layers = [{ bottomM: 400, angleDeg: 30, delayMs: 14.6 }];
    const [station] = synthesizeVsp({ ...UNIFORM, layers, depthsM: [200] }).stations;
    const mixed = wavelets([200, Math.sqrt(3) / 4], [207.3, -Math.sqrt(3) / 4]);
    expectTraces(station, [wavelets([200, 0.75], [207.3, 0.25]), mixed, mixed, wavelets([200, 0.25], [207.3, 0.75])]);
  });

  it('meets the top layer first, so that the slow source is the late one', () => {
    const layers = [
      { bottomM: 100, angleDeg: 0, delayMs: 50 },
      { bottomM: 200, angleDeg: 45, delayMs: 20 },
    ];
    const [station] = synthesizeVsp({ ...UNIFORM, layers, depthsM: [200] }).stations;
    const split = (timeMs, sign) => wavelets([timeMs, 0.5], [timeMs + 20, 0.5 * sign]);
    expectTraces(station, [split(200, 1), split(200, -1), split(250, -1), split(250, 1)]);
  });

  it('sends an upgoing wave back through the layer, and adds multiples', () => {
    const model = { ...UNIFORM, layers: [{ bottomM: 200, angleDeg: 0, delayMs: 10 }], depthsM: [100] };
    const extras = { reflectors: [{ depthM: 200, strength: -0.5 }], multiples: [{ lagMs: 80, strength: 0.2 }] };
    const [station] = synthesizeVsp({ ...model, ...extras }).stations;
    const wave = (downMs, upMs) => wavelets([downMs, 1], [downMs + 80, 0.2], [upMs, -0.5], [upMs + 80, -0.1]);
    expectTraces(station, [wave(100, 300), wavelets([0, 0]), wavelets([0, 0]), wave(105, 315)]);
  });

  it('applies each fault to its own source or geophone', () => {
    const faults = { source2Gain: 0.5, source2DelayMs: 3, geophoneAngleDeg: 30, receiver2Polarity: -1 };
    const layers = [{ bottomM: 200, angleDeg: 0, delayMs: 0 }];
    const [station] = synthesizeVsp({ ...UNIFORM, layers, depthsM: [200], faults }).stations;
    const cosine = Math.sqrt(3) / 2;
    const events = [
      [200, cosine],
      [200, 0.5],
      [203, 0.25],
      [203, -cosine / 2],
    ];
    expectTraces(
      station,
      events.map((event) => wavelets(event)),
    );
  });

  it('has noise of the stated size, which repeats with its seed', () => {
    const model = { layers: [{ bottomM: 900, angleDeg: 0, delayMs: 0 }], noiseRms: 0.05 };
    const noise = (seed) => synthesizeVsp({ ...model, seed }).stations.flatMap(({ traces }) => [...traces[1]]);
    expect(rms(noise(1))).toBeCloseTo(0.05, 2);
    expect(largestDifference(noise(1), noise(1))).toBe(0);
    expect(largestDifference(noise(1), noise(2))).toBeGreaterThan(0.1);
  });

  it('is drawn at random within the conditions of the accuracy figures', () => {
    const models = Array.from({ length: 100 }, (_, seed) => randomVspModel(seed));
    const turns = models.flatMap(({ layers }) =>
      layers.slice(1).map(({ angleDeg }, above) => Math.abs(turnDegrees(layers[above].angleDeg, angleDeg))),
    );
    expect(new Set(models.map(({ layers }) => layers.length))).toEqual(new Set([1, 2, 3, 4]));
    expect(Math.min(...turns)).toBeGreaterThanOrEqual(25);
    expect(Math.min(...models.flatMap(({ layers }) => layers.map(({ delayMs }) => delayMs)))).toBeGreaterThanOrEqual(7);
  });
});

describe('a made line', () => {
  const BARE = { cdpCount: 1, sampleCount: SAMPLES, reflectorsPerSecond: 0 };

  it('delays 22 by the whole of the top layer and 12 and 21 by half', () => {
    const layers = [
      { bottomMs: 100, angleDeg: 0, delayMs: 40, bottomStrength: 0 },
      { bottomMs: 300, angleDeg: 45, delayMs: 12 },
    ];
    const split = (timeMs, sign) => wavelets([timeMs, 0.5], [timeMs + 12, 0.5 * sign]);
    expectTraces(synthesizeLine({ ...BARE, layers }).stations[0], [
      split(300, 1),
      split(320, -1),
      split(320, -1),
      split(340, 1),
    ]);
  });

  it('has hyperbolic moveout in its gathers, and values that vary by CDP', () => {
    const layers = [{ bottomMs: (cdp) => 3 * cdp, angleDeg: 90, delayMs: 8 }];
    const { stations } = synthesizeLine({
      ...BARE,
      layers,
      firstCdp: 100,
      offsetsM: [0, 400],
      stackingVelocityAt: () => 1000,
    });
    expect(stations.map(({ position, offsetM }) => [position, offsetM])).toEqual([
      [100, 0],
      [100, 400],
    ]);
    expectTraces(stations[1], [wavelets([508, 1]), wavelets([0, 0]), wavelets([0, 0]), wavelets([500, 1])]);
  });
});
