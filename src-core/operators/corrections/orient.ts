import * as z from 'zod';
import { rotateStation } from '../../kernels/rotate.ts';
import { curveSchema, interpolate, unwrapAngles } from '../../model/curve.ts';
import { deadStationCheck } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';
import { depthWordParameter, stationPositions } from '../station-positions.ts';

export const orient = defineOperator({
  name: 'orient',
  summary: "Turn the geophones back to the sources' axes",
  description:
    "The angle is geophone 1's direction, from x toward y, from 0 to 360 degrees, with geophone 2 at +90. Only the " +
    'receiver side is turned.\n\nA table is interpolated along the shorter turn modulo 360 degrees, and its end values ' +
    'are held, so a tool that spins needs a row for every level.',
  examples: [
    {
      command: 'shearstrip orient vsp-faulty -o oriented --orientation orientation.csv',
      explanation: "Undo the tool's spin, level by level.",
    },
  ],
  components: 'four',
  reach: 'trace',
  wordsRead: ['cdp', 'gelev', 'scalel', 'trid'],
  wordsWritten: ['trid'],
  parameters: z
    .strictObject({
      angleDeg: z
        .number()
        .optional()
        .meta(
          about({ label: 'Angle', unit: 'deg', flag: 'angle', description: "geophone 1's direction at every station" }),
        ),
      table: curveSchema.optional().meta(
        about({
          label: 'Orientation table',
          flag: 'orientation',
          widget: 'orientation-table',
          description: 'a table of depth_m or cdp, and angle_deg',
        }),
      ),
      depthWord: depthWordParameter,
    })
    .refine(({ angleDeg, table }) => (angleDeg === undefined) !== (table === undefined), {
      error: 'Give either --angle or --orientation, and not both',
    }),
  prepare({ angleDeg = 0, table, depthWord }, input, context) {
    const positions = stationPositions(input, context, {
      tables: table ? [{ name: 'the orientation table', ...table }] : [],
      depthWord,
    });
    const points = table ? unwrapAngles(table.points, 360) : [];
    const stage = mapTraces(input, {
      editHeaders: deadStationCheck(context),
      editSamples(batch, trace) {
        if (batch.blocks[0].isDead(trace)) return;
        const turnDeg = table ? interpolate(points, positions.of(batch, trace)(table.along)) : angleDeg;
        if (turnDeg % 360 === 0) return;
        rotateStation(
          context.workspace,
          batch.blocks.map((block) => block.editSamples(trace)),
          0,
          -turnDeg,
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
