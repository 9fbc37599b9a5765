import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { measureAlong } from '../../src-core/analysis/measurement/measure.ts';
import { resolveInput } from '../../src-core/engine/traces/input-paths.ts';
import { loadSurvey } from '../../src-core/engine/analysis/load-survey.ts';
import { readHorizonFile } from '../../src-core/engine/files/table-files.ts';
import { shearstrip, succeed } from '../support/commands.ts';
import { filesIn } from '../support/jobs.ts';
import { isWithin, missesOf, rms, WITH_HORIZONS } from '../support/line-trials.ts';
import { VSP_LIMITS, vspMisses } from '../support/vsp-trials.ts';

let folder;
let truth;
const run = (line) => shearstrip(line.split(' '), { cwd: folder });
const load = (root, mode) => loadSurvey(resolveInput(join(folder, root)), [], { mode });

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'shearstrip-test-'));
  succeed(run('demo .'));
  truth = JSON.parse(readFileSync(join(folder, 'truth.json'), 'utf8'));
});
afterAll(() => rmSync(folder, { recursive: true }));

describe('demo', () => {
  it('has picks that are the true bottom and delay of the top layer', () => {
    const [fast, slow] = ['fast', 'slow'].map(
      (name) => readHorizonFile(join(folder, `${name}.pmx`), {}, () => undefined).picks,
    );
    const [top] = truth.line.layers;
    fast.forEach(([cdp, timeMs], index) => {
      const expected = top.byCdp.find((at) => at.cdp === cdp);
      expect([timeMs, slow[index][1] - timeMs]).toEqual([
        expect.closeTo(expected.bottomMs, 2),
        expect.closeTo(expected.delayMs, 2),
      ]);
    });
    const found = measureAlong(load('line', 'reflection'), {
      kind: 'following',
      picks: fast,
      beforeMs: 30,
      afterMs: 40,
    });
    expect(rms(found.map(({ delayMs }, index) => delayMs - top.byCdp[index].delayMs))).toBeLessThan(0.5);
  });

  it('replaces nothing without --force', () => {
    expect(run('demo .')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  });
});

describe('analyze', () => {
  it('prints a table with its conventions, and warnings apart from it', () => {
    const { stdout, stderr } = succeed(run('analyze vsp-faulty --vsp'));
    expect(stdout).toMatch(/ms, one-way[^]*from x toward y[^]*do not rely on them/);
    expect(stderr).toMatch(/warning: .*--accept source-gain\.\n.*warning: .*--accept orientation\./);
  });

  it('corrects as asked, writes each layer exposed in the frame of the input, and saves a recipe that repeats it', () => {
    const flags = '--orientation orientation.csv --source-gain 0.75 -o out --save-recipe out.json --json';
    const result = JSON.parse(succeed(run(`analyze vsp-faulty --vsp ${flags}`)).stdout);
    const layers = truth.vsp.layers.map(({ bottom, ...layer }) => ({ bottomM: bottom, ...layer }));
    expect(result).toMatchObject({ mode: 'vsp', warnings: [] });
    expect(isWithin(vspMisses(result, { layers, depthsM: [100, 120] }), VSP_LIMITS)).toBe(true);

    const stripped = load('out', 'vsp');
    const found = measureAlong(
      stripped,
      { kind: 'following', picks: result.firstArrivals, beforeMs: 70, afterMs: 50 },
      { neighbours: 2 },
    );
    for (const { bottomM, angleDeg } of layers) {
      const level = stripped.stations.findIndex(({ position }) => position === bottomM - 100);
      expect(Math.abs(found[level].angleDeg - angleDeg)).toBeLessThan(3);
    }

    const written = readFileSync(join(folder, 'out.22'));
    succeed(run('run out.json --force'));
    expect(readFileSync(join(folder, 'out.22')).equals(written)).toBe(true);
  });

  it('keeps given boundaries and picks, and applies an accepted correction', () => {
    writeFileSync(join(folder, 'arrivals.csv'), 'depth_m,time_ms\n100,131\n120,156\n');
    const flags = '--bottom 700 --bottom 1320 --first-arrivals arrivals.csv --accept all --json';
    const { stdout, stderr } = succeed(run(`analyze vsp-faulty --vsp ${flags}`));
    const { layers, firstArrivals, corrections } = JSON.parse(stdout);
    expect(layers.map(({ bottom }) => bottom)).toEqual([700, 1320, 2000]);
    expect(firstArrivals.slice(0, 2)).toEqual([
      [100, 131],
      [120, 156],
    ]);
    expect(corrections.map(({ operator }) => operator)).toEqual(['gain', 'orient']);
    expect(stderr).toMatch(/note: Corrected, as asked/);
  });

  it('measures a line above a given horizon', () => {
    const result = JSON.parse(succeed(run('analyze line --reflection --horizon fast.pmx --json')).stdout);
    expect(isWithin(missesOf(result, truth.line.layers.slice(0, 1)), WITH_HORIZONS)).toBe(true);
  });

  it.each([
    ['analyze vsp -o never', 2, /--vsp or --reflection/],
    ['analyze vsp --vsp --horizon fast.pmx', 2, /cannot be used with/],
    ['analyze vsp --vsp --accept everything', 2, /source-gain/],
    ['analyze vsp --vsp --save-recipe never.json', 2, /needs an output/],
    ['analyze vsp.11 --vsp -o never', 1, /vsp\.11: .*needs four/],
    ['analyze line --vsp -o never', 1, /line\.11: .*--depth-word/],
    ['analyze gathers --reflection -o never', 1, /prestack/],
  ])('refuses `%s`, and writes nothing', (line, status, message) => {
    const before = filesIn(folder);
    expect(run(line)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(filesIn(folder)).toEqual(before);
  });
});
