import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseMctshiftFlags } from '../../src-core/legacy/mctshift/arguments.ts';
import { mctshiftOutputRoot, mctshiftSteps, pickFilesOf } from '../../src-core/legacy/mctshift/steps.ts';
import { builtCommand, mctshift, shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import {
  FOUR,
  largestDifference,
  parseSegy,
  parseSis,
  parseSu,
  ricker,
  segyBytes,
  sisBytes,
  suBytes,
  writeSet,
} from '../support/hand-made-files.ts';
import { filesIn } from '../support/jobs.ts';

const parse = (line) => parseMctshiftFlags(line.split(' '), { valueFlags: ['--vsp-side'], switches: [] });

function check(line) {
  const flags = parse(line);
  return [pickFilesOf(flags), mctshiftSteps(flags)];
}

/** Three records of four traces, each with a wavelet at 200 ms. */
function folderWithRecords(build, options = {}, sampleCount = 200) {
  const cwd = temporaryFolder();
  const traces = Array.from({ length: 12 }, (_, index) => ({
    samples: ricker(200, sampleCount),
    ...(build !== sisBytes && { fldr: 7 + (index >> 2) }),
  }));
  writeSet(join(cwd, 'in'), () => traces, build, { tracesPerRecord: 4, ...options });
  writeFileSync(join(cwd, 'fast.csv'), 'cdp,time_ms\n101,200\n112,200\n');
  writeFileSync(join(cwd, 'slow.csv'), 'cdp,time_ms\n101,204\n112,215\n');
  return cwd;
}

describe('flags', () => {
  it('take a value at once or as the next word, longest flag first', () => {
    expect(parse('-Na -PFf -PS s -swTVPT19 -s 11 -VSP -V -dt -4 -ns2 --vsp-side=source')).toEqual({
      '-N': 'a',
      '-PF': 'f',
      '-PS': 's',
      '-sw': 'TVPT19',
      '-s': '11',
      '-VSP': '',
      '-V': '',
      '-dt': '-4',
      '-ns': '2',
      '--vsp-side': 'source',
    });
  });

  it.each([
    ['-dt12,5', /-dt: "12,5" is not a number/],
    ['-dt', /-dt: It needs a value/],
    ['-N -dt4', /-N: It needs a value/],
    ['-dt4 -dt5', /given twice/],
    ['-dt4 -Pa', /delay and picks/],
    ['-PFa', /needs -PS/],
    ['-Pa -PSb', /cannot go with/],
    ['-s12', /Choose from 11, 22/],
    ['-rs0', /from 1 up/],
    ['-vsp', /no flag -vsp. Did you mean -VSP/],
    ['stray', /follows no flag/],
    ['--vsp-side source', /Add -VSP/],
  ])('%s is refused', (line, message) => {
    expect(() => check(line)).toThrow(message);
  });

  it('fuzzed, parse or give a usage error', () => {
    const word = fc
      .tuple(
        fc.constantFrom('-N', '-P', '-PF', '-s', '-dt', '-rs', '-V', '--vsp-side', '-', ''),
        fc.string({ maxLength: 4 }),
      )
      .map((parts) => parts.join(''));
    const property = fc.property(fc.array(word, { minLength: 1 }), (words) => {
      try {
        check(words.join(' '));
      } catch (error) {
        expect(error.code).toBe('usage');
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  it.each([
    ['-dt12', '12.0'],
    ['-dt12.35', '12.4'],
    ['-dt9.96', '10.0'],
    ['-dt-0.01', '0.0'],
    ['-dt-3.25', '-3.3'],
    ['-Pa', '0.0'],
  ])('%s names its outputs %s', (line, delay) => {
    expect(mctshiftOutputRoot('out', parse(line))).toBe(`out.shms.${delay}`);
  });
});

it('says whose it is, and prints its usage when it has no input', () => {
  expect(mctshift(['-?'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/from Shearstrip[^]*valid only below[^]*Example/),
  });
  expect(shearstrip(['mctshift', '-V', '-dt4'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/from Shearstrip[^]*Usage/),
  });
});

it('writes the chosen SIS traces with their statics, counts, history and graph, replacing an earlier run', () => {
  const cwd = folderWithRecords(sisBytes);
  const args = ['-Nin', '-PFfast.csv', '-PSslow.csv', '-rs2', '-ns2', '-ne3'];
  writeFileSync(join(cwd, 'in.shms.0.0.22'), 'earlier');
  expect(succeed(mctshift(args, { cwd })).stdout).toBe('');
  const file = parseSis(join(cwd, 'in.shms.0.0.22'));
  const entry = `mctshift ${args.join(' ')}`;
  expect(file).toMatchObject({ NumTrc: 2, NumRec: 2, history: [entry], HlhByt: 6 + entry.length });
  expect(file.traces.map(({ DphInd, TVPT20 }) => [DphInd, TVPT20])).toEqual([
    [106, 9000],
    [107, 10000],
    [110, 13000],
    [111, 14000],
  ]);
  expect(largestDifference(file.traces[0].samples, ricker(191))).toBeLessThan(1e-3);
  expect(readFileSync(join(cwd, 'in_Xgraph'), 'utf8')).toBe('"delay_ms\n106 9\n107 10\n110 13\n111 14\n');
});

it('takes a run of equal fldr as a record of SEG-Y, and refuses an empty selection', () => {
  const cwd = folderWithRecords(segyBytes);
  const before = filesIn(cwd);
  expect(mctshift(['-Nin', '-rs4'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/select nothing: the data have 3 records of up to 4/),
  });
  expect(filesIn(cwd)).toEqual(before);
  succeed(mctshift(['-Nin', '-Oout', '-dt12', '-re2', '-ns4'], { cwd }));
  expect(parseSegy(join(cwd, 'out.shms.12.0.12')).map(({ cdp, unass1 }) => [cdp, unass1])).toEqual([
    [104, 0],
    [108, 0],
  ]);
  expect(readFileSync(join(cwd, 'out.shms.12.0.12')).readInt16BE(3212)).toBe(1);
});

it.each([
  [[], [0, 8, 0, 8], /note: -VSP advances the slow receiver/],
  [['--vsp-side', 'source'], [0, 0, 8, 8], /^$/],
])('-VSP %j advances %j', (extra, advancesMs, message) => {
  const cwd = folderWithRecords(segyBytes);
  expect(succeed(mctshift(['-Nin', '-VSP', '-dt8', ...extra], { cwd })).stderr).toMatch(message);
  FOUR.forEach((component, index) => {
    expect(
      largestDifference(parseSegy(join(cwd, `in.shms.8.0.${component}`))[0].samples, ricker(200 - advancesMs[index])),
    ).toBeLessThan(1e-6);
  });
});

it.each([
  [mctshift, '-Nin -O./ -dt4', /-O: ".\/" is not a file name/],
  [mctshift, '-Nin -swNoSuch -dt4', /no word "NoSuch"/],
  [shearstrip, 'strip in -o . --delay 4', /"." is not a file name/],
  [shearstrip, 'strip in -o out --delay 4 --vsp-side source', /only to a VSP. Add --vsp/],
])('takes a slip for a wrong command line, and writes nothing: %#', (command, line, message) => {
  const cwd = folderWithRecords(segyBytes);
  const before = filesIn(cwd);
  expect(command(line.split(' '), { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(filesIn(cwd)).toEqual(before);
});

describe('under IKP', () => {
  const program = `'${process.execPath}' '${builtCommand('mctshift')}'`;
  const shell = (cwd, line) => spawnSync('bash', ['-c', line], { cwd, encoding: 'utf8' });
  const PIPED_IN = '< <(cat in.11) 3< <(cat in.12) 5< <(cat in.21) 7< <(cat in.22)';
  const OUT = '>o.11 4>o.12 6>o.21 8>o.22';

  it.each([
    ['SEG-Y', segyBytes],
    ['big-endian SU', (traces) => suBytes(traces, { little: false })],
    ['SIS', sisBytes],
  ])('%s through pipes gives what files give', (_, build) => {
    const cwd = folderWithRecords(build);
    const flags = '-PFfast.csv -PSslow.csv -rs2 -re2';
    succeed(shell(cwd, `${program} ${flags} -Nin -Of && ${program} ${flags} ${PIPED_IN} ${OUT} 9>graph`));
    const read = (name) =>
      build === sisBytes
        ? { ...parseSis(join(cwd, name)), line: 0, history: 0, HlhByt: 0 }
        : readFileSync(join(cwd, name), 'hex');
    for (const component of FOUR) expect(read(`o.${component}`)).toEqual(read(`f.shms.0.0.${component}`));
    expect(readFileSync(join(cwd, 'graph'), 'utf8')).toBe('"delay_ms\n105 8\n106 9\n107 10\n108 11\n');
  });

  it('reads in step, so that one mctshift can feed another more than a pipe holds', () => {
    const cwd = folderWithRecords(suBytes, {}, 8000);
    const first = `${program} -dt4 <in.11 3<in.12 5<in.21 7<in.22 >a 4>b 6>c 8>d`;
    succeed(shell(cwd, `mkfifo a b c d; ${first} & timeout 60 ${program} -dt8 <a 3<b 5<c 7<d ${OUT}`));
    expect(largestDifference(parseSu(readFileSync(join(cwd, 'o.22')))[11].samples, ricker(188, 8000))).toBeLessThan(
      1e-6,
    );
  });

  it('warns of picks that miss the records chosen from a pipe, and of an unused -O', () => {
    const cwd = folderWithRecords(suBytes);
    writeFileSync(join(cwd, 'far.csv'), 'cdp,time_ms\n901,204\n912,215\n');
    const { stderr } = succeed(shell(cwd, `${program} -Ox -PFfast.csv -PSfar.csv -rs2 -re2 ${PIPED_IN} ${OUT}`));
    expect(stderr).toMatch(/-O is not used[^]*far.csv.*CDPs 901 to 912, wholly outside the chosen CDPs 105 to 108/);
  });

  it('says which pipe ended early, and leaves no short file that could pass for an output', () => {
    const cwd = folderWithRecords(suBytes);
    const result = shell(cwd, `${program} -dt4 ${PIPED_IN} 5< <(head -c 5200 in.21) ${OUT}`);
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/descriptor 5: It ends after 5 traces, but standard input goes on/),
    });
    expect(FOUR.map((component) => readFileSync(join(cwd, `o.${component}`)).length)).toEqual([0, 0, 0, 0]);
  });

  it('refuses two descriptors that lead to one file', () => {
    const { stderr } = shell(folderWithRecords(suBytes), `${program} -dt4 ${PIPED_IN} ${OUT} 6>o.12`);
    expect(stderr).toMatch(/descriptor 6: Two outputs of the job go to this file/);
  });
});
