import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pickOptionsFrom, pickOptionsFromWords } from '../../src-core/cli/pick-options.ts';
import { shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { refusalOf } from '../support/tables.ts';

describe('pick flags', () => {
  it('become options, leaving out what a command uses for something else', () => {
    const flags = {
      cdpColumn: '2',
      timeColumn: '3,4',
      timeUnit: 'S',
      firstSample: '0',
      horizon: 'top.csv',
      json: true,
    };
    expect(pickOptionsFrom(flags, { except: ['--horizon'] })).toStrictEqual({
      cdpColumn: 2,
      timeColumns: [3, 4],
      timeUnit: 's',
      firstSample: 0,
    });
  });

  it.each([
    ['--cdp-column', '0'],
    ['--time-column', '2,'],
    ['--time-unit', 'min'],
    ['--first-sample', '2'],
    ['--null-value', ''],
  ])('refuse %s "%s"', (flag, word) => {
    expect(refusalOf(() => pickOptionsFromWords({ [flag]: word }))).toMatchObject({
      code: 'usage',
      place: { parameter: flag },
    });
  });
});

describe('shearstrip picks', () => {
  function inFolder() {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'my picks.csv'), 'Slow (s);CDP;Fast (s)\r\n0,912;8;0,9\r\n;9;0,95\r\n');
    return { cwd, picks: (...args) => shearstrip(['picks', ...args], { cwd }) };
  }

  it('shows how the file was read', () => {
    const { stdout, stderr } = succeed(inFolder().picks('my picks.csv'));
    expect(stdout).toMatch(/CDP in column 2 \("CDP"\); time in column 1 \("Slow \(s\)"\), in s/);
    expect(stdout).toMatch(/Horizon 2, "Fast \(s\)": 2 picks, CDP 8 to 9, 900 to 950 ms/);
    expect(stderr).toMatch(/dropped 1 null or empty pick/);
  });

  it('writes one horizon as .pmx, which reads back as JSON', () => {
    const { picks } = inFolder();
    succeed(picks('my picks.csv', '--horizon', 'fast', '-o', 'fast.pmx'));
    expect(JSON.parse(succeed(picks('fast.pmx', '--json')).stdout)).toMatchObject({
      dialect: 'ProMAX .pmx',
      horizons: [
        {
          name: null,
          picks: [
            [8, 900],
            [9, 950],
          ],
        },
      ],
    });
  });

  it('never overwrites the file that it read', () => {
    const { cwd, picks } = inFolder();
    expect(picks('my picks.csv', '-o', './my picks.csv', '--force')).toMatchObject({ status: 1, stdout: '' });
    expect(readFileSync(join(cwd, 'my picks.csv'), 'utf8')).toMatch(/^Slow/);
  });
});
