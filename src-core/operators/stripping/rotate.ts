import * as z from 'zod';
import { rotateStation } from '../../kernels/rotate.ts';
import { curveSchema } from '../../model/curve.ts';
import { angleAlong } from '../../model/layers.ts';
import { deadStationCheck } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';
import { depthWordParameter, stationPositions } from '../station-positions.ts';

const parameters = z
  .strictObject({
    angleDeg: z
      .number()
      .optional()
      .meta(about({ label: 'Angle', unit: 'deg', flag: 'angle', description: "from the input's x toward its y" })),
    receiverAngleDeg: z
      .number()
      .optional()
      .meta(
        about({
          label: 'Receiver angle',
          unit: 'deg',
          flag: 'receiver-angle',
          description: 'turn the receivers by this, and only the sources by the angle',
        }),
      ),
    angles: curveSchema
      .optional()
      .meta(about({ label: 'Angles', widget: 'angle-table', description: 'a table of cdp or depth_m, and angle_deg' })),
    depthWord: depthWordParameter,
  })
  .refine(({ angleDeg, angles }) => (angleDeg === undefined) !== (angles === undefined), {
    error: 'Give either --angle or --angles, and not both',
  })
  .refine(({ receiverAngleDeg, angles }) => receiverAngleDeg === undefined || angles === undefined, {
    error: '--receiver-angle goes with --angle, not with --angles',
  });

export const rotate = defineOperator({
  name: 'rotate',
  summary: 'Turn the axes, so that a fast direction at the given angle lands on 11',
  description:
    "The angle runs from x toward y and is relative to the input's axes, so turns add up. With R = [[cos, sin], [-sin, cos]] " +
    "and sources as rows, the result is R D R'.\n\n" +
    'A table of angles is interpolated along the shorter turn modulo 180 degrees, with no jump in polarity, and its end values are held.',
  examples: [
    {
      command: 'shearstrip rotate line -o turned --angle 32',
      explanation: 'Put a fast direction of 32 degrees on 11.',
    },
    {
      command: 'shearstrip rotate line -o along --angles angles.csv',
      explanation: 'Let the angle vary along the line.',
    },
  ],
  components: 'four',
  reach: 'trace',
  wordsRead: ['cdp', 'gelev', 'scalel', 'trid'],
  wordsWritten: ['trid'],
  parameters,
  prepare({ angleDeg = 0, receiverAngleDeg, angles, depthWord }, input, context) {
    const angleAt = angleAlong(angles ? { kind: 'curve', curve: angles } : { kind: 'constant', angleDeg });
    const positions = stationPositions(input, context, {
      tables: angles ? [{ name: 'the table of angles', ...angles }] : [],
      depthWord,
    });
    const isDead = deadStationCheck(context);
    const stage = mapTraces(input, {
      editHeaders: isDead,
      editSamples(batch, trace) {
        if (batch.blocks[0].isDead(trace)) return;
        const sourceDeg = angleAt(positions.of(batch, trace));
        const receiverDeg = receiverAngleDeg ?? sourceDeg;
        if (sourceDeg === 0 && receiverDeg === 0) return;
        rotateStation(
          context.workspace,
          batch.blocks.map((block) => block.editSamples(trace)),
          sourceDeg,
          receiverDeg,
        );
      },
    });
    return {
      ...stage,
      finish() {
        positions.finish();
        return {};
      },
    };
  },
});
