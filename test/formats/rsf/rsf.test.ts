import { mkdirSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { withPipeline } from '../../../src-core/engine/executor/pipeline.ts';
import { writeTraces } from '../../../src-core/engine/traces/write-traces.ts';
import { ShearstripError } from '../../../src-core/model/errors.ts';
import { shearstrip, succeed, temporaryFolder } from '../../support/commands.ts';
import { messagesOf, readStations, runSteps } from '../../support/jobs.ts';
import { readRsf } from '../../support/legacy-cases.ts';
import { flowIn, KEY_INDEX, writeRsf, writeRsfArray } from '../../support/old-programs.ts';

let folder;
const at = (...names) => join(folder, ...names);
beforeEach(() => {
  folder = temporaryFolder();
});

function read(name, overrides) {
  const messages = [];
  const traces = readStations(
    { files: [at(name)], overrides },
    [],
    {},
    { notify: ({ message }) => messages.push(message) },
  );
  return { traces: traces.flat(), messages: messages.join('\n') };
}
const column = (name, key) => readRsf(at(name)).rows.map((row) => row[KEY_INDEX[key]]);
const PAIR = [
  { samples: [1, 2], cdp: 8 },
  { samples: [3, 4], cdp: 3 },
];

describe('reading RSF', () => {
  it.each([
    ['native_float', (b, v, i) => b.writeFloatLE(v, 4 * i), 4],
    ['xdr_float', (b, v, i) => b.writeFloatBE(v, 4 * i), 4],
    ['native_double', (b, v, i) => b.writeDoubleLE(v, 8 * i), 8],
    ['xdr_int', (b, v, i) => b.writeInt32BE(v, 4 * i), 4],
    ['native_short', (b, v, i) => b.writeInt16LE(v, 2 * i), 2],
    ['native_long', (b, v, i) => b.writeBigInt64LE(BigInt(v), 8 * i), 8],
    ['native_char', (b, v, i) => b.writeInt8(v, i), 1],
    ['ascii_float', (b, v, i) => b.write(`${v}.0\n`.padStart(6), 6 * i), 6],
  ])('%s, whatever esize says, and through the old programs', async (format, put, size) => {
    const bytes = Buffer.alloc(6 * size);
    [1, -2, 3, 4, -5, 6].forEach((value, index) => put(bytes, value, index));
    writeRsf(at('a'), PAIR);
    writeRsfArray(at('a.rsf'), bytes, `n1=3 n2=2 d1=0.004 data_format="${format}"`);
    await flowIn(folder, 'sftahread input=a.rsf | sftahwrite mode=seq output=b.rsf');
    for (const traces of [read('a.rsf').traces, readRsf(at('b.rsf')).rows])
      expect(traces).toEqual([
        [1, -2, 3],
        [4, -5, 6],
      ]);
    expect(column('b_hdr.rsf', 'cdp')).toEqual([8, 3]);
  });

  it('takes the last of each word, skips history, and reads data that follow the header', () => {
    const text = `4.1\tsfspike\t/home/o'neil/"x:\tme@host\r\n\tn1=9 d1=4 o1=100 unit1="ms" in="gone.rsf@"\nsfwindow\n\tn1=2 data_format=native_float in="stdin"\n\n\f\f\x04`;
    writeFileSync(at('a'), Buffer.concat([Buffer.from(text), new Uint8Array(Float32Array.of(7, 8).buffer)]));
    expect(read('a').traces).toEqual([[7, 8]]);
    expect(withPipeline({ files: [at('a')] }, [], ({ source }) => source.info)).toMatchObject({
      intervalS: 0.004,
      startS: 0.1,
    });
  });

  it('finds data under a name with spaces, and beside the header if their path is dead', () => {
    writeRsf(at('a'), PAIR);
    mkdirSync(at('my data'));
    const header = readFileSync(at('a.rsf'), 'utf8');
    writeFileSync(at('a.rsf'), `${header} in="/no/such/folder/a.rsf@"`);
    expect(read('a.rsf')).toEqual({
      traces: [
        [1, 2],
        [3, 4],
      ],
      messages: expect.stringContaining('is read in its place'),
    });
    renameSync(at('a.rsf@'), at('my data', 'a.rsf@'));
    expect(() => read('a.rsf')).toThrow('Its data file, /no/such/folder/a.rsf@, is missing');
    writeFileSync(at('a.rsf'), `${header} in="my data/a.rsf@"`);
    expect(read('a.rsf')).toEqual({
      traces: [
        [1, 2],
        [3, 4],
      ],
      messages: '',
    });
  });

  it('refuses cut-off data unless asked, and headers of another count', () => {
    writeRsf(at('a'), PAIR);
    truncateSync(at('a.rsf@'), 12);
    expect(() => read('a.rsf')).toThrow(/a.rsf@, trace 2: The data are cut off/);
    expect(read('a.rsf', { allowCutOff: true }).traces).toEqual([[1, 2]]);
    writeRsf(at('b'), PAIR.slice(1));
    expect(() => read('b.rsf', { headersFile: at('a_hdr.rsf') })).toThrow(/holds 2 trace headers, but .* has 1 trace/);
  });

  it.each([
    ['n1=2000000000', /n1=2000000000 is not a whole number from 1 to/],
    ['n2=1e9 n3=1e9', /n2 to n9 make/],
    ['n2=two', /n2=two is not a number/],
    ['data_format=native_complex', /not a format of real numbers/],
    ['d1=0', /no sample interval/],
  ])('refuses %s', (words, message) => {
    writeRsf(at('a'), PAIR, `d1=0.004 ${words}`);
    expect(() => read('a.rsf')).toThrow(message);
  });

  it("reads a stream that Madagascar redirected to a header and a data file, and checks each record's mark", () => {
    const record = Buffer.concat([
      Buffer.from('tah '),
      new Uint8Array(Int32Array.of(4 * 92).buffer),
      new Uint8Array(Float32Array.of(5).buffer),
      Buffer.alloc(364),
    ]);
    const words = 'n1=94 n2=77 n1_traces=1 n1_headers=91 header_format=native_int d1=0.004 data_format=native_float';
    writeRsfArray(at('a'), Buffer.concat([record, record]), words);
    expect(read('a').traces).toEqual([[5], [5]]);
    writeRsfArray(at('a'), Buffer.concat([record, record.toReversed()]), words);
    expect(() => read('a')).toThrow(/trace 2: The record does not start with "tah "/);
  });

  it('meets damaged headers and streams with traces or with an explanation', async () => {
    writeRsf(at('a'), PAIR);
    await flowIn(folder, 'sftahread input=a.rsf >stream');
    const originals = ['a.rsf', 'a_hdr.rsf', 'stream'].map((name) => ({ name, bytes: readFileSync(at(name)) }));
    const names = [
      'n1',
      'n2',
      'n9',
      'o2',
      'd2',
      'd1',
      'label2',
      'in',
      'data_format',
      'n1_traces',
      'n1_headers',
      'key1',
      '__proto__',
    ];
    const values = [
      '0',
      '-1',
      '1e99',
      '3e9',
      '92',
      '.5',
      '"',
      '',
      '.',
      'stdin',
      'cdp',
      'ascii_int',
      'xdr_double',
      'a\0b',
    ];
    const word = fc
      .tuple(fc.constantFrom(...names), fc.constantFrom(...values))
      .map((pair) => Buffer.from(` ${pair.join('=')} `));
    const insert = fc.oneof(word, word, fc.uint8Array({ maxLength: 4 }));
    const check = (original, inserts, position, lost, hasKeys) => {
      const end =
        original.name === 'stream' ? position : original.bytes.length - (position % 3 === 0 ? position % 60 : 0);
      for (const { name, bytes } of originals) writeFileSync(at(name), bytes);
      writeFileSync(
        at(original.name),
        Buffer.concat([original.bytes.subarray(0, end), ...inserts, original.bytes.subarray(end + lost)]),
      );
      if (!hasKeys) rmSync(at('a_hdr.rsf'));
      try {
        expect(read(original.name === 'stream' ? 'stream' : 'a.rsf').traces.length).toBeLessThan(10);
      } catch (error) {
        expect(error).toBeInstanceOf(ShearstripError);
      }
    };
    fc.assert(
      fc.property(
        fc.constantFrom(...originals),
        fc.array(insert, { maxLength: 3 }),
        fc.nat(400),
        fc.nat(3),
        fc.boolean(),
        check,
      ),
      {
        seed: 4,
        numRuns: 500,
      },
    );
  });
});

describe('converting RSF', () => {
  it('keeps CDPs 101 to 109 through SEG-Y and back, and lists the axes that are dropped', async () => {
    const values = Float32Array.from({ length: 20 }, (_, index) => index);
    writeRsfArray(at('a.rsf'), values, 'n1=4 o1=0.1 d1=0.002 n2=5 o2=101 d2=2 data_format=native_float');
    const there = await runSteps(folder, 'a.rsf', 'a.sgy', [], { output: { format: 'segy' } });
    await runSteps(folder, 'a.sgy', 'b.rsf', [], { output: { format: 'rsf' } });
    expect(messagesOf(there)).toMatch(/axis 2 gives cdp[^]*dropped: n2=5 o2=101 d2=2/);
    expect(readRsf(at('b.rsf'))).toMatchObject({
      values,
      words: { n1: '4', o1: '0.1', d1: '0.002', n2: '5', o2: '101', d2: '2' },
    });
    expect(column('b_hdr.rsf', 'cdp')).toEqual([101, 103, 105, 107, 109]);
  });

  it('warns of an output that stays RSF under the name of another format', async () => {
    writeRsfArray(at('a.rsf'), new Float32Array(4), 'n1=4 d1=0.002 data_format=native_float');
    expect(messagesOf(await runSteps(folder, 'a.rsf', 'b.sgy', []))).toMatch(/written as RSF.*--format segy/);
    expect(messagesOf(await runSteps(folder, 'a.rsf', 'c.rsf', []))).not.toMatch(/its name/);
    const asked = await runSteps(folder, 'a.rsf', 'd.sgy', [], { output: { format: 'su' } });
    expect(messagesOf(asked)).not.toMatch(/its name/);
  });

  it('carries a third axis in a header word', async () => {
    writeRsfArray(
      at('a.rsf'),
      new Float32Array(4),
      'n1=1 d1=0.002 n2=2 o2=-50 d2=100 label2=offset n3=2 o3=7 d3=1 data_format=native_float',
    );
    expect(messagesOf(await runSteps(folder, 'a.rsf', 'a.su', [], { output: { format: 'su' } }))).toContain(
      'n3=2 o3=7',
    );
    await runSteps(folder, 'a.su', 'b.rsf', [], { output: { format: 'rsf' } });
    expect([column('b_hdr.rsf', 'offset'), column('b_hdr.rsf', 'cdp')]).toEqual([
      [-50, 50, -50, 50],
      [7, 7, 8, 8],
    ]);
  });

  it('keeps the axes while the traces stay in place, whatever the history says', async () => {
    writeRsf(at('a'), [...PAIR, ...PAIR], 'd1=0.004 n2=2 n3=2 o3=40 label3="Shot point"');
    await runSteps(folder, 'a.rsf', 'b.rsf', [{ number: {} }], { output: { history: 'made "with" o3=1\nd1=9' } });
    await runSteps(folder, 'a.rsf', 'c.rsf', [{ sort: { keys: ['cdp'] } }]);
    expect(readRsf(at('b.rsf')).words).toMatchObject({ n2: '2', n3: '2', o3: '40', d1: '0.004', label3: 'Shot point' });
    expect(readRsf(at('c.rsf')).words).toMatchObject({ n2: '4', n3: '1', label2: 'trace' });
  });

  it('returns every byte of SEG-Y traces, for a set and on two threads', async () => {
    const components = ['11', '12', '21', '22'];
    const station = (index) => ({
      headers: { cdp: index ** 2, gelev: -index, unass2: 9 },
      samples: components.map((c) => [index, Number(c)]),
    });
    writeTraces(
      { files: components.map((c) => at(`a.${c}`)) },
      { traceCount: 40, sampleCount: 2, intervalS: 0.002, station },
    );
    await runSteps(folder, 'a', 'b', [], { output: { format: 'rsf' }, threads: 2, batchCapacity: 3 });
    await runSteps(folder, 'b', 'c', [], { output: { format: 'segy' } });
    expect(readRsf(at('b.21')).rows[7]).toEqual([7, 21]);
    for (const c of components)
      expect(readFileSync(at(`c.${c}`)).subarray(3600)).toEqual(readFileSync(at(`a.${c}`)).subarray(3600));
  });

  it('is a tah stream on a pipe', () => {
    writeRsf(at('a'), PAIR);
    const { bytes } = succeed(shearstrip(['convert', at('a.rsf'), '-', '--format', 'rsf']));
    const { stdout } = succeed(shearstrip(['info', '-', '--stats', '--json'], { input: bytes }));
    expect(JSON.parse(stdout)).toMatchObject({ format: 'rsf', traces: 2, samples: 2, intervalMs: 4, sum: 10 });
  });
});
