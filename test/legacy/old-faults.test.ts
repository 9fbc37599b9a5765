// Each fault of the real programs, with the answer that they should have given.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { createRandom } from '../../src-core/synthetic/random.ts';
import { temporaryFolder } from '../support/commands.ts';
import { readRsf, readSu } from '../support/legacy-cases.ts';
import { largestDifference, plainSumedian } from '../support/old-arithmetic.ts';
import { flowIn, KEY_INDEX, writeRsf, writeSu } from '../support/old-programs.ts';

let folder;
beforeEach(() => {
  folder = temporaryFolder();
});

const constant = (value, count = 8) => Array(count).fill(value);
const random = createRandom(6);
const noise = (traces, samples) =>
  Array.from({ length: traces }, () => new Float32Array(samples).map(() => random.normal()));

async function throughTah(traces, programs, write = 'mode=seq output=out.rsf') {
  if (traces) writeRsf(join(folder, 'in'), traces);
  const messages = await flowIn(
    folder,
    `sftahread input=in.rsf | ${programs ? `${programs} |` : ''} sftahwrite ${write}`,
  );
  const [samples, keys] = ['out.rsf', 'out_hdr.rsf'].map((name) => readRsf(join(folder, name)));
  return { ...samples, messages, column: (key) => keys.rows.map((row) => row[KEY_INDEX[key]]) };
}

async function throughSumedian(traces, words, delrtOf) {
  writeSu(join(folder, 'in.su'), traces, delrtOf);
  await flowIn(folder, `sumedian ${words} <in.su >out.su`, { batchCapacity: 3 });
  return readSu(readFileSync(join(folder, 'out.su'))).map(({ samples }) => samples);
}

describe("Madagascar's faults", () => {
  it('a first gather of one trace does not swallow the next trace', async () => {
    const traces = [
      [10, 1],
      [1, 2],
      [2, 2],
      [3, 2],
    ].map(([value, cdp]) => ({ samples: constant(value), cdp }));
    expect((await throughTah(traces, 'sftahstack key=cdp')).rows).toEqual([constant(10), constant(2)]);
  });

  it.each(['sftahmute', 'sftahstack key=cdp'])('%s takes ntaper=0, and a mute far below the trace', async (program) => {
    const traces = [{ samples: constant(1) }];
    expect((await throughTah(traces, `${program} xmute=0 tmute=0.008 ntaper=0`)).rows).toEqual([
      [0, 0, 1, 1, 1, 1, 1, 1],
    ]);
    for (const time of ['1e8', '3e38']) {
      expect((await throughTah(traces, `${program} xmute=0 tmute=${time}`)).rows).toEqual([constant(0)]);
    }
  });

  it.each([
    'sftahstack key=cdp,ofset',
    'sftahmakeskey pkey=ofset skey=cdpt',
    'sftahmakeskey pkey=cdp skey=ofset',
    'sftahgethw key=ofset',
    'sftahnmo tnmo=0 vnmo=1 offset=ofset',
    'sftahheadermath output=1 outputkey=ofset',
    'sftahheadermath output=ofset outputkey=cdp',
    'sftahwrite output=b.rsf label2=ofset n2=1 o2=1 d2=1',
    'sumedian xshift=1 tshift=0 key=ofset',
  ])('an unknown key stops %s, and nothing is written', async (program) => {
    const parameter = /(\w+)=\S*ofset/.exec(program)[1];
    const message = new RegExp(` ${parameter}: .*no word "ofset".*"offset"`);
    await expect(throughTah([{ samples: [1] }], program)).rejects.toThrow(message);
    expect(readdirSync(folder).filter((name) => !name.startsWith('in'))).toEqual([]);
  });

  it('an unknown sort key is an error', async () => {
    writeRsf(join(folder, 'in'), [{ samples: [1] }]);
    await expect(flowIn(folder, 'sftahsort input=in.rsf sort=nope')).rejects.toThrow(/sftahsort sort: .*"nope"/);
  });

  it('axes keep their full precision', async () => {
    const traces = [0, 1, 2, 3].map((index) => ({ samples: [index + 1], cdp: 123456789 + index }));
    const written = await throughTah(traces, '', 'output=out.rsf label2=cdp o2=123456789 d2=1 n2=4');
    expect(written).toMatchObject({ rows: [[1], [2], [3], [4]], words: { o2: '123456789' }, messages: '' });
  });

  it("the ramp after NMO's mute never passes 1", async () => {
    const { rows } = await throughTah([{ samples: constant(1, 6) }], 'sftahnmo tnmo=0 vnmo=2000 lmute=0.01');
    expect(largestDifference(rows[0], [0, 0.4, 0.8, 1, 1, 1])).toBeLessThan(1e-6);
  });

  it('traces on standard input need headers=', async () => {
    writeRsf(join(folder, 'in'), [{ samples: [1] }]);
    await expect(flowIn(folder, 'sftahread <in.rsf')).rejects.toThrow(/Add headers=/);
  });

  it('ascii_int headers arrive as integers', async () => {
    writeRsf(join(folder, 'in'), [{ samples: [1] }]);
    writeFileSync(join(folder, 'in_hdr.rsf'), 'n1=91 esize=0 data_format="ascii_int" in="in_hdr.rsf@"');
    writeFileSync(join(folder, 'in_hdr.rsf@'), Array.from({ length: 91 }, (_, key) => key + 1).join(' \n'));
    const { column } = await throughTah(undefined, '');
    expect([column('tracl'), column('cdp')]).toEqual([[1], [6]]);
  });

  it('mode=seq with no traces writes no trace, and can be read again', async () => {
    writeRsf(join(folder, 'all'), [{ samples: [1], cdp: 1 }]);
    const messages = await flowIn(folder, 'sftahsort input=all.rsf sort=cdp:5,6 | sftahwrite mode=seq output=in.rsf');
    expect(messages).toContain('dropped 1 trace');
    expect(await throughTah(undefined, 'sftahstack key=cdp')).toMatchObject({ rows: [], words: { n2: '0' } });
  });

  it('an skey that is also a pkey counts on the incoming values', async () => {
    const traces = [7, 7, 7, 2, 2].map((cdp) => ({ samples: [1], cdp }));
    expect((await throughTah(traces, 'sftahmakeskey pkey=cdp skey=cdp')).column('cdp')).toEqual([1, 2, 3, 1, 2]);
  });

  it('a division by zero names the trace', async () => {
    const traces = [2, 0].map((cdp) => ({ samples: [1], cdp }));
    await expect(throughTah(traces, 'sftahheadermath outputkey=fldr output=10/cdp')).rejects.toThrow(
      /trace 2.*cdp=0.*division by zero/,
    );
    expect(existsSync(join(folder, 'out.rsf'))).toBe(false);
  });

  it('an output in another folder has its data beside it', async () => {
    writeRsf(join(folder, 'in'), [{ samples: [1, 2] }]);
    mkdirSync(join(folder, 'my results'));
    await flowIn(folder, 'sftahread input=in.rsf | sftahwrite mode=seq "output=my results/a.rsf"');
    expect(readdirSync(join(folder, 'my results'))).toEqual(['a.rsf', 'a.rsf@', 'a_hdr.rsf', 'a_hdr.rsf@']);
    expect(readRsf(join(folder, 'my results', 'a.rsf')).rows).toEqual([[1, 2]]);
  });
});

