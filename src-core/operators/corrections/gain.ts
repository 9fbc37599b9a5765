import * as z from 'zod';
import { deadStationCheck } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';
import { scaleAxis } from './axes.ts';

const ratio = z.number().min(1e-6).max(1e6).optional();

export const gain = defineOperator({
  name: 'gain',
  summary: 'Balance the two sources, or the two geophones',
  description:
    'Each value is the strength that axis 2 has, relative to axis 1, and its traces are divided by it: 21 and 22 for ' +
    'the source, 12 and 22 for the geophone. Balance before rotating, since a rotation mixes the axes.',
  examples: [
    {
      command: 'shearstrip gain vsp-faulty -o balanced --source-gain 0.75',
      explanation: 'Make up for a source 2 that has three quarters of the strength of source 1.',
    },
  ],
  components: 'four',
  reach: 'trace',
  wordsRead: ['trid'],
  wordsWritten: ['trid'],
  parameters: z
    .strictObject({
      source2: ratio.meta(
        about({ label: 'Source gain', flag: 'source-gain', description: "source 2's strength over source 1's" }),
      ),
      receiver2: ratio.meta(
        about({
          label: 'Receiver gain',
          flag: 'receiver-gain',
          description: "geophone 2's sensitivity over geophone 1's",
        }),
      ),
    })
    .refine(({ source2, receiver2 }) => source2 !== undefined || receiver2 !== undefined, {
      error: 'Give --source-gain, --receiver-gain or both',
    }),
  prepare({ source2 = 1, receiver2 = 1 }, input, context) {
    return mapTraces(input, {
      editHeaders: deadStationCheck(context),
      editSamples(batch, trace) {
        if (batch.blocks[0].isDead(trace)) return;
        scaleAxis(batch, trace, 'source-2', 1 / source2);
        scaleAxis(batch, trace, 'receiver-2', 1 / receiver2);
      },
    });
  },
});
