import { type ByteSource, viewOf } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { ByteOrder } from '../../model/record-layout.ts';
import { decodeHeader, HEADER_BYTES, sacByteOrder, type SacHeader } from './header.ts';

export const TIME_SERIES = 1;
/** Version 7 ends with 22 of the header's numbers in double precision. */
const FOOTER_BYTES = 22 * 8;
const FOOTER_PLACES = { delta: 0, b: 1, e: 2, o: 3, a: 4, f: 15 } as const;

export interface SacFile {
  name: string;
  byteOrder: ByteOrder;
  headerBytes: Uint8Array;
  header: SacHeader;
  sampleCount: number;
}

/** As the header has it. */
export function expectedBytes({ npts = 0, nvhdr }: SacHeader): number {
  return HEADER_BYTES + 4 * npts + (nvhdr === 7 ? FOOTER_BYTES : 0);
}

function sacError(source: ByteSource, problem: string, remedy: string): ShearstripError {
  return new ShearstripError('bad-sac', problem, remedy, { file: source.name });
}

function checkHeader(source: ByteSource, header: SacHeader): number {
  const { iftype = TIME_SERIES, leven, npts = 0 } = header;
  if (iftype !== TIME_SERIES || leven === 0) {
    const problem = 'This SAC file is not an evenly sampled time series (see IFTYPE and LEVEN).';
    throw sacError(source, problem, "Give the seismogram itself; SAC's `interpolate` makes it even.");
  }
  if (npts < 1 || npts > LIMITS.samplesPerTrace) {
    const problem = `NPTS is ${npts}, and a record may have from 1 to ${LIMITS.samplesPerTrace} samples.`;
    throw sacError(source, problem, 'Cut the record to the minutes around the shear wave.');
  }
  const wanted = expectedBytes(header);
  if (source.sizeBytes !== null && source.sizeBytes !== wanted) {
    const problem = `A SAC file of ${npts} samples has ${wanted} bytes, but this one has ${source.sizeBytes}.`;
    throw sacError(source, problem, 'It was cut off or joined to another: copy it again.');
  }
  return npts;
}

/** A footer value is taken only where it refines the header's, since older programs edit the header alone. */
function refineFromFooter(source: ByteSource, order: ByteOrder, header: SacHeader): void {
  const footer = new Uint8Array(FOOTER_BYTES);
  source.read(footer, expectedBytes(header) - FOOTER_BYTES);
  for (const name of Object.keys(FOOTER_PLACES) as (keyof typeof FOOTER_PLACES)[]) {
    const precise = viewOf(footer).getFloat64(8 * FOOTER_PLACES[name], order === 'little');
    if (Math.fround(precise) === Math.fround(header[name] ?? NaN)) header[name] = precise;
  }
}

export function openSac(source: ByteSource): SacFile {
  const headerBytes = source.peek(HEADER_BYTES).slice();
  const byteOrder = sacByteOrder(headerBytes);
  if (!byteOrder) {
    throw sacError(source, 'This is not a binary SAC file of version 6 or 7.', 'Write it again as binary SAC.');
  }
  const header = decodeHeader(headerBytes, byteOrder);
  const sampleCount = checkHeader(source, header);
  if (header.nvhdr === 7 && source.sizeBytes !== null) refineFromFooter(source, byteOrder, header);
  return { name: source.name, byteOrder, headerBytes, header, sampleCount };
}

/** Fills `into`, which must have room for just the samples. */
export function readSampleBytes(source: ByteSource, into: Uint8Array): void {
  if (source.read(into, HEADER_BYTES) === into.length) return;
  throw sacError(source, 'The samples end before NPTS says that they do.', 'The file was cut off: copy it again.');
}

export function readSacSamples(source: ByteSource, { sampleCount, byteOrder }: SacFile): Float64Array {
  const bytes = new Uint8Array(4 * sampleCount);
  readSampleBytes(source, bytes);
  const view = viewOf(bytes);
  return new Float64Array(sampleCount).map((_, index) => view.getFloat32(4 * index, byteOrder === 'little'));
}
