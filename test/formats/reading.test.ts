import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeInput } from '../../src-core/engine/traces/describe-input.ts';
import { withPipeline } from '../../src-core/engine/executor/pipeline.ts';
import { scaledReader } from '../../src-core/model/header-values.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { temporaryFolder } from '../support/commands.ts';
import { largestDifference, ricker, segyBytes, sisBytes, suBytes } from '../support/hand-made-files.ts';
import { readStations, runSteps } from '../support/jobs.ts';

function saved(bytes, overrides = {}) {
  const path = join(temporaryFolder(), 'data.sgy');
  writeFileSync(path, bytes);
  return { files: [path], overrides };
}

const samplesOf = (input) => readStations(input).map(([samples]) => samples);
const ramp = (traceCount, sampleCount) =>
  Array.from({ length: traceCount }, (_, trace) => ({
    samples: Array.from({ length: sampleCount }, (_, index) => trace + index / 4),
  }));

function noticesOf(input) {
  const notices = [];
  describeInput(input, { notify: ({ message }) => notices.push(message) });
  return notices.join('\n');
}

describe.each([false, true])('SEG-Y samples, little-endian: %s', (little) => {
  it.each([
    [1, [-118.625, 0.5]],
    [2, [-(2 ** 31), 7]],
    [3, [-32768, 32767]],
    [5, [-1.5, 2 ** 100]],
    [6, [-1.25, 3]],
    [7, [-(2 ** 23), 2 ** 23 - 1]],
    [8, [-128, 127]],
    [9, [-(2 ** 40), 9]],
    [10, [2 ** 32 - 256, 1]],
    [11, [65535, 1]],
    [12, [2 ** 63, 1]],
    [15, [2 ** 24 - 1, 258]],
    [16, [255, 1]],
  ])('format %i', (code, samples) => {
    expect(samplesOf(saved(segyBytes([{ samples }, { samples }], { code, little })))).toEqual([samples, samples]);
  });
});

describe('recognition by content', () => {
  // 257 reads the same in both orders; 2048 swaps to 8, whose records divide its own exactly.
  it.each([64, 257, 2048, 8])('finds the byte order of SU with %i samples, named .sgy', (sampleCount) => {
    for (const [little, traceCount] of [
      [true, 32],
      [false, 32],
      [true, 1],
      [false, 1],
    ]) {
      const traces = ramp(traceCount, sampleCount);
      const input = saved(suBytes(traces, { little }));
      expect(describeInput(input)).toMatchObject({ format: 'su', byteOrder: little ? 'little' : 'big', intervalMs: 2 });
      expect(samplesOf(input).at(-1)).toEqual(traces.at(-1).samples);
    }
  });

  it("opens little-endian SEG-Y with a vendor's value for the revision", () => {
    const input = saved(segyBytes(ramp(3, 10), { little: true, binary: { 3501: [2, 29559] } }));
    expect(describeInput(input)).toMatchObject({ format: 'segy', byteOrder: 'little', traces: 3 });
  });

  it('ignores a leftover count of extended headers in revision 0', () => {
    const traces = ramp(8, 740);
    expect(samplesOf(saved(segyBytes(traces, { binary: { 3505: [2, 2] } })))).toEqual(
      traces.map(({ samples }) => samples),
    );
  });

  it.each([
    ['an empty file', Buffer.alloc(0), /nothing in it/],
    ['text', Buffer.from('cdp,time\n'.repeat(900)), /matches none of the trace formats/],
    ['zeros', Buffer.alloc(9000), /matches none of the trace formats/],
  ])('refuses %s', (_, bytes, message) => {
    expect(() => describeInput(saved(bytes))).toThrow(message);
  });
});

describe('overrides', () => {
  it('warns of big-endian samples behind little-endian headers, and restores them on request', () => {
    const sine = Array.from({ length: 200 }, (_, index) => Math.sin(index / 7));
    const bytes = suBytes([{ samples: sine }, { samples: sine }], { little: true, samplesLittle: false });
    expect(noticesOf(saved(bytes))).toMatch(/implausible.*--sample-byte-order big/);
    expect(largestDifference(samplesOf(saved(bytes, { sampleByteOrder: 'big' }))[0], sine)).toBeLessThan(1e-7);
    expect(noticesOf(saved(suBytes([{ samples: ricker(100) }])))).toBe('');
  });

  it('reads IEEE samples under the IBM code as declared, and as told', () => {
    const bytes = segyBytes([{ samples: [1] }], { binary: { 3225: [2, 1] } });
    expect(samplesOf(saved(bytes))).toEqual([[0.03125]]);
    expect(samplesOf(saved(bytes, { sampleType: 'ieee32' }))).toEqual([[1]]);
  });

  it('reads 40000 microseconds as 40 ms, and never assumes an interval', async () => {
    expect(describeInput(saved(segyBytes(ramp(2, 5), { dt: 40000 }))).intervalMs).toBe(40);
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'in'), segyBytes(ramp(2, 5), { dt: 0 }));
    expect(describeInput({ files: [join(folder, 'in')] }).intervalMs).toBeNull();
    await expect(runSteps(folder, 'in', 'out')).rejects.toThrow(/no sample interval.*--interval/);
    await runSteps(folder, 'in', 'out', [], { input: { overrides: { intervalMs: 3 } } });
    expect(describeInput({ files: [join(folder, 'out')] })).toMatchObject({
      fileHeader: { hdt: 3000 },
      lastTraceHeader: { dt: 3000 },
    });
  });
});

