// The body of a SIS line header: 1004 fixed bytes, then the history.
import { concatBytes, viewOf } from '../../model/bytes.ts';
import { readWord, WORD_BYTES, writeWord, type ByteOrder } from '../../model/record-layout.ts';
import { inByteOrder, wordsOfType } from '../word-table.ts';

export const FIXED_PART_BYTES = 1004;
export const LONGEST_LINE_HEADER_BYTES = 32758;
/** The history's byte count includes its own two counters, which start here. */
const HISTORY_START = 1000;
const UNIT_SCALE_OFFSET = 696;

// prettier-ignore
const LINE_WORDS = inByteOrder(
  wordsOfType('int32', {
    NumTrc: 48, NumRec: 52, SmpInt: 56, NumSmp: 60, DtInFl: 80, AERcPr: 104, WatVel: 120, TmMsSl: 152, TmSlIn: 156,
    NTrLnS: 164,
  }),
  wordsOfType('int16', {
    Format: 64, IndAdj: 66, OpGrFl: 68, CDPFld: 74, MxSPEl: 84, MnSPEl: 86, MxRSEL: 88, MnRSEL: 90, MxGrEl: 92,
    MnGrEl: 94, MxTrSt: 96, MnTrSt: 98, OrNTRC: 108, OrNREC: 110, ZDMuTm: 116, IntInc: 118, MxShDp: 124, MnShDp: 126,
    MxUHTm: 128, MnUHTm: 130, MxTrOf: 132, MnTrOf: 134, RATTrc: 136, RATFld: 138, UnitFl: 140, FrstSP: 142,
    DpN1SP: 144, NmDpIn: 146, StWdFl: 148, DptInt: 150, PltDir: 168, LgRfEl: 170, MnLnIn: 172, MxLnIn: 174,
    MnDpIn: 176, MxDpIn: 178, ReSpFm: 188, VlFnRF: 190, MutFlg: 204, SpBiFl: 208, MinVel: 600, MaxVel: 602,
    MCTrSp: 624, NumCmp: 626, OrNSMP: 680, T_Unit: 694, HlhEnt: 1000, HlhByt: 1002,
  }),
  wordsOfType('float32', { MutVel: 112, TmMsFS: 160, ILClIn: 180, CLClIn: 184, NmSpMi: 224 }),
);
const WORD_NAMED = Object.fromEntries(LINE_WORDS.map((word) => [word.name, word]));

const isNearPowerOfTen = (value: number) => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-4;

export class LineHeader {
  private readonly view: DataView;

  constructor(
    readonly body: Uint8Array,
    readonly byteOrder: ByteOrder,
  ) {
    this.view = viewOf(body);
  }

  static empty(byteOrder: ByteOrder): LineHeader {
    const header = new LineHeader(new Uint8Array(FIXED_PART_BYTES), byteOrder);
    header.set('HlhByt', FIXED_PART_BYTES - HISTORY_START);
    header.set('NumCmp', 1);
    return header;
  }

  get(name: string): number {
    return readWord(this.view, 0, WORD_NAMED[name], this.byteOrder);
  }

  set(name: string, value: number): void {
    writeWord(this.view, 0, WORD_NAMED[name], this.byteOrder, value);
  }

  /** The length of the fixed part and the history, without any padding. */
  get usedBytes(): number {
    return HISTORY_START + Math.max(FIXED_PART_BYTES - HISTORY_START, this.get('HlhByt'));
  }

  /**
   * Seconds in one unit of `SmpInt` and `TmMsFS`, as stored. FreeDDS keeps this float as two 16-bit halves, high half
   * first, each in the file's byte order; other writers keep a plain float.
   */
  get unitScale(): number {
    const little = this.byteOrder === 'little';
    const halves = new DataView(new ArrayBuffer(4));
    for (const at of [0, 2]) halves.setUint16(at, this.view.getUint16(UNIT_SCALE_OFFSET + at, little));
    const plain = this.view.getFloat32(UNIT_SCALE_OFFSET, little);
    return !isNearPowerOfTen(halves.getFloat32(0)) && isNearPowerOfTen(plain) ? plain : halves.getFloat32(0);
  }

  set unitScale(seconds: number) {
    const halves = new DataView(new ArrayBuffer(4));
    halves.setFloat32(0, seconds);
    for (const at of [0, 2])
      this.view.setUint16(UNIT_SCALE_OFFSET + at, halves.getUint16(at), this.byteOrder === 'little');
  }

  /** `unitScale` as it was meant: zero stands for milliseconds, and a 32-bit float holds no negative power of ten. */
  get unitSeconds(): number {
    const stored = this.unitScale || 1e-3;
    return [1, 1e-3, 1e-6, 1e-9].find((usual) => Math.abs(stored / usual - 1) < 1e-4) ?? stored;
  }

  fields(): Record<string, number> {
    return { ...Object.fromEntries(LINE_WORDS.map(({ name }) => [name, this.get(name)])), UnitSc: this.unitSeconds };
  }

  history(): string[] {
    return this.historyEntries().map((entry) => new TextDecoder().decode(entry));
  }

  /** A copy with one more history entry, or null if the line header has no room for it. */
  withHistory(text: string): LineHeader | null {
    const encoded = new TextEncoder().encode(text);
    if (this.body.length + 2 + encoded.length > LONGEST_LINE_HEADER_BYTES) return null;
    const length = new Uint8Array(2);
    viewOf(length).setUint16(0, encoded.length, this.byteOrder === 'little');
    const end = this.usedBytes;
    const longer = new LineHeader(
      concatBytes([this.body.subarray(0, end), length, encoded, this.body.subarray(end)]),
      this.byteOrder,
    );
    longer.set('HlhEnt', Math.min(32767, this.get('HlhEnt') + 1));
    longer.set('HlhByt', end - HISTORY_START + 2 + encoded.length);
    return longer;
  }

  inByteOrder(byteOrder: ByteOrder): LineHeader {
    const body = this.body.slice();
    if (byteOrder === this.byteOrder) return new LineHeader(body, byteOrder);
    const swap = (offset: number, length: number) => body.subarray(offset, offset + length).reverse();
    for (const { offset, type } of LINE_WORDS) if (offset < 600) swap(offset, WORD_BYTES[type]);
    // From byte 600 on, the fixed part is all 16-bit words and halves.
    for (let offset = 600; offset < FIXED_PART_BYTES; offset += 2) swap(offset, 2);
    for (const entry of this.historyEntries()) swap(entry.byteOffset - this.body.byteOffset - 2, 2);
    const swapped = new LineHeader(body, byteOrder);
    swapped.unitScale = this.unitScale;
    return swapped;
  }

  private historyEntries(): Uint8Array[] {
    const entries: Uint8Array[] = [];
    const end = Math.min(this.body.length, this.usedBytes);
    for (let at = FIXED_PART_BYTES; entries.length < this.get('HlhEnt') && at + 2 <= end;) {
      const length = this.view.getUint16(at, this.byteOrder === 'little');
      entries.push(this.body.subarray(at + 2, Math.min(end, at + 2 + length)));
      at += 2 + length;
    }
    return entries;
  }
}
