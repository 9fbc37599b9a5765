import * as z from 'zod';
import type { Point } from '../../model/curve.ts';
import { LIMITS } from '../../model/limits.ts';
import { deadStationCheck } from '../dead-stations.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';
import { depthWordParameter, stationPositions } from '../station-positions.ts';
import { AXES, scaleAxis } from './axes.ts';

/** Far below any spacing of levels, and far above the blur of a header's scalar. */
const DEPTH_TOLERANCE_M = 1e-3;

const rangesSchema = z
  .array(z.tuple([z.number(), z.number()]))
  .min(1)
  .max(LIMITS.tableRows)
  .refine((ranges) => ranges.every(([fromM, toM]) => fromM <= toM), { error: 'must give the shallower depth first' });

/** From the shallowest depth that the ranges name to the deepest. */
function extentOf(ranges: readonly Point[]): Point[] {
  const depthsM = ranges.flat().sort((a, b) => a - b);
  return [depthsM[0], depthsM[depthsM.length - 1]].map((depthM) => [depthM, 0]);
}

export const polarity = defineOperator({
  name: 'polarity',
  summary: 'Reverse the polarity of one source or one geophone',
  description:
    'Negates the two components that the source or geophone recorded. Reversing a source where a geophone was at fault, ' +
    'or the other way round, mirrors every angle, and the data cannot show it: check the field notes.',
  examples: [
    {
      command: 'shearstrip polarity vsp -o rewired --reverse receiver-2 --depths 900:1100',
      explanation: 'Geophone 2 was wired backward from 900 to 1100 m.',
    },
  ],
  components: 'four',
  reach: 'trace',
  wordsRead: ['gelev', 'scalel', 'trid'],
  wordsWritten: ['trid'],
  parameters: z.strictObject({
    reverse: z.enum(AXES).meta(about({ label: 'Reverse', description: 'the source or geophone at fault' })),
    depths: rangesSchema.optional().meta(
      about({
        label: 'Depths',
        widget: 'pairs',
        columns: ['From (m)', 'To (m)'],
        description: 'only within these ranges of depth, ends included (default: everywhere)',
      }),
    ),
    depthWord: depthWordParameter,
  }),
  prepare({ reverse, depths, depthWord }, input, context) {
    const tables = depths ? [{ name: 'the list of depths', along: 'depth' as const, points: extentOf(depths) }] : [];
    const positions = stationPositions(input, context, { tables, depthWord });
    const covers = (depthM: number) =>
      depths?.some(([fromM, toM]) => depthM > fromM - DEPTH_TOLERANCE_M && depthM < toM + DEPTH_TOLERANCE_M);
    const stage = mapTraces(input, {
      editHeaders: deadStationCheck(context),
      editSamples(batch, trace) {
        if (batch.blocks[0].isDead(trace)) return;
        if (!depths || covers(positions.of(batch, trace)('depth'))) scaleAxis(batch, trace, reverse, -1);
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
