import * as z from 'zod';
import { horizonSchema, monotonicPointsSchema } from '../../model/curve.ts';
import { LIMITS } from '../../model/limits.ts';
import { withDeadStations } from '../dead-stations.ts';
import { wordListSchema } from './gathers.ts';
import { MedianStage } from './median-stage.ts';
import { about, defineOperator, hiddenSwitch } from '../operator.ts';

const choice = (label: string, description: string) => z.boolean().optional().meta(about({ label, description }));

const fields = z.strictObject({
  keep: choice('Keep the event', 'gives the estimate: what follows the curve'),
  subtract: choice('Subtract the event', 'gives the input minus the estimate'),
  width: z
    .int()
    .min(1)
    .max(LIMITS.windowTraces)
    .default(5)
    .meta(about({ label: 'Width', description: 'an odd number of traces in the median', unit: 'traces' })),
  mix: z
    .array(z.number())
    .min(1)
    .max(LIMITS.windowTraces)
    .optional()
    .meta(
      about({
        label: 'Mix weights',
        description: 'an odd number of weights, for a weighted mean in place of the median',
      }),
    ),
  horizon: horizonSchema
    .optional()
    .meta(about({ label: 'Horizon', description: 'picks, by CDP, of the event to follow', widget: 'horizon' })),
  curve: monotonicPointsSchema.optional().meta(
    about({
      label: 'Moveout curve',
      description: 'in place of a horizon, the time of the event against the key',
      widget: 'pairs',
      columns: ['Key', 'Time (ms)'],
    }),
  ),
  key: z
    .string()
    .default('tracl')
    .meta(
      about({ label: 'Curve key', description: 'the header word that the curve runs along', widget: 'header-word' }),
    ),
  gatherKeys: wordListSchema.optional().meta(
    about({
      label: 'Gather keys',
      description: 'the filter stops where one of these changes; by default cdp or fldr, whichever forms gathers',
      widget: 'header-words',
    }),
  ),
  onePanel: choice('One panel', 'treats the whole input as one gather'),
  wholeSamples: hiddenSwitch(
    'Whole samples',
    'rounds each shift, takes the key as stored, and has no shift before the curve',
  ),
  mirror: hiddenSwitch('Mirror the curve', 'follows minus the curve'),
  divideByCount: hiddenSwitch('Divide by the count', 'divides the mix by the number of weights'),
  trailing: hiddenSwitch('Trailing window', 'mixes each trace with those before it'),
  includeDead: hiddenSwitch('Include dead traces', 'treats dead traces as live'),
});
export type MedianParameters = z.output<typeof fields>;

const RULES: [parameter: keyof MedianParameters, error: string, holds: (request: MedianParameters) => boolean][] = [
  ['keep', 'choose either --keep or --subtract', ({ keep = false, subtract = false }) => keep !== subtract],
  ['width', 'must be odd', ({ width }) => width % 2 === 1],
  [
    'mix',
    'must have an odd number of weights',
    ({ mix, trailing = false }) => !mix || trailing || mix.length % 2 === 1,
  ],
  [
    'mix',
    'the weights must not add up to zero',
    ({ mix, divideByCount = false }) => !mix || divideByCount || Math.abs(mix.reduce((a, b) => a + b, 0)) > 1e-9,
  ],
  ['curve', 'give a curve or a horizon, not both', ({ curve, horizon }) => !(curve && horizon)],
  ['gatherKeys', 'cannot be combined with one panel', ({ gatherKeys, onePanel }) => !(gatherKeys && onePanel)],
];

export const median = defineOperator({
  name: 'median',
  summary: 'Keep or remove an event by a median across traces',
  description:
    'Neighbouring traces are lined up along a horizon or a curve, to a fraction of a sample; with neither, the event ' +
    'is taken to be flat. Their median is the estimate of the event. The window is mirrored at the ends of a gather, ' +
    'and dead traces are left out of it. A mix is divided by the sum of its weights.\n\n' +
    'On a set the median is a vector median: at each time it takes all four components from the one trace that is ' +
    'nearest to the others, so filtering before or after a rotation gives the same result. A VSP that is to be ' +
    'analysed needs its downgoing waves kept.',
  examples: [
    {
      command: 'shearstrip median line -o smoothed --keep --width 5',
      explanation: 'Keeps what is flat across five traces, and so removes spikes and steep noise.',
    },
  ],
  components: 'any',
  reach: 'window',
  wordsRead: ['cdp', 'fldr', 'tracl', 'trid', 'delrt'],
  wordsWritten: [],
  parameters: fields.superRefine((request, context) => {
    for (const [parameter, message, holds] of RULES) {
      if (!holds(request)) context.addIssue({ code: 'custom', message, path: [parameter] });
    }
  }),
  prepare: (request, input, context) => new MedianStage(request, withDeadStations(input, context), context),
});
