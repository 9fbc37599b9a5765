import * as z from 'zod';
import { findWord } from '../../model/record-layout.ts';
import type { TraceBatch } from '../../model/traces.ts';
import { findGatherStarts, gatherStartOf, gatherWatcher, wordListSchema } from './gathers.ts';
import { about, defineOperator } from '../operator.ts';
import { setHeaderOrExplain } from './set-header.ts';

export const number = defineOperator({
  name: 'number',
  summary: 'Number the traces of each gather',
  description:
    'A gather is a run of consecutive traces that agree in every key. Its traces are numbered from 1, dead ones ' +
    'included. Nothing is sorted, so a value that comes back later starts a new gather.',
  examples: [
    {
      command: 'shearstrip number gathers -o numbered --keys cdp --word cdpt',
      explanation: 'Counts the traces of each CDP.',
    },
  ],
  components: 'any',
  reach: 'gather',
  wordsRead: ['cdp'],
  wordsWritten: ['cdpt'],
  parameters: z.strictObject({
    keys: wordListSchema
      .default(['cdp'])
      .meta(
        about({ label: 'Gather keys', description: 'the header words that define a gather', widget: 'header-words' }),
      ),
    word: z
      .string()
      .default('cdpt')
      .meta(about({ label: 'Write to', description: 'the header word that gets the number', widget: 'header-word' })),
  }),
  prepare({ keys, word }, input, context) {
    const words = input.info.components.map(({ layout }) => findWord(layout, word, 'word'));
    const isNewGather = gatherWatcher(input.info, keys, 'keys');
    const starts = findGatherStarts(input, keys, context);
    let gatherStart = 0;

    function numbered(batch: TraceBatch): TraceBatch {
      for (let trace = 0; trace < batch.count; trace++) {
        const index = batch.first + trace;
        if (starts) gatherStart = gatherStartOf(starts, index);
        else if (isNewGather(batch.blocks[0], trace)) gatherStart = index;
        for (let component = 0; component < words.length; component++) {
          setHeaderOrExplain(batch, component, trace, words[component], index - gatherStart + 1);
        }
      }
      return batch;
    }

    return {
      info: input.info,
      read: (first, count) => numbered(input.read(first, count)),
      readHeaders: (first, count) => numbered(input.readHeaders(first, count)),
    };
  },
});
