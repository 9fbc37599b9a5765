import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ViewScheduler } from '../../../src-core/engine/view/scheduler.ts';
import { createRandom } from '../../../src-core/synthetic/random.ts';
import { temporaryFolder } from '../../support/commands.ts';
import { startService } from '../../support/service.ts';
import { splitTraces, writeSet } from '../../support/split-event.ts';

const [STATIONS, SAMPLES] = [40, 200];
const timeMsAt = (station) => 150.3 + station;
const stationAt = (station) => ({
  headers: { cdp: 501 + station, gelev: -1005 * station, scalel: -10 },
  samples: splitTraces([{ timeMs: timeMsAt(station), angleDeg: 120, delayMs: 7.3 }], SAMPLES),
});
const step = (operator, parameters) => ({ operator, parameters });
const floats = ({ bytes }, Type = Float32Array) => new Type(bytes.slice().buffer);
const EVERY_STATION = Array.from({ length: STATIONS }, (_, station) => station);
const WHOLE = {
  stations: { first: 0, count: STATIONS },
  columnStep: 1,
  columns: STATIONS,
  firstSample: 0,
  sampleStep: 1,
  rows: SAMPLES,
  thorough: false,
};

function setUp(station = stationAt) {
  const folder = temporaryFolder();
  const input = writeSet(folder, 'line', STATIONS, station, { text: ['Shot in a test'] });
  const { call } = startService(folder);
  const ask = (method, fields, steps = []) => call(`view:${method}`, { source: { input, steps }, ...fields });
  return { folder, input, call, ask };
}

/** Silence, but for one sample of 11 on each of the stations named. */
const spikes = (amplitudes) => (station) => {
  const samples = [0, 1, 2, 3].map(() => new Float32Array(SAMPLES));
  samples[0][7] = amplitudes[station] ?? 0;
  return { samples };
};

describe('tiles', () => {
  it('hold the samples of any stations exactly, and of a lone file as 11', async () => {
    const { ask, call, input } = setUp();
    const cells = { ...WHOLE, stations: [30, 2], columns: 2, firstSample: 80, rows: 3 };
    const expected = [80, 81, 82].flatMap((sample) =>
      [30, 2].map((station) => stationAt(station).samples.map((trace) => trace[sample])),
    );
    expect([...floats(await ask('tile', cells))]).toEqual(expected.flat());

    const source = { input: { files: [input.files[3]] }, steps: [] };
    expect(await call('view:describe', { source })).toMatchObject({
      componentCount: 1,
      traceCount: STATIONS,
      intervalMs: 2,
    });
    expect([...floats(await call('view:tile', { source, ...cells }))]).toEqual(
      expected.flatMap((cell) => [cell[3], 0, 0, 0]),
    );
  });

  it('show the middle station of a cell at first, every station when thorough, and a rewritten file anew', async () => {
    const { ask, folder } = setUp(spikes({ 1: -9, 8: 2, 39: 4, 20: NaN }));
    const coarse = async (thorough) => {
      const tile = await ask('tile', { ...WHOLE, columnStep: 16, columns: 3, sampleStep: SAMPLES, rows: 1, thorough });
      return [...floats(tile).filter((_, at) => at % 4 === 0), tile.header.nonFinite];
    };
    expect(await coarse(false)).toEqual([2, 0, 4, 0]);
    expect(await coarse(true)).toEqual([-9, 0, 4, 1]);
    writeSet(folder, 'line', STATIONS, spikes({ 17: 6 }));
    expect(await coarse(true)).toEqual([0, 6, 0, 0]);
  });

  it('give a difference, under the gain of the data before', async () => {
    const { ask } = setUp(spikes({ 0: 8, 1: 3 }));
    const killed = [step('kill', { stations: [1] })];
    const row = { ...WHOLE, columns: 2, firstSample: 7, rows: 1, minus: [] };
    expect([...floats(await ask('tile', row, killed))]).toEqual([-8, 0, 0, 0, 0, 0, 0, 0]);
    // One spike in a window of nine samples has an rms of a third of itself.
    expect(floats(await ask('tile', { ...row, agcMs: 16 }, killed))[0]).toBeCloseTo(-3, 5);
    await expect(ask('tile', row, [step('select', { lastTrace: 5 })])).rejects.toMatchObject({
      code: 'not-comparable',
    });
  });

  it('name what is wrong, and the worker carries on', async () => {
    const { ask, input, call } = setUp();
    await expect(ask('tile', { ...WHOLE, stations: [STATIONS] })).rejects.toMatchObject({ code: 'no-such-trace' });
    await expect(ask('tile', { ...WHOLE, rows: 1e9 })).rejects.toMatchObject({ code: 'invalid-input' });
    const elsewhere = { input: writeSet(temporaryFolder(), 'other', 1, stationAt), steps: [] };
    await expect(call('view:describe', { source: elsewhere })).rejects.toMatchObject({ code: 'not-opened' });
    expect(floats(await ask('tile', WHOLE))).toHaveLength(4 * STATIONS * SAMPLES);
    rmSync(input.files[2]);
    await expect(ask('tile', WHOLE)).rejects.toMatchObject({ place: { file: input.files[2] } });
  });
});

