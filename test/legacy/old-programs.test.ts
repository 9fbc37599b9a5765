import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { readStations } from '../support/jobs.ts';
import { readRsf } from '../support/legacy-cases.ts';
import { flowIn, KEY_INDEX, useLinkedPrograms, writeRsf, writeRsfArray } from '../support/old-programs.ts';

const bash = useLinkedPrograms();
const MUTE = 'sftahmute xmute=0,100 tmute=0,0.004 ntaper=1';
const TRACES = [0, 100, 200].map((offset, index) => ({
  samples: [1, 2, 3],
  offset,
  cdp: 5 + index,
  xline: 10 + 2 * index,
}));
const MUTED = [
  [1, 2, 3],
  [0, 2, 3],
  [0, 2, 3],
];

let folder;
const at = (...names) => join(folder, ...names);
beforeEach(() => {
  folder = temporaryFolder();
  writeRsf(at('in'), TRACES, 'o1=0 d1=0.004 label2=cdp o2=5 d2=1');
});

describe('the old programs in a shell', () => {
  it('filter a plain RSF file into a plain RSF file, which can be filtered again', () => {
    succeed(
      bash(
        folder,
        `${MUTE} <in.rsf >a.rsf && mv a_hdr.rsf keys.rsf && sftahmakeskey pkey=fldr skey=cdpt headers=keys.rsf <a.rsf >b.rsf`,
      ),
    );
    expect(readRsf(at('b.rsf'))).toMatchObject({ rows: MUTED, words: { n1: '3', n2: '3', label2: 'cdp', o2: '5' } });
    expect(readRsf(at('b_hdr.rsf')).rows.map((row) => row[KEY_INDEX.cdpt])).toEqual([1, 2, 3]);
  });

  it('find the headers of a piped RSF header by the name of its data', () => {
    succeed(bash(folder, 'cat in.rsf | sftahwrite mode=seq output=out.rsf >/dev/null'));
    expect(readRsf(at('out_hdr.rsf')).values).toEqual(readRsf(at('in_hdr.rsf')).values);
  });

  it('take plain RSF whose data follow its header down a pipe', () => {
    succeed(
      bash(
        folder,
        `(cat in.rsf; printf 'in="stdin"\\n\\n\\f\\f\\004'; cat in.rsf@) | sftahread headers=in_hdr.rsf >stream`,
      ),
    );
    expect(readStations({ files: [at('stream')] }).flat()).toEqual(TRACES.map(({ samples }) => samples));
  });

  it('write nothing, and all end with status 1, when a program before them fails part of the way', () => {
    writeRsf(
      at('long'),
      Array.from({ length: 300 }, (_, index) => ({ samples: Array(2000).fill(1), cdp: 299 - index })),
    );
    writeFileSync(at('out.rsf'), 'the earlier result');
    const line =
      'sftahread input=long.rsf | sftahheadermath outputkey=fldr output=1/cdp | sftahwrite mode=seq output=out.rsf >/dev/null';
    const { stdout, stderr } = bash(folder, `${line}; echo "\${PIPESTATUS[@]:1}"`);
    expect(stdout).toBe('1 1\n');
    expect(stderr).toMatch(/sftahheadermath: error: trace 300/);
    expect(readFileSync(at('out.rsf'), 'utf8')).toBe('the earlier result');
    expect(readdirSync(folder).filter((name) => !/^(in|long)/.test(name))).toEqual(['out.rsf']);
  });

  it('end quietly on a closed pipe, and sftahwrite still finishes its files', () => {
    writeRsf(at('long'), Array(300).fill({ samples: Array(2000).fill(1) }));
    const line =
      'sftahread input=long.rsf | sftahwrite mode=seq output=out.rsf | sftahmakeskey pkey=cdp skey=cdpt | head -c 10';
    expect(bash(folder, line)).toMatchObject({ status: 0, stderr: '' });
    expect(readRsf(at('out.rsf')).rows).toHaveLength(300);
  });

  it('give status 1 for a wrong command line, as the originals do, and print their help', () => {
    expect(bash(folder, 'sftahmute xmute=0 tmutes=1')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /warning:.*Did you mean "tmute".*\nsftahmute: error: tmute: This parameter is required/,
      ),
    });
    expect(succeed(bash(folder, 'sumedian --help')).stdout).toMatch(/Shearstrip.*Seismic Unix[^]*nmed=5/);
  });

  it('are never linked over another program unless forced, and then not through a symbolic link', () => {
    mkdirSync(at('bin'));
    writeFileSync(at('real'), 'the real program');
    symlinkSync(at('real'), at('bin', 'sumedian'));
    expect(shearstrip(['link', at('bin')])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Another program'),
    });
    expect(readdirSync(at('bin'))).toEqual(['sumedian']);
    succeed(shearstrip(['link', at('bin'), '--force']));
    expect(readFileSync(at('real'), 'utf8')).toBe('the real program');
    expect(readdirSync(at('bin'))).toContain('mctshift');
  });
});

