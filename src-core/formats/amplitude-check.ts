import { readSamples } from '../kernels/sample-reading.ts';
import { viewOf } from '../model/bytes.ts';
import { warning, type Notice } from '../model/notice.ts';
import type { ByteOrder } from '../model/record-layout.ts';
import type { TraceFile } from './trace-format.ts';

/** Floats read in the wrong byte order have random exponents or, if they were round numbers, tiny ones. */
function looksScrambled(samples: Float64Array): boolean {
  const sizes = samples.filter((value) => value !== 0 && Number.isFinite(value)).map(Math.abs);
  const huge = sizes.filter((size) => size > 1e20).length;
  return huge > 0.05 * sizes.length || (sizes.length > 0 && sizes.every((size) => size < 1e-35));
}

/** Looks at the middle trace of a file, and warns if its samples make sense only in the other byte order. */
export function checkAmplitudes(file: TraceFile): Notice | undefined {
  const { sampleType, sampleByteOrder, sampleCount, samplesOffset, recordBytes } = file.layout;
  if (!file.traceCount || !['ibm32', 'ieee32', 'ieee64'].includes(sampleType)) return undefined;
  const trace = Math.floor(file.traceCount / 2);
  const record = new Uint8Array(recordBytes);
  file.readRecords(trace, record);
  const isScrambledAs = (order: ByteOrder) => {
    const samples = new Float64Array(Math.min(sampleCount, 4096));
    readSamples(viewOf(record), samplesOffset, sampleType, order, samples);
    return looksScrambled(samples);
  };
  const otherOrder = sampleByteOrder === 'big' ? 'little' : 'big';
  if (!isScrambledAs(sampleByteOrder) || isScrambledAs(otherOrder)) return undefined;
  return warning(
    'implausible-amplitudes',
    `${file.name}, trace ${trace + 1}: the amplitudes are implausible as ${sampleByteOrder}-endian floats, but not as ` +
      `${otherOrder}-endian ones. If the samples were written that way, pass --sample-byte-order ${otherOrder}.`,
  );
}
