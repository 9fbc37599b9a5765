import * as z from 'zod';
import { ShearstripError } from '../model/errors.ts';
import { findWord } from '../model/record-layout.ts';
import { batchesOf, type StreamInfo, type TraceBatch, type TraceBlock, type TraceSource } from '../model/traces.ts';
import { counted } from '../model/wording.ts';
import { about, defineOperator, type Stage, type StageContext } from './operator.ts';

const ordinal = (label: string, description: string) =>
  z.int().positive().optional().meta(about({ label, description }));

const parameters = z.strictObject({
  firstRecord: ordinal('First record', 'counted from 1 (default: the first)'),
  lastRecord: ordinal('Last record', 'inclusive (default: the last)'),
  firstTrace: ordinal('First trace', 'counted from 1 within each record (default: the first)'),
  lastTrace: ordinal('Last trace', 'inclusive (default: the last)'),
  recordKey: z
    .string()
    .optional()
    .meta(
      about({
        label: 'Record key',
        widget: 'header-word',
        description: 'a record is a run of equal values of this word (default: fldr, or NumTrc traces in SIS)',
      }),
    ),
});
type Selection = z.output<typeof parameters>;

/** Follows the traces of a stream in order, and says which are chosen. */
class Chooser {
  record = 0;
  longestRecord = 0;
  private traceInRecord = 0;
  private lastKey = NaN;
  private readonly keyOf: (block: TraceBlock, trace: number, index: number) => number;

  constructor(
    private readonly selection: Selection,
    private readonly info: StreamInfo,
  ) {
    const fixedLength = selection.recordKey === undefined ? info.tracesPerRecord : undefined;
    const word = findWord(info.components[0].layout, selection.recordKey ?? 'fldr', 'record key');
    this.keyOf = (block, trace, index) => (fixedLength ? Math.floor(index / fixedLength) : block.header(trace, word));
  }

  chooses({ blocks, first }: TraceBatch, trace: number): boolean {
    const key = this.keyOf(blocks[0], trace, first + trace);
    if (key !== this.lastKey) [this.record, this.traceInRecord, this.lastKey] = [this.record + 1, 0, key];
    this.longestRecord = Math.max(this.longestRecord, ++this.traceInRecord);
    const { firstRecord = 1, firstTrace = 1, lastTrace = Infinity } = this.selection;
    return (
      this.record >= firstRecord &&
      !this.isPastEnd &&
      this.traceInRecord >= firstTrace &&
      this.traceInRecord <= lastTrace
    );
  }

  get isPastEnd(): boolean {
    return this.record > (this.selection.lastRecord ?? Infinity);
  }

  nothingChosen(): ShearstripError {
    const extent = `${this.isPastEnd ? 'at least ' : ''}${counted(this.record, 'record')} of up to ${counted(this.longestRecord, 'trace')}`;
    return new ShearstripError(
      'empty-selection',
      `The record and trace ranges select nothing: the data have ${extent}.`,
      'Count from 1, put each start before its end, and name the word that marks records with --record-key if it is not fldr.',
      { file: this.info.components[0].name },
    );
  }
}

/** Unbroken runs of chosen traces: where each starts in the input, and where in the output. */
interface Runs {
  inputStarts: number[];
  outputStarts: number[];
  traceCount: number;
  /** The number chosen from each record, if it is the same for all. */
  tracesPerRecord?: number;
}

function findRuns(selection: Selection, input: TraceSource, context: StageContext): Runs {
  const chooser = new Chooser(selection, input.info);
  const runs: Runs = { inputStarts: [], outputStarts: [], traceCount: 0 };
  const chosenByRecord = new Map<number, number>();
  let nextInRun = -1;
  for (const batch of batchesOf(input, { headersOnly: true })) {
    context.checkCancelled();
    for (let trace = 0; trace < batch.count; trace++) {
      if (!chooser.chooses(batch, trace)) continue;
      if (batch.first + trace !== nextInRun) {
        runs.inputStarts.push(batch.first + trace);
        runs.outputStarts.push(runs.traceCount);
      }
      nextInRun = batch.first + trace + 1;
      runs.traceCount++;
      chosenByRecord.set(chooser.record, (chosenByRecord.get(chooser.record) ?? 0) + 1);
    }
    if (chooser.isPastEnd) break;
  }
  if (runs.traceCount === 0) throw chooser.nothingChosen();
  const lengths = new Set(chosenByRecord.values());
  return { ...runs, tracesPerRecord: lengths.size === 1 ? [...lengths][0] : undefined };
}