describe("sumedian's faults", () => {
  it.each([
    ['', 0.16],
    ['mix=1,1,1', 0],
  ])('the last traces are filtered like the rest: %s', async (mix, residue) => {
    const filtered = await throughSumedian(Array(12).fill(constant(1)), `xshift=1 tshift=0 ${mix}`);
    expect(largestDifference(filtered, Array(12).fill(constant(residue)))).toBeLessThan(1e-6);
  });

  it.each([1, 2, 3, 6, 10, 14])('a panel of %i traces is mirrored at both edges', async (count) => {
    const traces = noise(count, 20);
    const shifts = traces.map((_, index) => index);
    const curve = 'xshift=1,101 tshift=0,0.4';
    const mix = [1, 2, 3, 4, 5, 6, 7];
    expect(
      largestDifference(await throughSumedian(traces, `${curve} mix=${mix}`), plainSumedian(traces, shifts, { mix })),
    ).toBeLessThan(1e-5);
    expect(await throughSumedian(traces, `${curve} median=1 nmed=9`)).toEqual(
      plainSumedian(traces, shifts, { width: 9 }),
    );
  });

  it('the whole trace is filtered, from its first sample to its last', async () => {
    const traces = noise(7, 20);
    expect(await throughSumedian(traces, 'xshift=1,7 tshift=0,0.048 mix=1 subtract=0')).toEqual(traces);
  });

  it('sign=1 follows the mirror image, and a curve may start before the traces', async () => {
    const traces = noise(9, 30);
    const mirrored = await throughSumedian(traces, 'xshift=1,9 tshift=0,0.064 sign=1 median=1');
    expect(mirrored).toEqual(plainSumedian(traces, [0, 2, 4, 6, 8, 10, 12, 14, 16], { width: 5, sign: 1 }));
    expect(await throughSumedian(traces, 'xshift=1,9 tshift=0.064,0 median=1')).toEqual(mirrored);
    expect(await throughSumedian(traces, 'xshift=1,9 tshift=0,-0.064 median=1')).toEqual(mirrored);
  });

  it('a curve that gets earlier and then later leaves no ghost', async () => {
    const traces = Array.from({ length: 11 }, (_, index) => constant(0, 20).with(1, Number(index === 1)));
    const estimate = await throughSumedian(traces, 'xshift=1,3,5,9 tshift=0,0,0.04,0 mix=3,3,3 subtract=0');
    expect(estimate.map((samples) => samples.reduce((sum, sample) => sum + sample))).toEqual([
      2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0,
    ]);
  });

  it('each trace has its own start time', async () => {
    const traces = noise(5, 20);
    const filtered = await throughSumedian(traces, 'xshift=1,5 tshift=0.04,0.04 median=1 nmed=3', (index) => 8 * index);
    expect(filtered).toEqual(plainSumedian(traces, [10, 8, 6, 4, 2], { width: 3 }));
  });

  it('an even number of weights runs, as a trailing window with zeros before the first trace', async () => {
    const estimate = await throughSumedian([[1], [10], [100]], 'xshift=1 tshift=0 mix=2,4 subtract=0');
    expect(estimate.map(([sample]) => sample)).toEqual([1, 12, 120]);
  });
});