describe('sftahwrite', () => {
  it('counts the traces that it drops and those that it overwrites', async () => {
    writeRsf(
      at('in'),
      [1, 2, 2, 9, 0].map((cdp, index) => ({ samples: [index + 1], cdp })),
    );
    const messages = await flowIn(
      folder,
      'sftahread input=in.rsf | sftahwrite output=out.rsf label2=cdp o2=1 d2=1 n2=4',
    );
    expect(messages).toMatch(/dropped 2 traces of 5.*trace 4, with cdp=9[^]*lost 1 trace/);
    expect(readRsf(at('out.rsf')).rows).toEqual([[1], [3], [0], [0]]);
  });

  it('puts the data where datapath= says, or else .datapath', async () => {
    mkdirSync(at('data'));
    writeFileSync(at('.datapath'), 'another-host datapath=/nowhere/\ndatapath=data/\n');
    await flowIn(
      folder,
      'sftahread input=in.rsf | sftahwrite mode=seq output=a.rsf | sftahwrite mode=seq output=b.rsf datapath=data/x-',
    );
    expect(readdirSync(at('data'))).toEqual(['a.rsf@', 'a_hdr.rsf@', 'x-b.rsf@', 'x-b_hdr.rsf@']);
    expect(readRsf(at('b.rsf')).rows).toHaveLength(3);
  });

  it('never overwrites the input, in one process or from down a pipe', async () => {
    const piped = bash(folder, 'sftahread input=in.rsf | sftahwrite mode=seq output=in.rsf >/dev/null');
    expect(piped).toMatchObject({ status: 1, stderr: expect.stringContaining('overwrite the input') });
    await expect(flowIn(folder, 'sftahread input=in.rsf | sftahwrite mode=seq output=./in.rsf')).rejects.toThrow(
      /overwrite the input/,
    );
  });
});

describe('float headers', () => {
  it('are set from the axes in 32-bit arithmetic, and lie inside a sort range that ends on them', async () => {
    writeRsf(at('in'), Array(10).fill({ samples: [1] }), 'label2=offset o2=0.1 d2=0.1', { floatKeys: true });
    await flowIn(folder, 'sftahread input=in.rsf makeheader=y | sftahwrite mode=seq output=a.rsf');
    await flowIn(folder, 'sftahsort input=a.rsf sort=-offset:0.1,0.3,0.2 | sftahwrite mode=seq output=b.rsf');
    const [all, chosen] = ['a_hdr.rsf', 'b_hdr.rsf'].map((name) =>
      readRsf(at(name)).rows.map((row) => row[KEY_INDEX.offset]),
    );
    // As C gives 0.1f + 6 * 0.1f, which is not 0.7f.
    expect(all[6]).toBe(0.7000000476837158);
    expect(chosen).toEqual([0.3, 0.1].map(Math.fround));
  });
});

describe('sftahgethw', () => {
  it('prints float headers with six decimals', async () => {
    writeRsf(at('in'), [{ samples: [1], offset: -0.125, cdp: 2 ** 80 }], '', { floatKeys: true });
    await flowIn(folder, 'sftahread input=in.rsf | sftahgethw key=offset,cdp 2>printed');
    expect(readFileSync(at('printed'), 'utf8')).toBe(' offset=-0.125000 cdp=1208925819614629174706176.000000\n');
  });
});

