import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { concatenate } from '../../src-core/engine/traces/concatenate.ts';
import { describeInput } from '../../src-core/engine/traces/describe-input.ts';
import { temporaryFolder } from '../support/commands.ts';
import { parseSegy, parseSis, parseSu, segyBytes, sisBytes, suBytes } from '../support/hand-made-files.ts';
import { filesIn, messagesOf, runSteps } from '../support/jobs.ts';

async function convert(bytes, output, steps = []) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'in'), bytes);
  return {
    folder,
    path: join(folder, 'out'),
    messages: messagesOf(await runSteps(folder, 'in', 'out', steps, { output })),
  };
}

const samples = [1, -2.5, 0.125];

it('keeps samples and the common header words through any chain of formats', async () => {
  const folder = temporaryFolder();
  const short = fc.integer({ min: -30000, max: 29999 });
  const trace = fc.record({
    cdp: short,
    offset: short,
    fldr: short,
    sx: fc.integer(),
    trid: fc.constantFrom(1, 2),
    samples: fc.array(short, { minLength: 7, maxLength: 7 }),
  });
  const encoding = fc.oneof(
    fc.record({ format: fc.constantFrom('su', 'sis'), byteOrder: fc.constantFrom('big', 'little') }),
    fc.record({
      format: fc.constant('segy'),
      byteOrder: fc.constantFrom('big', 'little'),
      sampleType: fc.constantFrom('ibm32', 'ieee32', 'ieee64'),
    }),
  );
  const property = fc.asyncProperty(
    fc.array(trace, { minLength: 1 }),
    fc.array(encoding, { minLength: 1, maxLength: 3 }),
    async (traces, chain) => {
      writeFileSync(join(folder, '0'), segyBytes(traces.map((each) => ({ ...each, delrt: 100 }))));
      for (const [index, output] of [...chain, { format: 'segy', byteOrder: 'big' }].entries()) {
        await runSteps(folder, String(index), String(index + 1), [], { output, force: true });
      }
      expect(parseSegy(join(folder, String(chain.length + 1)))).toMatchObject(
        traces.map((each) => ({ ...each, delrt: 100, dt: 2000 })),
      );
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 40 });
});

describe('within one format', () => {
  it('writes integers as IEEE floats with a note, and changes no other header byte', async () => {
    const filler = (header) => header.fill(0x5a);
    const before = segyBytes([{ samples: [1, -2, 300] }], { code: 3, filler });
    const { path, messages } = await convert(before, {});
    expect(messages).toMatch(/int16 samples are written as 32-bit IEEE/);
    expect(readFileSync(path).equals(segyBytes([{ samples: [1, -2, 300] }], { code: 5, filler }))).toBe(true);
  });

  it('carries 64-bit floats and large integers into 64-bit output unrounded', async () => {
    const doubles = await convert(segyBytes([{ samples: [Math.PI] }], { code: 6 }), { byteOrder: 'little' });
    expect(parseSegy(doubles.path, { little: true })[0].samples).toEqual([Math.PI]);
    const integers = await convert(segyBytes([{ samples: [2 ** 31 - 1] }], { code: 2 }), { sampleType: 'ieee64' });
    expect(parseSegy(integers.path)[0].samples).toEqual([2 ** 31 - 1]);
  });

  it("keeps revision 2's trailer, and makes its trace count follow a selection", async () => {
    const traces = [1, 2, 3].map((fldr) => ({ samples, fldr }));
    const trailer = Buffer.alloc(3200, 'trailer ');
    const bytes = Buffer.concat([segyBytes(traces, { binary: { 3501: [1, 2], 3513: [8, 3], 3529: [4, 1] } }), trailer]);
    const written = readFileSync((await convert(bytes, {}, [{ select: { firstRecord: 2 } }])).path);
    expect([written.readBigUInt64BE(3512), written.length, written.subarray(-3200).equals(trailer)]).toEqual([
      2n,
      bytes.length - 252,
      true,
    ]);
  });

  it('finds a trailer of unstated length from the trace count', async () => {
    const binary = { 3501: [1, 2], 3513: [8, 2], 3529: [4, -1] };
    const bytes = Buffer.concat([segyBytes([{ samples }, { samples }], { binary }), Buffer.alloc(6400, 'trailer ')]);
    const { path } = await convert(bytes, {});
    expect([describeInput({ files: [path] }).traces, readFileSync(path).equals(bytes)]).toEqual([2, true]);
  });

  it.each([
    ['blank', { 3217: [2, 0], 3221: [2, 0] }],
    ['wrong', { 3217: [2, 40000], 3221: [2, 1500] }],
  ])('passes a binary header with a %s interval and sample count through', async (_, binary) => {
    const bytes = segyBytes([{ samples }, { samples }], { binary });
    expect(readFileSync((await convert(bytes, {})).path).equals(bytes)).toBe(true);
  });

  it("keeps revision 2's header name readable in the other byte order", async () => {
    const bytes = segyBytes([{ samples }], { filler: (header) => header.write('SEG00000', 232) });
    const [{ header }] = parseSegy((await convert(bytes, { byteOrder: 'little' })).path, { little: true });
    expect(header.toString('latin1', 232)).toBe('SEG00000');
  });

  it('puts an overriding interval in the trace headers of joined files', async () => {
    const folder = temporaryFolder();
    const input = { files: [join(folder, 'in')], overrides: { intervalMs: 4 } };
    writeFileSync(input.files[0], suBytes([{ samples }, { samples }], { dt: 0 }));
    await concatenate([input, input], { files: [join(folder, 'out')] });
    expect(parseSu(readFileSync(join(folder, 'out'))).map(({ dt }) => dt)).toEqual([4000, 4000, 4000, 4000]);
  });

  it('keeps the padding of SIS traces', async () => {
    const bytes = sisBytes([{ samples }, { samples }], { padding: 6 });
    const { path, messages } = await convert(bytes, {});
    expect(messages).toMatch(/6 bytes of padding/);
    expect(
      readFileSync(path)
        .subarray(-2 * 278)
        .equals(bytes.subarray(-2 * 278)),
    ).toBe(true);
  });
});

