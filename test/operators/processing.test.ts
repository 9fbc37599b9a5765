import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { withPipeline } from '../../src-core/engine/executor/pipeline.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { readHeaderColumns, scaledReader } from '../../src-core/model/header-values.ts';
import { createRandom } from '../../src-core/synthetic/random.ts';
import { shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { asSteps, messagesOf, readStations, runSteps } from '../support/jobs.ts';
import { largestDifference } from '../support/old-arithmetic.ts';

const INTERVAL_S = 0.004;
const random = createRandom(14);

let folder;
beforeEach(() => {
  folder = temporaryFolder();
});

/** Each station is `{ samples, ...headers }`, with one list of samples or four. The result is named `in`. */
function write(stations) {
  const components = stations.map(({ samples }) => (typeof samples[0] === 'number' ? [samples] : samples));
  const files = (components[0].length === 1 ? ['in'] : ['in.11', 'in.12', 'in.21', 'in.22']).map((name) =>
    join(folder, name),
  );
  const station = (index) => ({
    headers: Object.fromEntries(Object.entries(stations[index]).filter(([name]) => name !== 'samples')),
    samples: components[index],
  });
  writeTraces(
    { files, format: 'su' },
    { traceCount: stations.length, sampleCount: components[0][0].length, intervalS: INTERVAL_S, station },
  );
  return { files };
}

const tracesOf = (input, step) => readStations(input, [step]).map(([samples]) => samples);
const columnOf = (input, step, key) =>
  withPipeline(input, asSteps([step]), ({ source }) => [
    ...readHeaderColumns(source, [scaledReader(source.info.components[0].layout, key)])[0],
  ]);
const sampled = (count, valueAt) => Array.from({ length: count }, (_, i) => valueAt(i * INTERVAL_S));
const ricker = (timeS, peakHz = 20) =>
  (1 - 2 * (Math.PI * peakHz * timeS) ** 2) * Math.exp(-((Math.PI * peakHz * timeS) ** 2));

function noisyGathers(componentCount) {
  const cdps = [1, 2, 2, 2, 2, 2, 2, 2, 3, 3, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5, 6];
  return cdps.map((cdp, index) => ({
    ...{ cdp, tracl: index + 1, offset: random.integer(-150, 150), trid: index % 7 === 4 ? 2 : 1 },
    samples: Array.from({ length: componentCount }, () => sampled(45, () => random.normal())),
  }));
}

const CURVE = [
  [1, 10],
  [24, 75],
];
const SAMPLE_STEPS = [
  {
    mute: {
      curve: [
        [0, 10],
        [150, 80],
      ],
    },
  },
  {
    nmo: {
      velocities: [
        [0, 1500],
        [200, 2500],
      ],
    },
  },
  {
    stack: {
      maxOffset: 120,
      curve: [
        [0, 0],
        [150, 60],
      ],
      taperSamples: 4,
    },
  },
  { median: { keep: true, curve: CURVE, gatherKeys: ['cdp'] } },
  { median: { subtract: true, width: 7, onePanel: true } },
  { median: { subtract: true, mix: [1, 2, 4], curve: CURVE, gatherKeys: ['cdp'] } },
  { bandpass: { lowHz: 10, highHz: 60 } },
];
const HEADER_STEPS = [{ number: { word: 'cdp' } }, { 'header-math': { word: 'fldr', expression: 'cdp*offset' } }];
const SORT = { sort: { keys: ['offset'], descending: ['offset'] } };

describe('every processing step', () => {
  it.each(SAMPLE_STEPS)('commutes with rotation: %j', (step) => {
    const input = write(noisyGathers(4));
    const rotate = { rotate: { angleDeg: 37 } };
    const [before, after] = [
      [rotate, step],
      [step, rotate],
    ].map((steps) => readStations(input, steps).flat());
    expect(largestDifference(before, after)).toBeLessThan(1e-5);
    expect(after).not.toEqual(readStations(input, [rotate]).flat());
  });

  it.each([...SAMPLE_STEPS, ...HEADER_STEPS, SORT])('gives the same for ranges read in any order: %j', (step) => {
    const input = write(noisyGathers(4));
    const snapshot = (batch, trace) => batch.blocks.map((block) => block.records(trace, 1).join());
    const stationsFrom = (source, first, count) => {
      const batch = source.read(first, count);
      return Array.from({ length: batch.count }, (_, trace) => snapshot(batch, trace));
    };
    const whole = withPipeline(input, asSteps([step]), ({ source }) => {
      const stations = [];
      while (stations.length < source.info.traceCount)
        stations.push(...stationsFrom(source, stations.length, Infinity));
      return stations;
    });
    const readAtRandom = ({ source }) => {
      for (let trial = 0; trial < 25; trial++) {
        source.readHeaders(random.integer(0, whole.length - 1), 2);
        const first = random.integer(0, whole.length);
        const stations = stationsFrom(source, first, random.integer(1, 5));
        expect(stations).toEqual(whole.slice(first, first + Math.max(1, stations.length)));
      }
    };
    withPipeline(input, asSteps([step]), readAtRandom, { batchCapacity: 3 });
  });

  it('gives the same bytes and counts on one thread, on two, and on a pipe', async () => {
    write(noisyGathers(1));
    const steps = [HEADER_STEPS[1], { number: {} }, ...SAMPLE_STEPS.toReversed()];
    const one = await runSteps(folder, 'in', 'one', steps, { threads: 1 });
    const two = await runSteps(folder, 'in', 'two', steps, { threads: 2, batchCapacity: 2 });
    const recipe = { shearstripRecipe: 1, input: { files: ['-'] }, steps: asSteps(steps), output: { files: ['-'] } };
    writeFileSync(join(folder, 'recipe.json'), JSON.stringify(recipe));
    const piped = succeed(
      shearstrip(['run', join(folder, 'recipe.json')], { input: readFileSync(join(folder, 'in')) }),
    );
    for (const bytes of [readFileSync(join(folder, 'two')), piped.bytes])
      expect(bytes).toEqual(readFileSync(join(folder, 'one')));
    expect(messagesOf(two)).toBe(messagesOf(one));
  });
});

describe('mute', () => {
  it('uses the absolute offset unless the curve has a negative one', () => {
    const input = write([-100, 100].map((offset) => ({ offset, samples: [1, 1, 1] })));
    const muted = (curve) => tracesOf(input, { mute: { curve, taperSamples: 0 } });
    expect(
      muted([
        [0, 0],
        [100, 8],
      ]),
    ).toEqual([
      [0, 0, 1],
      [0, 0, 1],
    ]);
    expect(
      muted([
        [-100, 4],
        [100, 8],
      ]),
    ).toEqual([
      [0, 1, 1],
      [0, 0, 1],
    ]);
  });

  it("counts time from each trace's own start", () => {
    const input = write([0, 4].map((delrt) => ({ delrt, samples: [1, 1, 1] })));
    expect(tracesOf(input, { mute: { curve: [[0, 8]], taperSamples: 0 } })).toEqual([
      [0, 0, 1],
      [0, 1, 1],
    ]);
  });
});

describe('stack', () => {
  it('skips dead and distant traces, sets the fold, and leaves a dead trace for an empty gather', async () => {
    const input = write([
      { cdp: 1, offset: 10, trid: 2, samples: [100] },
      { cdp: 1, offset: -20, samples: [2] },
      { cdp: 1, offset: 30, samples: [4] },
      { cdp: 1, offset: -900, samples: [100] },
      { cdp: 2, offset: 5, samples: [100] },
    ]);
    const step = { stack: { minOffset: 10, maxOffset: 30 } };
    expect(tracesOf(input, step)).toEqual([[3], [0]]);
    expect(['nhs', 'trid', 'offset'].map((key) => columnOf(input, step, key))).toEqual([
      [2, 0],
      [0, 2],
      [-20, 5],
    ]);
    expect(tracesOf(input, { stack: { maxOffset: -1 } })).toEqual([[51], [0]]);
    expect(messagesOf(await runSteps(folder, 'in', 'out', [step]))).toMatch(
      /1 trace marked dead[^]*2 traces outside[^]*1 gather had nothing/,
    );
  });

  it('gives a set one fold, even where one component is silent', () => {
    const input = write([
      {
        samples: [
          [2, 2],
          [0, 0],
          [0, 0],
          [0, 2],
        ],
      },
      {
        samples: [
          [4, 4],
          [4, 4],
          [4, 4],
          [4, 4],
        ],
      },
    ]);
    expect(readStations(input, [{ stack: {} }])).toEqual([
      [
        [3, 3],
        [2, 2],
        [2, 2],
        [2, 3],
      ],
    ]);
  });

  it('warns when nothing is summed', async () => {
    write([1, 2, 1, 2].map((cdp) => ({ cdp, samples: [1] })));
    expect(messagesOf(await runSteps(folder, 'in', 'out', [{ stack: {} }]))).toContain('Sort first');
  });
});

describe('sort and number', () => {
  it('keep ties in order, apply scalars, and count within runs', () => {
    const positions = [
      [1, 30, 1],
      [2, 100, -10],
      [1, 2, 10],
      [2, 10, 1],
      [2, 5, 1],
    ];
    const input = write(positions.map(([cdp, gx, scalco], index) => ({ cdp, gx, scalco, samples: [index] })));
    expect(tracesOf(input, { sort: { keys: ['cdp', 'gx'], descending: ['cdp'] } }).flat()).toEqual([4, 1, 3, 2, 0]);
    expect(columnOf(input, { number: {} }, 'cdpt')).toEqual([1, 1, 1, 1, 2]);
  });
});

describe('nmo', () => {
  it('flattens a hyperbola, leaves zero offset alone, and is undone by its inverse', () => {
    const stations = [0, -300, 600].map((offset) => ({
      offset,
      samples: sampled(250, (t) => ricker(t - Math.hypot(0.6, offset / 1500)) + 0.1),
    }));
    const input = write(stations);
    const velocities = [[0, 1500]];
    const flat = tracesOf(input, { nmo: { velocities } });
    const back = readStations(input, [{ nmo: { velocities } }, { nmo: { velocities, inverse: true } }]).flat();
    expect(largestDifference(flat[0], stations[0].samples)).toBeLessThan(1e-6);
    stations.forEach(({ samples }, index) => {
      expect(flat[index][150]).toBeCloseTo(1.1, 2);
      expect(largestDifference(back[index].slice(140, 220), samples.slice(140, 220))).toBeLessThan(0.01);
    });
  });
});

describe('median', () => {
  const levels = (values, headersOf = () => ({})) =>
    write(values.map((value, index) => ({ samples: [value], ...headersOf(index) })));

  it('follows a horizon to a fraction of a sample, and so separates an event from a spike', () => {
    const event = (cdp) => sampled(100, (t) => ricker(t - 0.1 - 0.0057 * cdp));
    const stations = Array.from({ length: 15 }, (_, cdp) => ({ cdp, samples: event(cdp) }));
    stations[7].samples[80] += 5;
    const input = write(stations);
    const horizon = {
      name: 'event',
      picks: [
        [0, 100],
        [14, 100 + 14 * 5.7],
      ],
    };
    expect(
      largestDifference(
        tracesOf(input, { median: { keep: true, horizon } }),
        stations.map(({ cdp }) => event(cdp)),
      ),
    ).toBeLessThan(0.003);
    expect(tracesOf(input, { median: { subtract: true, horizon } })[7][80]).toBeCloseTo(5, 3);
  });

  it.each(['cdp', 'fldr'])('finds gathers of %s, and stops at their ends', async (key) => {
    const values = [1, 1, 1, 1, 1, 9, 1, 1, 1, 1];
    const input = levels(values, (index) => ({ cdp: index, fldr: index, [key]: Math.sign(index - 5) }));
    expect(tracesOf(input, { median: { keep: true } }).flat()).toEqual(values);
    expect(tracesOf(input, { median: { keep: true, onePanel: true } }).flat()).toEqual(Array(10).fill(1));
    expect(messagesOf(await runSteps(folder, 'in', 'out', [{ median: { keep: true } }]))).toContain(
      `where ${key} changes`,
    );
  });

  it('divides a mix by the sum of its live weights, and passes dead traces through', () => {
    const input = levels([8, 16, 32, 1000, 64], (index) => ({ trid: index === 3 ? 2 : 1 }));
    expect(tracesOf(input, { median: { keep: true, mix: [1, 1, 2] } }).flat()).toEqual([14, 22, 24, 1000, 64]);
  });

  it.each([
    [{}, /either --keep or --subtract/],
    [{ keep: true, subtract: true }, /either --keep or --subtract/],
    [{ keep: true, width: 4 }, /must be odd/],
    [{ keep: true, mix: [1, 1] }, /odd number of weights/],
    [{ keep: true, mix: [1, -2, 1] }, /add up to zero/],
  ])('refuses %j', (parameters, message) => {
    expect(() => tracesOf(levels([1]), { median: parameters })).toThrow(message);
  });
});

describe('bandpass', () => {
  it('keeps the band in phase, halves a corner, and removes what is outside', () => {
    const wave = (hz, t) => Math.cos(2 * Math.PI * hz * t);
    const input = write([{ samples: sampled(1000, (t) => wave(2, t) + wave(25, t) + wave(50, t) + wave(110, t)) }]);
    const [filtered] = tracesOf(input, { bandpass: { lowHz: 10, highHz: 50 } });
    const expected = sampled(1000, (t) => wave(25, t) + wave(50, t) / 2);
    expect(largestDifference(filtered.slice(300, 700), expected.slice(300, 700))).toBeLessThan(0.002);
    expect(() => tracesOf(input, { bandpass: { lowHz: 125 } })).toThrow(/nothing above 125 Hz/);
  });
});
