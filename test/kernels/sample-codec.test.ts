import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createSampleCodec, zeroNonFinite } from '../../src-core/kernels/sample-codec.ts';
import { ibmValue, ibmWord } from '../support/hand-made-files.ts';
import { testWorkspace } from '../support/jobs.ts';

const seeded = { seed: 1, numRuns: 300 };

function codecFor(workspace, sampleType, sampleByteOrder) {
  const stored = workspace.bytes(512);
  const view = new DataView(stored.buffer, stored.byteOffset, stored.length);
  const codec = createSampleCodec(workspace, { sampleType, sampleByteOrder }, stored);
  const floats = workspace.floats(64);
  const little = sampleByteOrder === 'little';
  // From an odd address, as in a SIS record.
  return {
    decode(words) {
      words.forEach((word, index) => view.setUint32(1 + 4 * index, word, little));
      codec.decode(1, floats.subarray(0, words.length));
      return Array.from(floats.subarray(0, words.length));
    },
    encode(values) {
      stored.fill(0xaa);
      floats.set(values);
      codec.encode(floats.subarray(0, values.length), 1);
      expect([stored[0], stored[1 + 4 * values.length]]).toEqual([0xaa, 0xaa]);
      return values.map((_, index) => view.getUint32(1 + 4 * index, little));
    },
  };
}

describe.each(['big', 'little'])('%s-endian IBM floats', (order) => {
  it('decode as published, unnormalised ones too', () => {
    expect(codecFor(testWorkspace(), 'ibm32', order).decode([0xc276a000, 0x42010000, 0, 0x41100000])).toEqual([
      -118.625, 1, 0, 1,
    ]);
  });

  it('decode as the definition says, for any word', () => {
    const { decode } = codecFor(testWorkspace(), 'ibm32', order);
    const words = fc.array(fc.integer({ min: 0, max: 2 ** 32 - 1 }), { maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(words, (some) => void expect(decode(some)).toEqual(some.map((word) => Math.fround(ibmValue(word))))),
      seeded,
    );
  });

  it('encode to the nearest word, and touch nothing beyond', () => {
    const { encode } = codecFor(testWorkspace(), 'ibm32', order);
    const normal = fc.float({ noNaN: true, noDefaultInfinity: true }).filter((value) => Math.abs(value) >= 2 ** -126);
    const values = fc.array(fc.oneof(normal, fc.constant(0)), { maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(values, (some) => void expect(encode(some)).toEqual(some.map(ibmWord))),
      seeded,
    );
  });

  it('keep infinity recognisable', () => {
    const { encode, decode } = codecFor(testWorkspace(), 'ibm32', order);
    expect(decode(encode([Infinity, -Infinity]))).toEqual([Infinity, -Infinity]);
  });
});

it.each(['big', 'little'])('%s-endian IEEE floats keep their bits', (order) => {
  const { encode, decode } = codecFor(testWorkspace(), 'ieee32', order);
  const words = [0x3f800000, 0xc0490fdb, 0x00000001, 0x7f7fffff, 0x80000000];
  expect(decode(words)).toEqual([1, Math.fround(-Math.PI), 2 ** -149, (2 - 2 ** -23) * 2 ** 127, -0]);
  expect(encode(decode(words))).toEqual(words);
});

it('finds a NaN or an infinity wherever it lies', () => {
  const workspace = testWorkspace();
  for (let index = 0; index < 11; index++) {
    const samples = workspace.floats(11).fill(3e38);
    samples[index] = [NaN, Infinity, -Infinity][index % 3];
    expect([zeroNonFinite(workspace, samples), samples[index], zeroNonFinite(workspace, samples)]).toEqual([1, 0, 0]);
  }
});