describe('between formats', () => {
  it('lists what SU cannot hold', async () => {
    const { path, messages } = await convert(segyBytes([{ samples, iline: 7, delrt: 10000, tscalar: -10 }]), {
      format: 'su',
    });
    expect(messages).toMatch(/cannot hold the SEG-Y file header/);
    expect(messages).toMatch(/dropped: iline\./);
    expect(parseSu(readFileSync(path), { little: false })).toMatchObject([{ samples, iline: 0, delrt: 1000 }]);
  });

  it.each(['segy', 'su'])("brings each trace's own start time back from RSF to %s", async (format) => {
    const { folder } = await convert(segyBytes([100, 140].map((delrt) => ({ samples, delrt }))), { format: 'rsf' });
    await runSteps(folder, 'out', 'back', [], { output: { format, byteOrder: 'big' } });
    const back = join(folder, 'back');
    const traces = format === 'su' ? parseSu(readFileSync(back), { little: false }) : parseSegy(back);
    expect(traces.map(({ delrt }) => delrt)).toEqual([100, 140]);
  });

  it('gives SIS its records, dead marks and scaled coordinates', async () => {
    const traces = [5, 5, 6, 6].map((fldr, index) => ({
      samples,
      fldr,
      sx: 50001275,
      scalco: -100,
      trid: index === 2 ? 2 : 1,
    }));
    const { path, messages } = await convert(suBytes(traces), { format: 'sis' });
    expect(messages).toMatch(/rounded: sx\./);
    expect(parseSis(path)).toMatchObject({
      NumTrc: 2,
      NumRec: 2,
      traces: [
        { controlWord: 268, RecNum: 1, TrcNum: 1, PrRcNm: 5, SrPtXC: 500013, StaCor: 0, samples },
        { RecNum: 1, TrcNum: 2 },
        { RecNum: 2, TrcNum: 1, StaCor: 30000 },
        { DphInd: 104 },
      ],
    });
  });

  it('refuses a value that does not fit, and leaves nothing behind', async () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'in'), segyBytes([{ samples }, { samples, cdp: 40000 }]));
    await expect(runSteps(folder, 'in', 'out', [], { output: { format: 'sis' } })).rejects.toThrow(
      /in, trace 2: cdp is 40000, which DphInd/,
    );
    expect(filesIn(folder)).toEqual(['in']);
  });

  it('holds an interval of 2723.1 microseconds in revision 2, and says that SU rounds it', async () => {
    const bytes = sisBytes([{ samples }], { intervalMs: 2723100, unitScale: 1e-9 });
    expect(describeInput({ files: [(await convert(bytes, { format: 'segy' })).path] }).intervalMs).toBe(2.7231);
    expect((await convert(bytes, { format: 'su' })).messages).toMatch(/2723.1 microseconds is stored as 2723/);
  });
});
