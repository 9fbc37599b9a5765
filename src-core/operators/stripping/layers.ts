import * as z from 'zod';
import { copyArray } from '../../kernels/copy.ts';
import { rotateStation } from '../../kernels/rotate.ts';
import { createShifter } from '../../kernels/shift.ts';
import { spliceBelow } from '../../kernels/splice.ts';
import { COMPONENTS } from '../../model/components.ts';
import { interpolate } from '../../model/curve.ts';
import {
  angleAlong,
  layerSchema,
  surveyModeSchema,
  type Layer,
  type LayerBottom,
  type StationPosition,
} from '../../model/layers.ts';
import { startTimeReader } from '../../model/header-values.ts';
import { LIMITS } from '../../model/limits.ts';
import type { StreamInfo, TraceBatch } from '../../model/traces.ts';
import { deadStationCheck } from '../dead-stations.ts';
import { createLayerStripper, delayTables, horizonTable } from './layer-stripper.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator, type StageContext } from '../operator.ts';
import { staticWordParameter, staticWriter } from './static-word.ts';
import { depthWordParameter, stationPositions, type PositionedTable } from '../station-positions.ts';
import { vspSideParameter } from './strip.ts';

/** A level this close above a bottom is at the bottom, blurred by a header's scalar. */
const DEPTH_TOLERANCE_M = 1e-6;

const parameters = z
  .strictObject({
    mode: surveyModeSchema.meta(about({ label: 'Survey', description: 'reflection or vsp' })),
    layers: z
      .array(layerSchema)
      .max(LIMITS.layers)
      .meta(
        about({
          label: 'Layers',
          flag: false,
          description: 'from the top down, each with a bottom, an angle and a delay',
        }),
      ),
    splice: z
      .boolean()
      .default(false)
      .meta(about({ label: 'Splice', description: 'strip each layer of a reflection line only from its bottom down' })),
    taperMs: z
      .number()
      .nonnegative()
      .default(40)
      .meta(about({ label: 'Taper', unit: 'ms', description: 'length of the fade at each splice' })),
    marginMs: z
      .number()
      .nonnegative()
      .default(60)
      .meta(
        about({
          label: 'Margin',
          unit: 'ms',
          description: "the fade ends this far above a bottom, so that the bottom's own reflection is stripped whole",
        }),
      ),
    frame: z
      .enum(['input', 'last-layer'])
      .default('input')
      .meta(
        about({ label: 'Frame', description: "axes of the result: the input's, or with the last layer's angle on 11" }),
      ),
    vspSide: vspSideParameter,
    depthWord: depthWordParameter,
    staticWord: staticWordParameter,
  })
  .refine(({ mode, layers }) => layers.every(({ bottom }) => (bottom.kind === 'depth') === (mode === 'vsp')), {
    error: "A VSP's layers end at depths, and a reflection line's at times or horizons",
  });
type Parameters = z.output<typeof parameters>;

const nameOf = (layer: Layer, index: number) => layer.name ?? `layer ${index + 1}`;

function tablesOf(layer: Layer, index: number): PositionedTable[] {
  const { angle, bottom, delay } = layer;
  return [
    ...delayTables(delay, nameOf(layer, index)),
    ...(angle.kind === 'curve' ? [{ name: `the angles of ${nameOf(layer, index)}`, ...angle.curve }] : []),
    ...(bottom.kind === 'horizon' ? [horizonTable(bottom.horizon)] : []),
  ];
}

const reaches = (bottom: LayerBottom, position: StationPosition) =>
  bottom.kind !== 'depth' || position('depth') >= bottom.depthM - DEPTH_TOLERANCE_M;

/** Returns a function that fades a station over to its stripped copy, which is turned by `frameDeg`, above a bottom. */
function createSplicer({ taperMs, marginMs }: Parameters, info: StreamInfo, { workspace }: StageContext) {
  const turnedBack = COMPONENTS.map(() => workspace.floats(info.sampleCount));
  const intervalMs = 1000 * info.intervalS;
  return (station: Float32Array[], stripped: Float32Array[], frameDeg: number, bottomAfterStartMs: number) => {
    const end = (bottomAfterStartMs - marginMs) / intervalMs;
    stripped.forEach((samples, component) => copyArray(workspace, samples, turnedBack[component]));
    rotateStation(workspace, turnedBack, -frameDeg);
    station.forEach((samples, component) =>
      spliceBelow(samples, turnedBack[component], end - taperMs / intervalMs, end),
    );
  };
}

