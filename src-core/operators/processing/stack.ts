import * as z from 'zod';
import { monotonicPointsSchema } from '../../model/curve.ts';
import { wordListSchema } from './gathers.ts';
import { muteCurveMeta, signedOffsetsSchema, taperSchema } from './mute-curve.ts';
import { about, defineOperator, hiddenSwitch } from '../operator.ts';
import { StackStage } from './stack-stage.ts';

const offsetLimit = (label: string, description: string) => z.number().optional().meta(about({ label, description }));

const parameters = z
  .strictObject({
    keys: wordListSchema
      .default(['cdp'])
      .meta(
        about({ label: 'Gather keys', description: 'the header words that define a gather', widget: 'header-words' }),
      ),
    minOffset: offsetLimit(
      'Least offset',
      'nearer traces are left out; offsets are absolute unless a limit is negative',
    ),
    maxOffset: offsetLimit('Greatest offset', 'further traces are left out'),
    curve: monotonicPointsSchema.optional().meta(muteCurveMeta),
    taperSamples: taperSchema,
    foldWord: z
      .string()
      .default('nhs')
      .meta(about({ label: 'Fold word', description: 'gets the number of traces stacked', widget: 'header-word' })),
    signedOffsets: signedOffsetsSchema,
    includeDead: hiddenSwitch('Include dead traces', 'stacks traces that are marked dead'),
    keepHeader: hiddenSwitch('Keep the header', 'leaves the fold word as it is'),
  })
  .refine(({ minOffset = -Infinity, maxOffset = Infinity }) => minOffset <= maxOffset, {
    error: 'must not be below the least offset',
    path: ['maxOffset'],
  });
export type StackParameters = z.output<typeof parameters>;

export const stack = defineOperator({
  name: 'stack',
  summary: 'Stack each gather into one trace',
  description:
    'A gather is a run of consecutive traces that agree in every key, so sort first. Dead traces are skipped. A trace ' +
    'counts from its first sample that is not zero, or from the mute curve if that is later; the sum is divided by the ' +
    'fold at each time, or by 1 where the taper makes it less. A set has one fold for all four components.\n\n' +
    'The header is that of the first trace stacked, with the fold word set. A gather with nothing to stack gives a ' +
    'dead trace.',
  examples: [
    {
      command: 'shearstrip stack gathers -o near-stack --max-offset 200',
      explanation: 'Stacks each CDP out to an offset of 200.',
    },
  ],
  components: 'any',
  reach: 'gather',
  wordsRead: ['cdp', 'offset', 'trid', 'delrt'],
  wordsWritten: ['nhs'],
  parameters,
  prepare: (request, input, context) => new StackStage(request, input, context),
});
