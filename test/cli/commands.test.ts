import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { builtCommand, shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { FOUR, parseSegy, ricker, segyBytes, suBytes, writeSet } from '../support/hand-made-files.ts';
import { filesIn } from '../support/jobs.ts';
import { describeWith } from '../support/needs.ts';

function folderWithSet(root = 'in') {
  const cwd = temporaryFolder();
  writeSet(join(cwd, root), (component) =>
    Array.from({ length: 9 }, (_, index) => ({ fldr: index + 1, samples: ricker(100 + 9 * component + index) })),
  );
  return cwd;
}

const bytesOf = (cwd, root) => FOUR.map((component) => readFileSync(join(cwd, `${root}.${component}`), 'hex'));

describe('info --json', () => {
  it('sums the finite samples of all four components', () => {
    const cwd = temporaryFolder();
    writeSet(join(cwd, 'in'), (component) => [{ delrt: 40, samples: [1, -3, component === 2 ? NaN : 0] }], suBytes);
    expect(JSON.parse(succeed(shearstrip(['info', 'in', '--stats', '--json'], { cwd })).stdout)).toMatchObject({
      format: 'su',
      traces: 1,
      samples: 3,
      intervalMs: 2,
      startMs: 40,
      sum: -8,
      sumAbs: 16,
      nonFinite: 1,
      offDiagonalShare: 0.5,
    });
  });

  it('describes a pipe', () => {
    const input = segyBytes(Array(3).fill({ samples: [1, 2] }), { dt: 0 });
    expect(JSON.parse(succeed(shearstrip(['info', '-', '--json'], { input })).stdout)).toMatchObject({
      format: 'segy',
      traces: 3,
      intervalMs: null,
    });
  });
});

it.each([
  ['rotat in', 2, /no command "rotat". Did you mean "rotate"/],
  ['rotate in -o out --angle 3O', 2, /'--angle <deg>' argument '3O' is invalid. It must be a number/],
  ['rotate in -o out', 2, /either --angle or --angles/],
  ['rotate in.11 -o out --angle 3', 2, /needs four components/],
  ['strip in -o out --delay 4 --slow-component 12', 2, /Allowed choices are 11, 22/],
  ['strip in -o out --fast none.pmx --slow none.pmx', 1, /none.pmx: /],
  ['strip gone -o out --delay 4', 1, /gone: There is no such file/],
  ['strip in -o in --delay 4 --force', 1, /in.11: This output would overwrite the input/],
])('%s exits with %i, in one line, and writes nothing', (line, status, message) => {
  const cwd = folderWithSet();
  const result = shearstrip(line.split(' '), { cwd });
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr.trim().split('\n')).toHaveLength(1);
  expect(filesIn(cwd)).toHaveLength(4);
});

it('never writes its delay table over the picks that it read', () => {
  const cwd = folderWithSet();
  for (const name of ['fast.csv', 'out_delay.csv']) writeFileSync(join(cwd, name), 'cdp,time_ms\n101,100\n');
  const { stderr } = shearstrip(
    ['strip', 'in', '-o', 'out', '--fast', 'fast.csv', '--slow', 'out_delay.csv', '--force'],
    { cwd },
  );
  expect(stderr).toMatch(/out_delay.csv: This output would overwrite the input/);
});

it('repeats a saved recipe byte for byte, after its folder has moved and its picks have gone', () => {
  const cwd = folderWithSet('ligne é 1');
  writeFileSync(join(cwd, 'p.csv'), 'cdp,fast_ms,slow_ms\n101,100,107\n109,110,121\n');
  succeed(
    shearstrip(
      ['strip', 'ligne é 1', '-o', 'out', '--picks', 'p.csv', '--format', 'sis', '--save-recipe', 'job.json'],
      { cwd },
    ),
  );
  const first = bytesOf(cwd, 'out');
  mkdirSync(join(cwd, 'déplacé ici'));
  for (const name of filesIn(cwd).filter((file) => /^(ligne|job)/.test(file)))
    renameSync(join(cwd, name), join(cwd, 'déplacé ici', name));
  succeed(shearstrip(['run', 'déplacé ici/job.json'], { cwd }));
  expect(bytesOf(join(cwd, 'déplacé ici'), 'out')).toEqual(first);
});

it('converts through pipes', () => {
  const cwd = temporaryFolder();
  const { bytes } = succeed(
    shearstrip(['convert', '-', '-', '--format', 'segy'], {
      input: suBytes([{ samples: [1, 2] }, { samples: [3, 4] }]),
    }),
  );
  writeFileSync(join(cwd, 'out'), bytes);
  expect(parseSegy(join(cwd, 'out'))).toMatchObject([
    { cdp: 101, samples: [1, 2] },
    { cdp: 102, samples: [3, 4] },
  ]);
});

describeWith(['parallel'], 'work split by record range', () => {
  it('with GNU parallel and joined, equals the single run byte for byte', () => {
    const cwd = folderWithSet();
    symlinkSync(builtCommand('shearstrip'), join(cwd, 'shearstrip'));
    const script = `set -e
      parallel --will-cite ./shearstrip strip in -o part{#} --delay 7.3 --records {} ::: 1-3 4-4 5-9
      ./shearstrip concat -o joined part1 part2 part3
      ./shearstrip strip in -o whole --delay 7.3`;
    succeed(
      spawnSync('bash', ['-c', script], {
        cwd,
        env: { ...process.env, HOME: cwd, PATH: `${dirname(process.execPath)}:${process.env.PATH}` },
      }),
    );
    expect(bytesOf(cwd, 'joined')).toEqual(bytesOf(cwd, 'whole'));
  });
});
