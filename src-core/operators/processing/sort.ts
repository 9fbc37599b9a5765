import * as z from 'zod';
import { createBatch } from '../../kernels/trace-block.ts';
import { usageError } from '../../model/errors.ts';
import { readHeaderColumns, scaledReader, type HeaderReader } from '../../model/header-values.ts';
import { note } from '../../model/notice.ts';
import { findWord } from '../../model/record-layout.ts';
import type { TraceBatch, TraceSource } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';
import { regrouped, wordListSchema } from './gathers.ts';
import { about, defineOperator, hiddenSwitch, type StageContext } from '../operator.ts';

const rangeSchema = z.strictObject({ key: z.string(), min: z.number(), max: z.number(), step: z.number() });

const parameters = z.strictObject({
  keys: wordListSchema.meta(
    about({ label: 'Sort by', description: 'header words, most significant first', widget: 'header-words' }),
  ),
  descending: z
    .array(z.string())
    .optional()
    .meta(
      about({ label: 'Downwards', description: 'those of the keys that go from high to low', widget: 'header-words' }),
    ),
  ranges: z
    .array(rangeSchema)
    .optional()
    .meta(about({ label: 'Ranges', description: 'keeps only these values of a key', widget: 'hidden', flag: false })),
  dropEmpty: hiddenSwitch('Drop empty cells', 'drops the traces whose header is all zeros'),
  unscaled: hiddenSwitch('Unscaled', 'takes coordinates and elevations as stored'),
});
type Parameters = z.output<typeof parameters>;

function isInRange(value: number, { min, max, step }: z.output<typeof rangeSchema>): boolean {
  const steps = step > 0 ? (value - min) / step : 0;
  return value >= min && value <= max && Math.abs(steps - Math.round(steps)) <= 1e-5;
}

/** The input station of each output station, and how many were dropped for each reason. */
function findOrder(
  input: TraceSource,
  { keys, descending = [], ranges = [], dropEmpty, unscaled }: Parameters,
  context: StageContext,
) {
  const { layout } = input.info.components[0];
  const readerOf = (key: string): HeaderReader => {
    const word = findWord(layout, key, 'keys');
    return unscaled ? (block, trace) => block.header(trace, word) : scaledReader(layout, key);
  };
  const limits = ranges.map((range) => {
    // A float word that holds 0.1 must be inside a range that ends at 0.1.
    const asStored = findWord(layout, range.key).type === 'float32' ? Math.fround : Number;
    return { range: { ...range, min: asStored(range.min), max: asStored(range.max) }, read: readerOf(range.key) };
  });
  const dropped = { empty: 0, outside: 0 };
  const isKept: HeaderReader = (block, trace) => {
    if (dropEmpty && !block.headerBytes(trace).some(Boolean)) dropped.empty++;
    else if (!limits.every(({ range, read }) => isInRange(read(block, trace), range))) dropped.outside++;
    else return 1;
    return 0;
  };
  const signedReaders = keys.map((key): HeaderReader => {
    const [read, sign] = [readerOf(key), descending.includes(key) ? -1 : 1];
    return (block, trace) => {
      const value = sign * read(block, trace);
      return Number.isNaN(value) ? Infinity : value;
    };
  });
  const [kept, ...columns] = readHeaderColumns(input, [isKept, ...signedReaders], context.checkCancelled);
  const order = kept.map((_, index) => index).filter((index) => kept[index] === 1);
  order.sort((a, b) => {
    for (const column of columns) if (column[a] !== column[b]) return column[a] < column[b] ? -1 : 1;
    return a - b;
  });
  return { order, dropped };
}

function checkRequest(input: TraceSource, { keys, descending = [] }: Parameters): void {
  if (input.info.traceCount === null) {
    throw usageError(
      'Sorting reads the traces out of order, which a pipe does not allow.',
      'Write them to a file first.',
    );
  }
  const stray = descending.find((key) => !keys.includes(key));
  if (stray !== undefined) throw usageError(`${stray} is not one of the keys.`, 'Add it to the keys.', 'descending');
}

export const sort = defineOperator({
  name: 'sort',
  summary: 'Put the traces in the order of some header words',
  description:
    'Ties keep their order. Only the keys are held in memory, so the input can be of any size, but it must be a file ' +
    'and not a pipe. A set is sorted by the headers of component 11.',
  examples: [
    {
      command: 'shearstrip sort gathers -o sorted --keys cdp,offset --descending cdp',
      explanation: 'Reverses the line, with rising offsets within each CDP.',
    },
  ],
  components: 'any',
  reach: 'whole',
  wordsRead: [],
  wordsWritten: [],
  parameters,
  prepare(request, input, context) {
    checkRequest(input, request);
    const { order, dropped } = context.once('order', () => findOrder(input, request, context));
    const report = (count: number, reason: string) =>
      count > 0 && context.notify(note('traces-dropped', `The sort dropped ${counted(count, 'trace')} ${reason}.`));
    report(dropped.outside, 'outside its ranges');
    report(dropped.empty, 'with an empty header');
    const output = createBatch(context.workspace, input.info, context.batchCapacity);

    function gather(first: number, count: number, read: TraceSource['read']): TraceBatch {
      output.first = first;
      output.count = Math.max(0, Math.min(count, output.capacity, order.length - first));
      for (let filled = 0; filled < output.count;) {
        const start = order[first + filled];
        let run = 1;
        while (filled + run < output.count && order[first + filled + run] === start + run) run++;
        const { blocks, count: received } = read(start, run);
        for (let trace = 0; trace < received; trace++, filled++) {
          output.blocks.forEach((block, component) => block.copyTrace(filled, blocks[component], trace));
        }
      }
      return output;
    }

    return {
      info: regrouped(input.info, order.length),
      read: (first, count) => gather(first, count, (start, run) => input.read(start, run)),
      readHeaders: (first, count) => gather(first, count, (start, run) => input.readHeaders(start, run)),
    };
  },
});
