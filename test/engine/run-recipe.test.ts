import { linkSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { concatenate } from '../../src-core/engine/traces/concatenate.ts';
import { resolveInput, setPaths } from '../../src-core/engine/traces/input-paths.ts';
import { temporaryFolder } from '../support/commands.ts';
import {
  FOUR,
  parseSegy,
  parseSis,
  ricker,
  segyBytes,
  sisBytes,
  suBytes,
  writeSet,
} from '../support/hand-made-files.ts';
import { filesIn, messagesOf, readStations, runSteps } from '../support/jobs.ts';

const traces = (count, component = 0) =>
  Array.from({ length: count }, (_, index) => ({
    samples: ricker(60 + index + 7 * component, 101, 1 + component),
    cdp: 101 + index,
  }));

function folderWithSet(count = 5, build = segyBytes, options = {}) {
  const folder = temporaryFolder();
  writeSet(join(folder, 'in'), (component) => traces(count, component), build, options);
  return folder;
}

const bytesOf = (folder, root) =>
  Buffer.concat(FOUR.map((component) => readFileSync(join(folder, `${root}.${component}`))));
const INPUTS = FOUR.map((component) => `in.${component}`);
const TURN = [{ rotate: { angleDeg: 30 } }];
const CHAIN = [
  { kill: { stations: [3, 50] } },
  {
    rotate: {
      angles: {
        along: 'cdp',
        points: [
          [101, 20],
          [160, 50],
        ],
      },
    },
  },
  {
    strip: {
      fast: { name: 'f', picks: [[101, 100]] },
      slow: {
        name: 's',
        picks: [
          [101, 111],
          [160, 93],
        ],
      },
    },
  },
  { rotate: { angleDeg: -39 } },
];

describe('the result', () => {
  it('is the same, notices included, for any batch size and thread count', async () => {
    const folder = folderWithSet(60, segyBytes, { code: 1 });
    const { notices, series } = await runSteps(folder, 'in', 'plain', CHAIN);
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 70 }),
      fc.integer({ min: 1, max: 3 }),
      async (batchCapacity, threads) => {
        expect(await runSteps(folder, 'in', 'out', CHAIN, { batchCapacity, threads, force: true })).toMatchObject({
          notices,
          series,
        });
        expect(bytesOf(folder, 'out').equals(bytesOf(folder, 'plain'))).toBe(true);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 8 });
  });

  it('is the same when workers do nearly all of it', async () => {
    const folder = folderWithSet(60);
    const { notices, series } = await runSteps(folder, 'in', 'plain', CHAIN, { output: { format: 'sis' } });
    // This thread is held at its first batch until the worker has counted the rest as done.
    let progress;
    const result = await runSteps(folder, 'in', 'out', CHAIN, {
      threads: 2,
      output: { format: 'sis' },
      checkCancelled() {
        const hasLastTrace = (name) => name.endsWith('.part') && readFileSync(join(folder, name)).length >= 60 * 664;
        if (filesIn(folder).some((name) => name.endsWith('.part')))
          while (filesIn(folder).filter(hasLastTrace).length < 4);
      },
      onProgress: (latest) => (progress = latest),
    });
    expect(result).toMatchObject({ notices, series });
    expect(progress).toEqual({ done: 60, total: 60 });
    expect(bytesOf(folder, 'out').equals(bytesOf(folder, 'plain'))).toBe(true);
  });

  it('for any range, computed in memory, equals that range of the full run', async () => {
    const folder = folderWithSet(60);
    await runSteps(folder, 'in', 'out', CHAIN);
    const written = FOUR.map((component) => parseSegy(join(folder, `out.${component}`)));
    const property = fc.property(
      fc.nat(59),
      fc.integer({ min: 1, max: 70 }),
      fc.integer({ min: 1, max: 9 }),
      (first, count, batchCapacity) => {
        const stations = readStations(
          resolveInput(join(folder, 'in')),
          CHAIN,
          { first, end: first + count },
          { batchCapacity },
        );
        expect(stations).toEqual(
          written[0].map((_, index) => written.map((file) => file[index].samples)).slice(first, first + count),
        );
      },
    );
    fc.assert(property, { seed: 6, numRuns: 25 });
  });

  it.each([
    ['SEG-Y', segyBytes],
    ['SU', suBytes],
  ])('of %s ranges, joined, equals the single run byte for byte', async (_, build) => {
    const folder = folderWithSet(60, build);
    await runSteps(folder, 'in', 'whole', CHAIN.slice(1));
    const ranges = [
      [1, 7],
      [8, 8],
      [9, 99],
    ];
    for (const [firstRecord, lastRecord] of ranges) {
      await runSteps(folder, 'in', `part${firstRecord}`, [
        { select: { firstRecord, lastRecord, recordKey: 'cdp' } },
        ...CHAIN.slice(1),
      ]);
    }
    await concatenate(
      ranges.map(([first]) => resolveInput(join(folder, `part${first}`))),
      { files: setPaths(join(folder, 'joined')) },
    );
    expect(bytesOf(folder, 'joined').equals(bytesOf(folder, 'whole'))).toBe(true);
  });
});

