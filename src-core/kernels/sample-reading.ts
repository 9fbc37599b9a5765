import { SAMPLE_BYTES, type ByteOrder, type SampleType } from '../model/record-layout.ts';

type SampleReader = (view: DataView, at: number, little: boolean) => number;

function readIbm(view: DataView, at: number, little: boolean): number {
  const word = view.getUint32(at, little);
  const magnitude = (word & 0xffffff) * 2 ** (4 * ((word >>> 24) & 0x7f) - 280);
  return word >>> 31 ? -magnitude : magnitude;
}

const readUint24: SampleReader = (view, at, little) =>
  little ? view.getUint16(at, true) + view.getUint8(at + 2) * 65536 : view.getUint16(at) * 256 + view.getUint8(at + 2);

const READERS: Record<SampleType, SampleReader> = {
  ibm32: readIbm,
  ieee32: (view, at, little) => view.getFloat32(at, little),
  ieee64: (view, at, little) => view.getFloat64(at, little),
  int8: (view, at) => view.getInt8(at),
  int16: (view, at, little) => view.getInt16(at, little),
  int24: (view, at, little) => (readUint24(view, at, little) << 8) >> 8,
  int32: (view, at, little) => view.getInt32(at, little),
  int64: (view, at, little) => Number(view.getBigInt64(at, little)),
  uint8: (view, at) => view.getUint8(at),
  uint16: (view, at, little) => view.getUint16(at, little),
  uint24: readUint24,
  uint32: (view, at, little) => view.getUint32(at, little),
  uint64: (view, at, little) => Number(view.getBigUint64(at, little)),
};

/** Fills `into` with stored samples of any type, one at a time. A Float64Array keeps what a 32-bit float would round. */
export function readSamples(
  view: DataView,
  start: number,
  type: SampleType,
  order: ByteOrder,
  into: Float32Array | Float64Array,
): void {
  const read = READERS[type];
  const step = SAMPLE_BYTES[type];
  const little = order === 'little';
  for (let index = 0; index < into.length; index++) into[index] = read(view, start + index * step, little);
}

export function writeDoubles(view: DataView, start: number, order: ByteOrder, from: Float32Array | Float64Array): void {
  const little = order === 'little';
  for (let index = 0; index < from.length; index++) view.setFloat64(start + 8 * index, from[index], little);
}