export const layers = defineOperator({
  name: 'layers',
  summary: 'Rotate to and strip each layer of a table, from the top down',
  description:
    "Every angle is in the frame of this step's input. VSP levels above a layer's bottom are not stripped of it. Reflection traces are " +
    'shifted whole, and are then valid only below the last bottom, unless they are spliced: each time then has the layers above it ' +
    'stripped, and no others.\n\nA static word receives the advances of the last layer stripped at each station.',
  examples: [],
  components: 'four',
  reach: 'trace',
  wordsRead: ['cdp', 'gelev', 'scalel', 'delrt', 'trid'],
  wordsWritten: ['trid'],
  parameters,
  prepare(settings, input, context) {
    const { mode, vspSide, depthWord, staticWord } = settings;
    const { info } = input;
    const { workspace } = context;
    const positions = stationPositions(input, context, { tables: settings.layers.flatMap(tablesOf), depthWord });
    const table = settings.layers.map((layer, index) => {
      const rule = { mode, vspSide, slowComponent: layer.slowComponent ?? '22', swapsWhenNegative: true };
      const stripper = createLayerStripper(
        { key: `delay-${index}`, name: nameOf(layer, index), delay: layer.delay, rule },
        info,
        context,
      );
      return { bottom: layer.bottom, angleAt: angleAlong(layer.angle), stripper };
    });
    const shifter = createShifter(workspace, info.sampleCount);
    const splice = settings.splice && mode === 'reflection' ? createSplicer(settings, info, context) : undefined;
    const copy = splice && COMPONENTS.map(() => workspace.floats(info.sampleCount));
    const storeStatic = staticWord === undefined ? undefined : staticWriter(info, staticWord, context);
    const isDead = deadStationCheck(context);
    const readStartS = startTimeReader(info);

    function editHeaders(batch: TraceBatch, trace: number): void {
      if (isDead(batch, trace) || !storeStatic) return;
      const position = positions.of(batch, trace);
      const advancesMs = table.findLast(({ bottom }) => reaches(bottom, position))?.stripper.advancesAt(position);
      advancesMs?.forEach((advanceMs, component) => storeStatic(batch, component, trace, advanceMs));
    }

    function editSamples(batch: TraceBatch, trace: number): void {
      if (batch.blocks[0].isDead(trace)) return;
      const position = positions.of(batch, trace);
      const above = table.filter(({ bottom }) => reaches(bottom, position));
      const finalDeg = settings.frame === 'last-layer' ? (table.at(-1)?.angleAt(position) ?? 0) : 0;
      if (above.length === 0 && finalDeg === 0) return;
      const station = batch.blocks.map((block) => block.editSamples(trace));
      copy?.forEach((samples, component) => copyArray(workspace, station[component], samples));
      const stripped = copy ?? station;
      let frameDeg = 0;
      for (const { bottom, angleAt, stripper } of above) {
        const angleDeg = angleAt(position);
        rotateStation(workspace, stripped, angleDeg - frameDeg);
        frameDeg = angleDeg;
        stripper.advancesAt(position).forEach((advanceMs, component) => {
          if (advanceMs !== 0) shifter.advance(stripped[component], advanceMs / (1000 * info.intervalS));
        });
        if (!splice || bottom.kind === 'depth') continue;
        const bottomMs = bottom.kind === 'time' ? bottom.timeMs : interpolate(bottom.horizon.picks, position('cdp'));
        splice(station, stripped, frameDeg, bottomMs - 1000 * readStartS(batch.blocks[0], trace));
      }
      const turnDeg = finalDeg - (splice ? 0 : frameDeg);
      if (turnDeg !== 0) rotateStation(workspace, station, turnDeg);
    }

    return {
      ...mapTraces(input, { editHeaders, editSamples }),
      finish() {
        positions.finish();
        const reports = table.map(({ stripper }) => stripper.report());
        return { notices: reports.flatMap(({ notices }) => notices), series: reports.flatMap(({ series }) => series) };
      },
    };
  },
});
