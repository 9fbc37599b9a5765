import { copyFileSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../../support/commands.ts';
import { segyBytes, writeSet } from '../../support/hand-made-files.ts';
import { startService } from '../../support/service.ts';

/** Three levels, at 100.5, 120.5 and 140.5 m. 12 and 21 are the same. */
const levels = (component) =>
  [0, 1, 2].map((level) => ({
    cdp: 10 + 2 * level,
    gelev: -1005 - 200 * level,
    scalel: -10,
    samples: [[1, 2, 2, 4][component], 0],
  }));

async function openedSet() {
  const folder = temporaryFolder();
  const { call } = startService(folder);
  const files = writeSet(join(folder, 'my well'), levels);
  const inspection = await call('datasets:inspect', { input: { files }, depthWord: 'gelev' });
  return { folder, call, files, inspection, known: { files, fingerprints: inspection.fingerprints } };
}

describe('opening a set', () => {
  it('summarises it, with scaled depths', async () => {
    expect((await openedSet()).inspection.summary).toEqual({
      format: 'segy',
      traceCount: 3,
      sampleCount: 2,
      intervalMs: 2,
      startMs: 0,
      cdpRange: [10, 14],
      depthRangeM: [100.5, 140.5],
    });
  });

  it('assigns files by suffix, from one or from four in any order, and never guesses', async () => {
    const { folder, call, files } = await openedSet();
    const assign = (...paths) => call('datasets:assign', { paths });
    expect(await assign(files[2])).toEqual(files);
    expect(await assign(files[3], files[0], files[2], files[1])).toEqual(files);
    expect(await assign(...['xx', 'xy', 'yx', 'yy'].map((name) => join(folder, name)))).toBeNull();
    rmSync(files[1]);
    expect(await assign(files[0])).toEqual(files.with(1, ''));
  });

  it('reads one file whose components are marked, or as one component', async () => {
    const { folder, call } = await openedSet();
    const files = [join(folder, 'all.sgy')];
    const marked = [3, 1, 0, 2].flatMap((index) => levels(index).map((trace) => ({ ...trace, iline: index })));
    writeFileSync(files[0], segyBytes(marked));
    const inspect = (packing) => call('datasets:inspect', { input: { files, packing }, depthWord: 'gelev' });
    expect((await inspect({ kind: 'marked', word: '189', values: [0, 1, 2, 3] })).summary.traceCount).toBe(3);
    expect((await inspect()).summary.traceCount).toBe(12);
  });
});

describe('files that have moved or changed', () => {
  it('are told from those that were only touched', async () => {
    const { call, files, known } = await openedSet();
    utimesSync(files[0], 1, 1);
    writeFileSync(files[1], readFileSync(files[1]).fill(9, 3840, 3841));
    utimesSync(files[1], 1, 1);
    rmSync(files[2]);
    expect(await call('datasets:checkFiles', known)).toEqual(['present', 'changed', 'missing', 'present']);
  });

  it('are found by their contents under other names, each with a file of its own', async () => {
    const { folder, call, files, known } = await openedSet();
    const renamed = ['d', 'b', 'c', 'a'].map((name) => join(folder, name));
    files.forEach((file, index) => renameSync(file, renamed[index]));
    copyFileSync(renamed[3], files[0]);
    rmSync(renamed[3]);
    expect(await call('datasets:findFiles', { ...known, folder })).toEqual(renamed.with(3, files[0]));
  });
});

describe("other programs' files", () => {
  it('get a row of delays for each CDP of the data, and come back as they went', async () => {
    const { folder, call, files } = await openedSet();
    const points = [10, 14].map((cdp) => [cdp, cdp - 11]);
    const series = [{ kind: 'delay', name: 'top', along: 'cdp', travel: 'two-way', points }];
    const format = (as) => call('delays:format', { series, format: as, input: { files }, depthWord: 'gelev' });
    expect((await format('csv')).trim().split(/\r?\n/)).toEqual(['cdp,delay_ms', '10,-1', '12,1', '14,3']);
    const path = join(folder, 'a_Xgraph');
    writeFileSync(path, await format('xgraph'));
    expect((await call('delays:readGraph', { path }))[0].points.flat()).toEqual([10, -1, 12, 1, 14, 3]);
  });

  it.each([
    ['csv', 'cdp', 'cdp,'],
    ['csv', 'depth', 'depth_m,'],
    ['pmx', 'cdp', 'PKEYVALUE=CDP'],
  ])('carry a horizon out and back as %s along %s', async (format, along, start) => {
    const folder = temporaryFolder();
    const { call } = startService(folder);
    const picks = [100, 120, 140].map((position) => [position, 400.125 + position]);
    const text = await call('horizons:format', { horizons: [{ name: 'top', picks }], format, along });
    const path = join(folder, `top.${format}`);
    writeFileSync(path, text);
    expect(text).toMatch(new RegExp(`^\\W?${start}`));
    expect(await call('horizons:preview', { path, options: {}, along })).toMatchObject({
      error: null,
      horizons: [{ picks }],
    });
  });
});