function runHolding({ outputStarts }: Runs, outputIndex: number): number {
  let [low, high] = [0, outputStarts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (outputStarts[middle] <= outputIndex) low = middle;
    else high = middle;
  }
  return low;
}

/** The counts that the output's file header should give, as far as they follow from the input's. */
function selectedCounts(selection: Selection, { tracesPerRecord, promisedRecords }: StreamInfo): Partial<StreamInfo> {
  const { firstRecord = 1, lastRecord = Infinity, firstTrace = 1, lastTrace = Infinity, recordKey } = selection;
  if (tracesPerRecord === undefined || recordKey !== undefined)
    return { tracesPerRecord: undefined, promisedRecords: undefined };
  return {
    tracesPerRecord: Math.max(1, Math.min(lastTrace, tracesPerRecord) - firstTrace + 1),
    promisedRecords: Math.max(0, Math.min(lastRecord, promisedRecords ?? 0) - firstRecord + 1),
  };
}

function selectFromFiles(selection: Selection, input: TraceSource, context: StageContext): Stage {
  const runs = context.once('runs', () => findRuns(selection, input, context));
  const counts = selectedCounts(selection, input.info);
  const changesRecordLength = selection.firstTrace !== undefined || selection.lastTrace !== undefined;
  if (changesRecordLength || input.info.tracesPerRecord !== undefined) counts.tracesPerRecord ??= runs.tracesPerRecord;
  const reader = (method: 'read' | 'readHeaders') => (first: number, count: number) => {
    const run = runHolding(runs, first);
    const wanted = Math.max(0, Math.min(count, (runs.outputStarts.at(run + 1) ?? runs.traceCount) - first));
    return { ...input[method](runs.inputStarts[run] + first - runs.outputStarts[run], wanted), first };
  };
  return {
    info: { ...input.info, ...counts, traceCount: runs.traceCount },
    read: reader('read'),
    readHeaders: reader('readHeaders'),
  };
}

/** Reads to the end even past the last record, so that the program feeding the pipe is not cut off. */
function selectFromPipe(selection: Selection, input: TraceSource): Stage {
  const chooser = new Chooser(selection, input.info);
  let nextInput = 0;
  function read(first: number, count: number): TraceBatch {
    for (;;) {
      const batch = input.read(nextInput, count);
      nextInput += batch.count;
      let kept = 0;
      for (let trace = 0; trace < batch.count; trace++) {
        if (!chooser.chooses(batch, trace)) continue;
        for (const block of batch.blocks) block.copyTrace(kept, block, trace);
        kept++;
      }
      if (batch.count === 0 && first === 0) throw chooser.nothingChosen();
      if (batch.count === 0 || kept > 0) return { ...batch, first, count: kept };
    }
  }
  return { info: { ...input.info, ...selectedCounts(selection, input.info) }, read, readHeaders: read };
}

export const select = defineOperator({
  name: 'select',
  summary: 'Keep a range of records, and a range of traces within each',
  description:
    "Both ranges count from 1 and include their ends. The file header's counts follow. An empty selection is an error.",
  examples: [
    {
      command: 'shearstrip select gathers -o some --record-key cdp --first-record 2 --last-record 4',
      explanation: 'Keep three gathers.',
    },
  ],
  components: 'any',
  reach: 'whole',
  wordsRead: ['fldr'],
  wordsWritten: [],
  parameters,
  prepare: (selection, input, context) =>
    input.info.traceCount === null ? selectFromPipe(selection, input) : selectFromFiles(selection, input, context),
});