describe('concatenating', () => {
  it("makes SIS's counts follow, and refuses unlike parts", async () => {
    const folder = temporaryFolder();
    const part = (name, bytes) => (writeFileSync(join(folder, name), bytes), { files: [join(folder, name)] });
    const [a, b] = [4, 2].map((count) =>
      part(
        `sis${count}`,
        sisBytes(
          traces(count).map(({ samples }) => ({ samples })),
          { tracesPerRecord: 2 },
        ),
      ),
    );
    await concatenate([a, b], { files: [join(folder, 'out')] });
    expect(parseSis(join(folder, 'out'))).toMatchObject({ NumTrc: 2, NumRec: 3 });
    await expect(concatenate([a, part('su', suBytes(traces(1)))], { files: [join(folder, 'no')] })).rejects.toThrow(
      /su: Its format/,
    );
    await expect(concatenate([a, b], b, { force: true })).rejects.toThrow(/overwrite the input/);
  });
});

describe('components that disagree', () => {
  it.each([
    [
      'length',
      () => segyBytes(traces(5).map(({ samples }) => ({ samples: samples.slice(1) }))),
      /in.21: Its trace length is 100 samples, but that of .*in.11 is 101/,
    ],
    ['interval', () => segyBytes(traces(5), { dt: 4000 }), /in.21: Its sample interval is 4 ms/],
    [
      'start time',
      () => segyBytes(traces(5).map((trace) => ({ ...trace, delrt: 8 }))),
      /in.21: Its start time is 8 ms/,
    ],
    [
      'a later start time',
      () => segyBytes(traces(5).with(2, { ...traces(5)[2], delrt: 8 })),
      /in.21, trace 3: Its start time is 8 ms/,
    ],
    ['count', () => segyBytes(traces(4)), /in.21: Its trace count is 4/],
    [
      'CDP',
      () => segyBytes(traces(5).with(3, { ...traces(5)[3], cdp: 7 })),
      /in.21, trace 4: Its CDP is 7, but that of .*in.11 is 104/,
    ],
  ])('in %s are named, and leave no output', async (_, odd, message) => {
    const folder = folderWithSet();
    writeFileSync(join(folder, 'in.21'), odd());
    await expect(runSteps(folder, 'in', 'out', TURN, { threads: 2 })).rejects.toThrow(message);
    expect(filesIn(folder)).toEqual(INPUTS);
  });

  it('can be read as far as all four are whole', async () => {
    const folder = folderWithSet();
    writeFileSync(join(folder, 'in.12'), segyBytes(traces(5)).subarray(0, -700));
    const result = await runSteps(folder, 'in', 'out', TURN, { input: { overrides: { allowCutOff: true } } });
    expect([result.traceCount, parseSegy(join(folder, 'out.22')).length]).toEqual([3, 3]);
    expect(messagesOf(result)).toMatch(/hold 5, 3, 5, 5 traces/);
  });
});

describe('outputs', () => {
  it('never replace an input, under any spelling of its path', async () => {
    const folder = folderWithSet();
    const before = bytesOf(folder, 'in');
    mkdirSync(join(folder, 'sub'));
    symlinkSync(folder, join(folder, 'alias'));
    symlinkSync(join(folder, 'in.11'), join(folder, 'soft.22'));
    linkSync(join(folder, 'in.12'), join(folder, 'hard.21'));
    for (const root of ['in', 'sub/../in', 'alias/in', 'soft', 'hard']) {
      const output = { files: setPaths(`${folder}/${root}`) };
      await expect(runSteps(folder, 'in', root, TURN, { force: true, output })).rejects.toThrow(
        /would overwrite the input/,
      );
    }
    expect(bytesOf(folder, 'in').equals(before)).toBe(true);
    expect(filesIn(folder)).toEqual(['alias', 'hard.21', ...INPUTS, 'soft.22', 'sub']);
  });

  it('replace an earlier one only when forced', async () => {
    const folder = folderWithSet();
    writeFileSync(join(folder, 'out.22'), 'earlier');
    await expect(runSteps(folder, 'in', 'out', TURN)).rejects.toThrow(/out.22: The output exists already.*--force/);
    expect(filesIn(folder)).toEqual([...INPUTS, 'out.22']);
    await runSteps(folder, 'in', 'out', TURN, { force: true });
    expect(parseSegy(join(folder, 'out.22'))).toHaveLength(5);
  });

  it('do not appear when the job is cancelled', async () => {
    const folder = folderWithSet();
    await expect(
      runSteps(folder, 'in', 'out', TURN, { signal: AbortSignal.abort(), threads: 2 }),
    ).rejects.toMatchObject({ code: 'cancelled' });
    expect(filesIn(folder)).toEqual(INPUTS);
  });

  it('need their folder', async () => {
    await expect(runSteps(folderWithSet(), 'in', 'nowhere/out', TURN)).rejects.toThrow(
      /nowhere\/out.11: Its folder does not exist/,
    );
  });
});

it('takes a link that leads nowhere for an output that exists', async () => {
  const folder = folderWithSet();
  symlinkSync(join(folder, 'unmounted', 'out.21'), join(folder, 'out.21'));
  await expect(runSteps(folder, 'in', 'out', TURN)).rejects.toThrow(/out\.21: The output exists already/);
});

it('reports a missing component rather than read a backup of the set', () => {
  const folder = temporaryFolder();
  for (const name of [...INPUTS.slice(0, 3), ...INPUTS.map((input) => `${input}.bak`)])
    writeFileSync(join(folder, name), '');
  expect(() => resolveInput(join(folder, 'in'))).toThrow(/in\.22: There is no such file/);
});
