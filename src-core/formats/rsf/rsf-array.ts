import type { ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { warning } from '../../model/notice.ts';
import { SAMPLE_BYTES } from '../../model/record-layout.ts';
import { counted } from '../../model/wording.ts';
import { reportCutOff } from '../fixed-records.ts';
import type { OpenContext } from '../trace-format.ts';
import { cellCount, traceAxesIn, type TraceAxis } from './rsf-axes.ts';
import { locateData, parseTextData, type RsfData } from './rsf-data.ts';
import { RsfHeader } from './rsf-header.ts';
import { encodingIn, type Encoding } from './rsf-layout.ts';

/** One RSF file as rows along its first axis: traces, trace headers or velocities. */
export class RsfArray {
  readonly encoding: Encoding;
  readonly axes: TraceAxis[];
  readonly rowLength: number;
  readonly rowBytes: number;
  readonly rowCount: number;
  private readonly data: RsfData;

  constructor(
    source: ByteSource,
    private readonly context: OpenContext,
    readonly header = RsfHeader.read(source),
  ) {
    const { isText, ...stated } = encodingIn(header);
    const { sampleType = stated.type, byteOrder, sampleByteOrder } = context.overrides;
    this.encoding = isText ? stated : { type: sampleType, byteOrder: sampleByteOrder ?? byteOrder ?? stated.byteOrder };
    this.axes = traceAxesIn(header);
    this.rowLength = header.count('n1', [1, LIMITS.samplesPerTrace]);
    this.rowBytes = this.rowLength * SAMPLE_BYTES[this.encoding.type];
    const data = locateData(header, source, context);
    this.data = isText ? parseTextData(data, stated) : data;
    this.rowCount = this.countRows();
  }

  get isPipe(): boolean {
    return this.data.source.sizeBytes === null;
  }

  /** Fills each of `rows` from row `first` on, and returns how many there were. */
  readRows(first: number, rows: readonly Uint8Array[]): number {
    const { source, start } = this.data;
    const count = Math.max(0, Math.min(rows.length, this.rowCount - first));
    const received = count === 0 ? 0 : source.readScattered(rows.slice(0, count), start + first * this.rowBytes);
    const whole = Math.floor(received / this.rowBytes);
    if (whole < count) this.reportShort(first + whole);
    return whole;
  }

  private countRows(): number {
    const { source, start } = this.data;
    const promised = cellCount(this.axes);
    if (source.sizeBytes === null) return promised;
    const spareBytes = source.sizeBytes - start - promised * this.rowBytes;
    if (spareBytes > 0) {
      const message = `${source.name} holds ${counted(spareBytes, 'byte')} more than n1 to n9 describe; they are not read.`;
      this.context.notify(warning('spare-data', message));
    }
    if (spareBytes >= 0) return promised;
    const whole = Math.floor((source.sizeBytes - start) / this.rowBytes);
    this.reportShort(whole);
    return whole;
  }

  private reportShort(whole: number): void {
    const problem = `The data are cut off: the header promises ${counted(cellCount(this.axes), 'trace')}.`;
    reportCutOff(this.data.source.name, whole, problem, this.context);
  }
}

/** A file that goes with another, and so takes none of its overrides but the one for cut-off files. */
export function openRsfArray(path: string, context: OpenContext): RsfArray | null {
  const source = context.openCompanion(path);
  return source && new RsfArray(source, { ...context, overrides: { allowCutOff: context.overrides.allowCutOff } });
}

export function missingRsfFile(file: string, what: string, remedy: string): ShearstripError {
  return new ShearstripError('missing-file', `There is no such file of ${what}.`, remedy, { file });
}

/** The same stretch of each record. The views of the last buffer are kept, since a reader or writer reuses it. */
export function recordSlicer(
  recordBytes: number,
  offset: number,
  length: number,
): (records: Uint8Array) => Uint8Array[] {
  let sliced: Uint8Array | undefined;
  let slices: Uint8Array[] = [];
  return (records) => {
    if (records.buffer !== sliced?.buffer || records.byteOffset !== sliced.byteOffset) [sliced, slices] = [records, []];
    const count = records.length / recordBytes;
    for (let start = slices.length * recordBytes + offset; slices.length < count; start += recordBytes) {
      slices.push(records.subarray(start, start + length));
    }
    return slices.slice(0, count);
  };
}