describe('the scheduler', () => {
  it('answers what is urgent before earlier background work, and drops what was cancelled', async () => {
    const input = { source: { input: writeSet(temporaryFolder(), 'line', STATIONS, stationAt), steps: [] }, ...WHOLE };
    const replies = [];
    await new Promise((resolve) => {
      const scheduler = new ViewScheduler((reply) => replies.push(reply) === 3 && resolve());
      const add = (id, isBackground, flag) =>
        scheduler.add({ id, method: 'view:tile', input, isBackground, cancelled: Int32Array.of(flag) });
      add(0, true, 1);
      add(1, true, 0);
      add(2, false, 0);
    });
    expect(replies.map(({ id, error }) => [id, error?.code])).toEqual([
      [2, undefined],
      [0, 'cancelled'],
      [1, undefined],
    ]);
  });
});

describe('headers and readouts', () => {
  it('give scaled words, raw words, the text header and raw samples', async () => {
    const { ask } = setUp((station) =>
      station === 5 ? { ...stationAt(5), ...spikes({ 5: Infinity })(5) } : stationAt(station),
    );
    const index = await ask('headers', {
      words: ['CDP', 'depth', 'nonsense'],
      depthWord: 'gelev',
      first: 1,
      count: 2,
      stride: 10,
    });
    expect([...floats(index, Float64Array)]).toEqual([502, 512, 100.5, 1105.5, NaN, NaN]);
    expect(index.header.unknown).toEqual(['nonsense']);

    const [first] = await ask('inspect', { station: 2 });
    expect(first.words).toContainEqual({ name: 'gelev', byte: 41, value: '-2010' });
    expect(first.text.join('\n')).toContain('Shot in a test');

    const range = { station: 5, firstSample: 7, count: 1 };
    expect([...floats(await ask('samples', range))]).toEqual([Infinity, 0, 0, 0]);
    expect((await ask('samples', range, [step('kill', { stations: [6] })])).header.dead).toBe(true);
  });
});

describe('measuring a window', () => {
  const window = { stations: EVERY_STATION, startMs: 80, endMs: 280, maxDelayMs: 40 };

  it('finds the fast direction, not the slow one, and the delay with its sign', async () => {
    const { ask } = setUp();
    const { angleDeg, quietestDeg, offDiagonal } = await ask('measure', window);
    expect(angleDeg).toBeCloseTo(120, 2);
    expect(quietestDeg).toBeCloseTo(30, 2);
    // Off-diagonal energy goes as sin² of twice the miss.
    expect(offDiagonal[120]).toBeCloseTo(0, 6);
    expect(offDiagonal[135] / offDiagonal[165]).toBeCloseTo(0.25, 4);
    expect((await ask('correlate', { ...window, angleDeg: 120 })).best.delayMs).toBeCloseTo(7.3, 1);
    const { best, points } = await ask('correlate', { ...window, angleDeg: 30 });
    expect(best.delayMs).toBeCloseTo(-7.3, 1);
    expect(points.toSorted((a, b) => b[1] - a[1])[0][0]).toBe(-8);
  });

  it('gives no angle for unsplit noisy data, and nothing for a window beyond the traces', async () => {
    const random = createRandom(7);
    const unsplit = splitTraces([{ timeMs: 180, angleDeg: 0, delayMs: 0 }], SAMPLES);
    const { ask } = setUp(() => ({
      samples: unsplit.map((trace) => trace.map((value) => value + 0.05 * random.normal())),
    }));
    expect(await ask('measure', window)).toMatchObject({ angleDeg: null, stationsUsed: STATIONS });
    const beyond = { ...window, startMs: 5000, endMs: 6000 };
    expect(await ask('measure', beyond)).toMatchObject({ angleDeg: null, stationsUsed: 0 });
    expect(await ask('correlate', { ...beyond, angleDeg: 0 })).toEqual({ points: [], best: null });
  });
});

describe('picking', () => {
  it('snaps and tracks on the turned component, and skips a killed station', async () => {
    const { ask } = setUp();
    const steps = [step('kill', { stations: [11] }), step('rotate', { angleDeg: 120 })];
    const snapped = await ask(
      'snap',
      {
        component: '22',
        snap: 'peak',
        picks: [
          [3, 150],
          [10, 165],
        ],
      },
      steps,
    );
    expect(snapped).toEqual([expect.closeTo(timeMsAt(3) + 7.3, 1), null]);
    const tracked = await ask('track', { component: '11', snap: 'peak', stations: EVERY_STATION, seedMs: 155 }, steps);
    expect(tracked).toEqual(
      EVERY_STATION.map((station) => (station === 10 ? null : expect.closeTo(timeMsAt(station), 1))),
    );
  });
});