it('applies the coordinate scalar, of which zero means one', () => {
  const input = saved(
    segyBytes([
      { samples: [0], sx: 50001250, scalco: -100 },
      { samples: [0], sx: 500012, scalco: 0 },
    ]),
  );
  const coordinates = withPipeline(input, [], ({ source }) => {
    const [block] = source.readHeaders(0, 2).blocks;
    return [0, 1].map((trace) => scaledReader(block.layout, 'sx')(block, trace));
  });
  expect(coordinates).toEqual([500012.5, 500012]);
});

describe('damaged files', () => {
  it.each([
    ['SEG-Y', segyBytes],
    ['SU', suBytes],
    ['SIS', sisBytes],
  ])('a cut-off %s file is refused, or read as far as it is whole', (_, build) => {
    const traces = ramp(5, 300);
    const bytes = build(traces).subarray(0, -100);
    expect(() => describeInput(saved(bytes))).toThrow(/data\.sgy, trace 5: The file is cut off.*--allow-cut-off/);
    expect(samplesOf(saved(bytes, { allowCutOff: true }))).toEqual(traces.slice(0, 4).map(({ samples }) => samples));
    expect(noticesOf(saved(bytes, { allowCutOff: true }))).toMatch(/Reading the 4 whole traces/);
  });

  it('SU traces of another length are refused, even where the size fits', () => {
    const traces = [10, 10, 5, 15].map((length) => ({ samples: Array(length).fill(1) }));
    expect(() => samplesOf(saved(suBytes(traces)))).toThrow(/trace 3: This trace has 5 samples and the first has 10/);
  });

  it('an old SIS interval with no unit is flagged', () => {
    expect(noticesOf(saved(sisBytes(ramp(2, 5), { intervalMs: 500, unitScale: 0 })))).toMatch(
      /microseconds, pass --interval 0.5/,
    );
  });

  it.each([
    ['samples', { 3501: [1, 2], 3269: [4, 2 ** 31 - 1] }, /2147483647 samples a trace; it must be from 1 to 1000000/],
    ['extra trace headers', { 3501: [1, 2], 3507: [2, 65535] }, /limits/],
    ['header bytes', { 3501: [1, 2], 3521: [8, 2 ** 50] }, /limits/],
  ])('a header that asks for too many %s is refused', (_, binary, message) => {
    expect(() => describeInput(saved(segyBytes(ramp(2, 5), { binary })))).toThrow(message);
  });

  it.each([
    ['SEG-Y', segyBytes(ramp(3, 20), { binary: { 3501: [1, 2] } }), [3212, 3226, 3260, 3300, 3500, 3532, 3700, 3720]],
    ['SU', suBytes(ramp(3, 20)), [100, 120, 420, 440]],
    ['SIS', sisBytes(ramp(3, 20)), [0, 4, 50, 72, 160, 168, 698, 704, 1002, 1012]],
  ])('fuzzed %s converts, or gives an error of ours', async (_, original, bounds) => {
    const folder = temporaryFolder();
    const spans = bounds.flatMap((min, index) =>
      index % 2 === 0 ? [fc.integer({ min, max: bounds[index + 1] })] : [],
    );
    const edits = fc.array(fc.tuple(fc.oneof(...spans), fc.constantFrom(0, 1, 2, 0x7f, 0x80, 0xff, 0x33)), {
      minLength: 1,
      maxLength: 6,
    });
    const length = fc.oneof(fc.constant(original.length), fc.nat(original.length));
    let converted = 0;
    const property = fc.asyncProperty(
      edits,
      length,
      fc.constantFrom(undefined, 'segy', 'su', 'sis'),
      async (changes, kept, format) => {
        const bytes = Buffer.from(original);
        for (const [offset, value] of changes) bytes[offset] = value;
        writeFileSync(join(folder, 'in'), bytes.subarray(0, kept));
        const input = { files: [join(folder, 'in')], overrides: { allowCutOff: kept % 2 === 0 } };
        await runSteps(folder, 'in', 'out', [], { input, output: { files: ['/dev/null'], format } }).then(
          () => converted++,
          (error) => {
            if (!(error instanceof ShearstripError)) throw error;
          },
        );
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 400 });
    expect(converted).toBeGreaterThan(20);
  });
});
