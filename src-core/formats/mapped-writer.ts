// Writes each trace to the cell of a grid that its header words point to.
import { viewOf } from '../model/bytes.ts';
import { cellOf, type MappedAxis } from '../model/mapped-axis.ts';
import { warning, type Notice } from '../model/notice.ts';
import { findWord, readWord, writeWord } from '../model/record-layout.ts';
import { counted } from '../model/wording.ts';
import { writingOf } from './registry.ts';
import type { TraceWriter, WritePlan } from './trace-format.ts';

const NO_CELL = -1;

class CellSet {
  private readonly bits: Uint8Array;

  constructor(cellCount: number) {
    this.bits = new Uint8Array(Math.ceil(cellCount / 8));
  }

  has(cell: number): boolean {
    return (this.bits[Math.floor(cell / 8)] & (1 << (cell % 8))) !== 0;
  }

  add(cell: number): void {
    this.bits[Math.floor(cell / 8)] |= 1 << (cell % 8);
  }
}

/** RSF's empty cells are zeros, which a file holds without their being written. Other formats get dead traces. */
function fillEmptyCells(writer: TraceWriter, plan: WritePlan, filled: CellSet, cellCount: number): void {
  const { layout } = plan;
  const isRsf = layout.format === 'rsf';
  const record = new Uint8Array(layout.recordBytes);
  const complete = writingOf(layout.format, plan.path).completeRecord?.(plan);
  const deadWord = findWord(layout, layout.deadMark.word);
  for (let cell = isRsf ? cellCount - 1 : 0; cell < cellCount; cell++) {
    if (filled.has(cell)) continue;
    if (!isRsf) {
      complete?.(viewOf(record.fill(0)), cell);
      writeWord(viewOf(record), layout.headerOffset, deadWord, layout.headerByteOrder, layout.deadMark.value);
    }
    writer.writeRecords(cell, record);
  }
}

/** A trace with no cell is dropped, and the last to reach a cell wins. `plan.notify` hears of both at the end. */
export function mappedWriter(writer: TraceWriter, plan: WritePlan, axes: readonly MappedAxis[]): TraceWriter {
  const { recordBytes, headerOffset, headerByteOrder } = plan.layout;
  const slowestFirst = axes
    .map((axis, index) => ({ ...axis, word: findWord(plan.layout, axis.label, `label${index + 2}`) }))
    .reverse();
  const cellCount = axes.reduce((cells, { size }) => cells * size, 1);
  const filled = new CellSet(cellCount);
  const losses = { dropped: 0, firstDropped: '', replaced: 0 };

  function place(records: DataView, recordStart: number, traceIndex: number): number {
    let cell = 0;
    for (const axis of slowestFirst) {
      const { word, size } = axis;
      const value = readWord(records, recordStart + headerOffset, word, headerByteOrder);
      const index = cellOf(axis, value);
      if (index === undefined) {
        if (losses.dropped++ === 0) losses.firstDropped = `trace ${traceIndex + 1}, with ${word.name}=${value}`;
        return NO_CELL;
      }
      cell = cell * size + index;
    }
    if (filled.has(cell)) losses.replaced++;
    filled.add(cell);
    return cell;
  }

  function describeLosses(traceCount: number): Notice[] {
    const dropped = `dropped ${counted(losses.dropped, 'trace')} of ${traceCount} outside the axes or between their cells`;
    const replaced = `lost ${counted(losses.replaced, 'trace')} to a later one in the same cell`;
    return [
      ...(losses.dropped > 0
        ? [warning('traces-dropped', `${plan.path}: ${dropped} (first: ${losses.firstDropped}).`)]
        : []),
      ...(losses.replaced > 0 ? [warning('traces-replaced', `${plan.path}: ${replaced}.`)] : []),
    ];
  }

  return {
    begin: () => writer.begin(),
    writeRecords(first, records) {
      const view = viewOf(records);
      const cells = Array.from({ length: records.length / recordBytes }, (_, trace) =>
        place(view, trace * recordBytes, first + trace),
      );
      for (let start = 0, end = 1; start < cells.length; start = end++) {
        if (cells[start] === NO_CELL) continue;
        while (cells[end] === cells[end - 1] + 1) end++;
        writer.writeRecords(cells[start], records.subarray(start * recordBytes, end * recordBytes));
      }
    },
    finish(traceCount) {
      fillEmptyCells(writer, plan, filled, cellCount);
      writer.finish(cellCount);
      describeLosses(traceCount).forEach(plan.notify);
    },
  };
}