describe('sftahnmo with vfile', () => {
  const samples = Array.from({ length: 60 }, (_, i) => Math.sin(i / 3));
  const correct = async (velocities) => {
    await flowIn(folder, `sftahread input=in.rsf | sftahnmo ${velocities} | sftahwrite mode=seq output=out.rsf`);
    return readRsf(at('out.rsf')).rows;
  };
  beforeEach(() => {
    const cube = Float32Array.from([1500, 1800, 2100, 2400].flatMap((velocity) => Array(60).fill(velocity)));
    writeRsfArray(at('v.rsf'), cube, 'n1=60 d1=0.004 n2=2 o2=10 d2=2 n3=2 o3=7 d3=-1 data_format=native_float');
  });

  it('gives each trace the function at its xline and iline', async () => {
    writeRsf(
      at('in'),
      [
        [12, 7],
        [10, 6],
      ].map(([xline, iline]) => ({ samples, offset: 150, xline, iline })),
    );
    const expected = [(await correct('tnmo=0 vnmo=1800'))[0], (await correct('tnmo=0 vnmo=2100'))[1]];
    expect(expected[0]).not.toEqual(expected[1]);
    expect(await correct('vfile=v.rsf')).toEqual(expected);
  });

  it('refuses a trace that is off the grid', async () => {
    writeRsf(at('in'), [{ samples, xline: 11, iline: 7 }]);
    await expect(correct('vfile=v.rsf')).rejects.toThrow(/Trace 1 has xline=11, which is not on its grid/);
  });
});

describe('flow', () => {
  const supply = (components) => ({
    traceCount: 3,
    sampleCount: 3,
    intervalS: 0.004,
    station: (index) => ({
      headers: { offset: 100 * index, cdp: 5 + index },
      samples: Array(components).fill([1, 2, 3]),
    }),
  });
  const tracesIn = (name) => readStations({ files: [at(name)] }).flat();

  it.each(['segy', 'su', 'sis'])('reads %s, and writes it again, or RSF, or a mapped line', async (format) => {
    writeTraces({ files: [at('line')], format }, supply(1));
    const writes = ['mode=seq output=same', 'mode=seq output=out.rsf', 'output=mapped label2=cdp o2=7 d2=-1 n2=4'];
    await flowIn(
      folder,
      `sftahread input=line | ${MUTE} ${writes.map((words) => `| sftahwrite ${words}`).join(' ')} >stream`,
    );
    expect(existsSync(at('same@'))).toBe(false);
    expect([tracesIn('same'), readRsf(at('out.rsf')).rows, tracesIn('stream')]).toEqual([MUTED, MUTED, MUTED]);
    expect(tracesIn('mapped')).toEqual([...MUTED.toReversed(), [0, 0, 0]]);
  });

  it('takes a set', async () => {
    writeTraces({ files: ['11', '12', '21', '22'].map((component) => at(`line.${component}`)) }, supply(4));
    await flowIn(folder, `sftahread input=line | ${MUTE} | sftahwrite mode=seq output=out.su`);
    expect(tracesIn('out.21.su')).toEqual(MUTED);
  });

  it('needs d1 only where it works with times', async () => {
    writeRsf(at('in'), TRACES, '');
    expect(
      await flowIn(folder, 'sftahread input=in.rsf | sftahstack key=cdp | sftahwrite mode=seq output=out.rsf'),
    ).toBe('');
    await expect(flowIn(folder, `sftahread input=in.rsf | ${MUTE}`)).rejects.toThrow(/no sample interval.*d1=/);
  });

  it("runs a script's pipeline, and gives a recipe and commands that do the same", () => {
    writeFileSync(
      at('script'),
      `#!/bin/sh\nsftahread input=in.rsf \\\n| ${MUTE} \\\n| sftahwrite mode=seq output=out.rsf\n`,
    );
    const flow = (...flags) => succeed(shearstrip(['flow', '--file', 'script', ...flags], { cwd: folder })).stdout;
    writeFileSync(at('recipe.json'), flow('--recipe'));
    succeed(shearstrip(['run', 'recipe.json', '-o', 'again.rsf'], { cwd: folder }));
    expect(flow('--explain')).toContain('\nshearstrip mute in.rsf -o out.rsf --curve 0:0,100:4 --taper 1\n');
    expect(flow()).toBe('');
    expect([readRsf(at('out.rsf')).rows, readRsf(at('again.rsf')).rows]).toEqual([MUTED, MUTED]);
  });
});
