import { viewOf } from '../model/bytes.ts';
import type { RecordLayout } from '../model/record-layout.ts';
import { readSamples, writeDoubles } from './sample-reading.ts';
import type { Workspace } from './workspace.ts';

type Convert = (from: number, to: number, count: number) => void;
interface CodecKernels {
  swapWords: Convert;
  copyBytes: Convert;
  decodeBigEndianIbm: Convert;
  encodeBigEndianIbm: Convert;
  hasNonFinite(from: number, count: number): number;
}

/** Converts between the samples stored from byte `start` of some records and floats, all in one workspace. */
export interface SampleCodec {
  decode(start: number, into: Float32Array): void;
  encode(from: Float32Array, start: number): void;
}

/** The SIMD decoder and encoder of a four-byte float type. WebAssembly memory is always little-endian. */
function floatKernels(kernels: CodecKernels, layout: RecordLayout): [decode: Convert, encode: Convert] | undefined {
  const { swapWords, copyBytes, decodeBigEndianIbm, encodeBigEndianIbm } = kernels;
  const big = layout.sampleByteOrder === 'big';
  if (layout.sampleType === 'ieee32') {
    const copy: Convert = (from, to, count) => copyBytes(from, to, 4 * count);
    return big ? [swapWords, swapWords] : [copy, copy];
  }
  if (layout.sampleType !== 'ibm32') return undefined;
  if (big) return [decodeBigEndianIbm, encodeBigEndianIbm];
  return [
    (from, to, count) => {
      swapWords(from, to, count);
      decodeBigEndianIbm(to, to, count);
    },
    (from, to, count) => {
      encodeBigEndianIbm(from, to, count);
      swapWords(to, to, count);
    },
  ];
}

export function createSampleCodec(workspace: Workspace, layout: RecordLayout, records: Uint8Array): SampleCodec {
  const base = workspace.addressOf(records);
  const simd = floatKernels(workspace.kernels as CodecKernels, layout);
  if (simd) {
    const [decode, encode] = simd;
    return {
      decode: (start, into) => decode(base + start, workspace.addressOf(into), into.length),
      encode: (from, start) => encode(workspace.addressOf(from), base + start, from.length),
    };
  }
  const view = viewOf(records);
  return {
    decode: (start, into) => readSamples(view, start, layout.sampleType, layout.sampleByteOrder, into),
    encode(from, start) {
      if (layout.sampleType !== 'ieee64') throw new RangeError(`${layout.sampleType} samples cannot be written`);
      writeDoubles(view, start, layout.sampleByteOrder, from);
    },
  };
}

/** Sets NaN and infinite samples to zero, and returns how many there were. */
export function zeroNonFinite(workspace: Workspace, samples: Float32Array): number {
  if (!(workspace.kernels as CodecKernels).hasNonFinite(workspace.addressOf(samples), samples.length)) return 0;
  let count = 0;
  for (let index = 0; index < samples.length; index++) {
    if (Number.isFinite(samples[index])) continue;
    samples[index] = 0;
    count++;
  }
  return count;
}
