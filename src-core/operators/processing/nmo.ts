import * as z from 'zod';
import { floatCurve } from '../../kernels/float-curve.ts';
import { Moveout, zeroOffsetTime } from '../../kernels/moveout.ts';
import { monotonicPointsSchema } from '../../model/curve.ts';
import { startTimeReader } from '../../model/header-values.ts';
import { findWord } from '../../model/record-layout.ts';
import type { TraceBatch, TraceSource } from '../../model/traces.ts';
import { withDeadStations } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator, hiddenSwitch, type Stage, type StageContext } from '../operator.ts';

const DEFAULT_RAMP_SAMPLES = 12;

/** Everything but the velocities. */
export const moveoutSchema = z.strictObject({
  inverse: z
    .boolean()
    .default(false)
    .meta(about({ label: 'Inverse', description: 'puts the moveout back' })),
  minSlope: z
    .number()
    .default(0.5)
    .meta(
      about({
        label: 'Stretch mute',
        description: 'mutes where a wavelet would be stretched by more than 1 over this: 0.5 allows a doubling',
      }),
    ),
  rampMs: z
    .number()
    .min(0)
    .optional()
    .meta(
      about({
        label: 'Ramp',
        description: 'linear ramp below the stretch mute; 12 samples by default',
        unit: 'ms',
        flag: 'ramp',
      }),
    ),
  offsetWord: z
    .string()
    .default('offset')
    .meta(about({ label: 'Offset word', description: 'the header word that holds the offset', widget: 'header-word' })),
  alwaysMute: hiddenSwitch('Always mute', 'mutes the first sample even where nothing is stretched'),
});

/** A station's velocity at each sample, or undefined if it is that of the station asked about before. */
export type VelocityLookup = (batch: TraceBatch, trace: number, startS: number) => Float32Array | undefined;

export function correctMoveout(
  { inverse, minSlope, rampMs, offsetWord, alwaysMute = false }: z.output<typeof moveoutSchema>,
  velocitiesOf: VelocityLookup,
  input: TraceSource,
  context: StageContext,
): Stage {
  const { sampleCount, intervalS, components } = input.info;
  const rampS = rampMs === undefined ? DEFAULT_RAMP_SAMPLES * Math.fround(intervalS) : rampMs / 1000;
  const moveout = new Moveout(context.workspace, { sampleCount, intervalS, inverse, minSlope, rampS, alwaysMute });
  const word = findWord(components[0].layout, offsetWord, 'offsetWord');
  const readStartS = startTimeReader(input.info);
  return mapTraces(withDeadStations(input, context), {
    editSamples(batch, trace) {
      const startS = readStartS(batch.blocks[0], trace);
      const velocities = velocitiesOf(batch, trace, startS);
      if (velocities) moveout.setVelocities(velocities, startS);
      const offset = batch.blocks[0].header(trace, word);
      for (const block of batch.blocks) moveout.correct(block.editSamples(trace), offset);
    },
  });
}

export const nmo = defineOperator({
  name: 'nmo',
  summary: 'Apply or remove normal moveout',
  description:
    'Moves the sample at sqrt(t0² + offset² / v²) to t0, by an 8-point sinc. The velocity is linear in t0 between its ' +
    'points, and its end values are held; its unit of length is that of the offsets. Stretch changes no amplitude.\n\n' +
    'All four components of a set get the same moveout and the same stretch mute, so their delays survive.',
  examples: [
    {
      command: 'shearstrip nmo gathers -o flat-gathers --velocities 0:1000,2000:1800',
      explanation: 'Corrects with a velocity that rises from 1000 at the surface to 1800 at 2000 ms.',
    },
  ],
  components: 'any',
  reach: 'trace',
  wordsRead: ['offset', 'delrt'],
  wordsWritten: [],
  parameters: z.strictObject({
    velocities: monotonicPointsSchema
      .refine((points) => points.every(([, velocity]) => velocity > 0), { error: 'velocities must be positive' })
      .meta(
        about({
          label: 'Velocities',
          description: 'stacking velocity against zero-offset time',
          widget: 'pairs',
          columns: ['Time (ms)', 'Velocity (m/s)'],
        }),
      ),
    ...moveoutSchema.shape,
  }),
  prepare({ velocities, ...settings }, input, context) {
    const { sampleCount, intervalS } = input.info;
    const velocityAt = floatCurve(velocities.map(([ms, velocity]) => [ms / 1000, velocity]));
    let sampledFromS = NaN;
    const lookup: VelocityLookup = (_batch, _trace, startS) => {
      if (startS === sampledFromS) return undefined;
      sampledFromS = startS;
      return new Float32Array(sampleCount).map((_, sample) => velocityAt(zeroOffsetTime(sample, startS, intervalS)));
    };
    return correctMoveout(settings, lookup, input, context);
  },
});
