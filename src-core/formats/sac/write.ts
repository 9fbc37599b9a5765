import { viewOf } from '../../model/bytes.ts';
import type { ByteOrder } from '../../model/record-layout.ts';
import { blankHeader, HEADER_BYTES, patchHeader, type SacHeader } from './header.ts';
import { TIME_SERIES } from './read.ts';

/** A header to start from, whose byte order and other fields are kept. */
export interface SacTemplate {
  byteOrder: ByteOrder;
  headerBytes?: Uint8Array;
}

/** A whole file of version 6, which every reader takes. The fields that describe the samples are derived from them. */
export function encodeSac(
  samples: ArrayLike<number>,
  fields: SacHeader & { delta: number; b: number },
  { byteOrder, headerBytes }: SacTemplate = { byteOrder: 'little' },
): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 4 * samples.length);
  bytes.set(headerBytes ?? blankHeader(byteOrder));
  const view = viewOf(bytes);
  let [depmin, depmax, sum] = [Infinity, -Infinity, 0];
  for (let index = 0; index < samples.length; index++) {
    view.setFloat32(HEADER_BYTES + 4 * index, samples[index], byteOrder === 'little');
    depmin = Math.min(depmin, samples[index]);
    depmax = Math.max(depmax, samples[index]);
    sum += samples[index];
  }
  patchHeader(bytes, byteOrder, {
    ...fields,
    nvhdr: 6,
    iftype: TIME_SERIES,
    leven: 1,
    npts: samples.length,
    e: fields.b + (samples.length - 1) * fields.delta,
    depmin,
    depmax,
    depmen: sum / samples.length,
  });
  return bytes;
}
