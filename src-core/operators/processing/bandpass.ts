import * as z from 'zod';
import { createBandpass } from '../../kernels/bandpass.ts';
import { usageError } from '../../model/errors.ts';
import { note } from '../../model/notice.ts';
import { tidyNumber } from '../../model/wording.ts';
import { withDeadStations } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';

const corner = (label: string, description: string, flag: string) =>
  z
    .number()
    .min(0)
    .optional()
    .meta(about({ label, description, unit: 'Hz', flag }));

export const bandpass = defineOperator({
  name: 'bandpass',
  summary: 'Keep a band of frequencies, without changing phase',
  description:
    'A Butterworth filter is run forward and then backward, so no event moves and the gain at each corner is one half. ' +
    'Give one corner for a high-pass or a low-pass. All four components of a set get the same filter.',
  examples: [{ command: 'shearstrip bandpass line -o filtered --low 8 --high 50', explanation: 'Keeps 8 to 50 Hz.' }],
  components: 'any',
  reach: 'trace',
  wordsRead: [],
  wordsWritten: [],
  parameters: z
    .strictObject({
      lowHz: corner('Low corner', 'lower frequencies are removed', 'low'),
      highHz: corner('High corner', 'higher frequencies are removed', 'high'),
      poles: z
        .int()
        .min(1)
        .max(10)
        .default(4)
        .meta(about({ label: 'Poles', description: 'each adds 12 dB an octave to the slopes' })),
    })
    .refine(({ lowHz, highHz }) => lowHz !== undefined || highHz !== undefined, {
      error: 'give a low corner, a high corner, or both',
      path: ['lowHz'],
    })
    .refine(({ lowHz = 0, highHz = Infinity }) => lowHz < highHz, {
      error: 'must be above the low corner',
      path: ['highHz'],
    }),
  prepare({ lowHz = 0, highHz, poles }, input, context) {
    const nyquistHz = tidyNumber(0.5 / input.info.intervalS);
    if (lowHz >= nyquistHz) {
      throw usageError(`The data hold nothing above ${nyquistHz} Hz.`, 'Give a lower corner.', 'lowHz');
    }
    if (highHz !== undefined && highHz >= nyquistHz) {
      context.notify(
        note('above-nyquist', `The high corner has no effect: the data hold nothing above ${nyquistHz} Hz.`),
      );
    }
    const filter = createBandpass({ lowHz, highHz: highHz ?? Infinity, poles }, input.info.intervalS);
    return mapTraces(withDeadStations(input, context), {
      editSamples({ blocks }, trace) {
        for (const block of blocks) if (!block.isDead(trace)) filter(block.editSamples(trace));
      },
    });
  },
});
