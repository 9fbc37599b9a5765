import * as z from 'zod';
import { muteTrace, sineTaper } from '../../kernels/mute-stack.ts';
import { monotonicPointsSchema } from '../../model/curve.ts';
import { withDeadStations } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { muteCurveMeta, muteStartReader, signedOffsetsSchema, taperSchema } from './mute-curve.ts';
import { about, defineOperator } from '../operator.ts';

export const mute = defineOperator({
  name: 'mute',
  summary: 'Zero each trace above a time that depends on its offset',
  description:
    'The curve is linear between its points, and its end values are held. Samples above the time, rounded to the ' +
    'nearest sample, become zero, and a sine-squared taper follows.\n\n' +
    'All four components of a set get the mute of component 11, since different mutes would look like anisotropy.',
  examples: [
    {
      command: 'shearstrip mute gathers -o muted-gathers --curve 0:100,800:700',
      explanation: 'Mutes to 100 ms at zero offset and to 700 ms at 800, on both sides of the spread.',
    },
  ],
  components: 'any',
  reach: 'trace',
  wordsRead: ['offset', 'delrt'],
  wordsWritten: [],
  parameters: z.strictObject({
    curve: monotonicPointsSchema.meta(muteCurveMeta),
    taperSamples: taperSchema,
    key: z
      .string()
      .default('offset')
      .meta(
        about({
          label: 'Offset word',
          description: 'the header word that the curve runs along',
          widget: 'header-word',
        }),
      ),
    signedOffsets: signedOffsetsSchema,
  }),
  prepare(parameters, input, context) {
    const { workspace } = context;
    const readStart = muteStartReader(input.info, parameters);
    const taper = sineTaper(workspace, parameters.taperSamples, input.info.sampleCount);
    return mapTraces(withDeadStations(input, context), {
      editSamples({ blocks }, trace) {
        const start = readStart(blocks[0], trace);
        for (const block of blocks) muteTrace(workspace, block.editSamples(trace), start, taper);
      },
    });
  },
});
