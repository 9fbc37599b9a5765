import * as z from 'zod';
import { createShifter } from '../../kernels/shift.ts';
import { usageError } from '../../model/errors.ts';
import { deadStationCheck } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';
import { COMPONENTS_OF } from './axes.ts';

export const sourceStatic = defineOperator({
  name: 'static',
  summary: 'Correct the timing of source 2 against source 1',
  description:
    'Advances 21 and 22 by the delay: out(t) = in(t + delay), with zeros from beyond the trace. A negative delay is a ' +
    'source that fired early. Correct timing before rotating, since a rotation mixes the sources.',
  examples: [
    { command: 'shearstrip static vsp -o retimed --source-delay 2', explanation: 'Source 2 fired 2 ms late.' },
  ],
  components: 'four',
  reach: 'trace',
  wordsRead: ['trid'],
  wordsWritten: ['trid'],
  parameters: z.strictObject({
    source2Ms: z
      .number()
      .meta(about({ label: 'Source delay', unit: 'ms', flag: 'source-delay', description: 'how late source 2 fired' })),
  }),
  prepare({ source2Ms }, input, context) {
    const { sampleCount, intervalS } = input.info;
    const shiftSamples = source2Ms / 1000 / intervalS;
    if (Math.abs(shiftSamples) >= sampleCount) {
      throw usageError(
        `A delay of ${source2Ms} ms is longer than the traces.`,
        'Give it in milliseconds.',
        '--source-delay',
      );
    }
    const shifter = createShifter(context.workspace, sampleCount);
    return mapTraces(input, {
      editHeaders: deadStationCheck(context),
      editSamples({ blocks }, trace) {
        if (blocks[0].isDead(trace)) return;
        for (const component of COMPONENTS_OF['source-2']) shifter.advanceTrace(blocks[component], trace, shiftSamples);
      },
    });
  },
});
