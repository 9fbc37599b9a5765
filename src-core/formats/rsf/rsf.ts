import type { ByteSource } from '../../model/bytes.ts';
import { bytesAt } from '../fixed-records.ts';
import { FILE_HEADER_BYTES } from '../segy/binary-header.ts';
import type { TraceFormat } from '../trace-format.ts';
import { findEndOfHeader } from './rsf-header.ts';
import { openRsf } from './rsf-reading.ts';
import { rsfWriting } from './rsf-writing.ts';

/** Within the first trace header of every binary format, so that a pipe of one is never asked for more. */
const GLANCE_BYTES = 128;
/** Enough for a long history. */
const EXAMINED_BYTES = 65536;

/** The start of the file as text, or nothing if it has a zero byte before the end of an RSF header. */
function leadingText(source: ByteSource, length: number): string | undefined {
  const bytes = bytesAt(source, 0, length);
  const end = findEndOfHeader(bytes);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  return text.includes(0) ? undefined : new TextDecoder().decode(text);
}

export const rsf: TraceFormat = {
  name: 'rsf',
  label: 'RSF',
  recognise(source) {
    // SEG-Y opens with text too, and has its first zero byte in its binary header.
    const mayBeRsf = [GLANCE_BYTES, FILE_HEADER_BYTES].every((length) => leadingText(source, length));
    const text = mayBeRsf ? leadingText(source, EXAMINED_BYTES) : undefined;
    const signs = ['n1', 'in', 'data_format'].filter((name) => new RegExp(`(^|\\s)${name}=`).test(text ?? ''));
    return signs.length >= 2 ? 3 : signs.length === 1 ? 1 : 0;
  },
  open: openRsf,
  writing: rsfWriting,
};
