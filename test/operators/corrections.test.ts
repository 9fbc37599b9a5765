import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../support/commands.ts';
import { largestDifference, ricker, writeSet } from '../support/hand-made-files.ts';
import { readStations } from '../support/jobs.ts';
import { refusalOf } from '../support/tables.ts';

/** One station at each depth, whose samples are `samplesOf(component, station)`. */
function setOf(depthsM, samplesOf = (component) => [component + 1], wordsOf = () => ({})) {
  const tracesOf = (component) =>
    depthsM.map((depthM, index) => ({
      samples: samplesOf(component, index),
      gelev: -depthM,
      ...wordsOf(component, index),
    }));
  return { files: writeSet(join(temporaryFolder(), 'in'), tracesOf) };
}

const firstSamples = (...args) =>
  readStations(...args).map((station) => station.map(([value]) => +value.toFixed(4) + 0));

describe('gain', () => {
  it('divides the row of source 2 and the column of geophone 2', () => {
    expect(firstSamples(setOf([100]), [{ gain: { source2: 0.5, receiver2: 4 } }])).toEqual([[1, 0.5, 6, 2]]);
  });

  it.each([{}, { source2: 0 }, { source2: -1 }])('refuses %o', (gain) => {
    expect(refusalOf(() => readStations(setOf([100]), [{ gain }])).code).toBe('usage');
  });
});

describe('static', () => {
  it('advances 21 and 22 only', () => {
    const input = setOf([100], (component) => ricker(component < 2 ? 200 : 203.3));
    const [station] = readStations(input, [{ static: { source2Ms: 3.3 } }]);
    for (const trace of station) expect(largestDifference(trace, ricker(200))).toBeLessThan(1e-3);
  });

  it('refuses a delay that would empty the traces', () => {
    expect(refusalOf(() => readStations(setOf([100]), [{ static: { source2Ms: 2000 } }])).message).toMatch(
      /longer than/,
    );
  });
});

describe('polarity', () => {
  it.each([
    ['source-1', [-1, -2, 3, 4]],
    ['source-2', [1, 2, -3, -4]],
    ['receiver-1', [-1, 2, -3, 4]],
    ['receiver-2', [1, -2, 3, -4]],
  ])('reverses %s', (reverse, expected) => {
    expect(firstSamples(setOf([100]), [{ polarity: { reverse } }])).toEqual([expected]);
  });

  it('keeps to its depths, ends included, and refuses depths outside the well', () => {
    const input = setOf([100, 120, 140, 160]);
    const within = (depths) => firstSamples(input, [{ polarity: { reverse: 'source-1', depths } }]).map(([d11]) => d11);
    expect(within([[120, 140]])).toEqual([1, -1, -1, 1]);
    expect(refusalOf(() => within([[900, 950]])).code).toBe('picks-outside-data');
  });
});

describe('orient', () => {
  /** What geophones turned by the angle record of unsplit waves. */
  const turned = (angleDeg) => {
    const [c, s] = [Math.cos((angleDeg * Math.PI) / 180), Math.sin((angleDeg * Math.PI) / 180)];
    return [c, -s, s, c];
  };

  it('undoes each turn, keeps polarity past 180 degrees, and interpolates through north', () => {
    const input = setOf([100, 120, 140, 160], (component, level) => [turned([200, 350, 0, 10][level])[component]]);
    const table = {
      along: 'depth',
      points: [
        [100, 200],
        [120, 350],
        [160, 10],
      ],
    };
    expect(firstSamples(input, [{ orient: { table } }])).toEqual(Array(4).fill([1, 0, 0, 1]));
  });

  it('turns the receivers alone', () => {
    expect(firstSamples(setOf([100]), [{ orient: { angleDeg: 90 } }])).toEqual([[-2, 1, -4, 3]]);
  });
});

describe('subtract-shots', () => {
  const shot = (signs) => (component, index) => [100 + signs[index] * (component + 1)];
  const subtract = (input, parameters = {}, ...rest) =>
    firstSamples(input, [{ 'subtract-shots': parameters }], ...rest);

  it('keeps what changes sign and cancels what does not', () => {
    expect(subtract(setOf([100, 100, 120, 120], shot([1, -1, 2, -2])))).toEqual([
      [1, 2, 3, 4],
      [2, 4, 6, 8],
    ]);
  });

  it('pairs shots of several traces, for any range and batch size', () => {
    const signs = [1, 2, 3, -1, -2, -3, 4, 5, 6, -4, -5, -6];
    const input = setOf(
      signs.map((sign) => 100 * Math.abs(sign)),
      shot(signs),
    );
    for (const batchCapacity of [1, 2, 16]) {
      expect(subtract(input, { tracesPerShot: 3 }, { first: 1 }, { batchCapacity }).map(([d11]) => d11)).toEqual([
        2, 3, 4, 5, 6,
      ]);
    }
  });

  it('kills a pair that has a dead trace', () => {
    const input = setOf([100, 100], shot([1, -1]), (component, index) => ({
      trid: component === 2 && index === 1 ? 2 : 1,
    }));
    expect(subtract(input)).toEqual([[0, 0, 0, 0]]);
  });

  it.each([[[100, 100, 120]], [[100, 120]]])('refuses the levels %j', (depthsM) => {
    expect(refusalOf(() => subtract(setOf(depthsM))).code).toBe('unpaired-shots');
  });
});
