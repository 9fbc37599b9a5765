import * as z from 'zod';
import { createShifter } from '../../kernels/shift.ts';
import { horizonSchema } from '../../model/curve.ts';
import type { LayerDelay } from '../../model/layers.ts';
import type { StrippingRule } from '../../model/stripping.ts';
import type { TraceBatch } from '../../model/traces.ts';
import { deadStationCheck } from '../dead-stations.ts';
import { createLayerStripper, delayTables } from './layer-stripper.ts';
import { mapTraces } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';
import { staticWordParameter, staticWriter } from './static-word.ts';
import { stationPositions } from '../station-positions.ts';

export const vspSideParameter = z
  .enum(['source', 'receiver'])
  .default('source')
  .meta(
    about({
      label: 'VSP side',
      description:
        'advance the slow source (21, 22), as a layer above the receivers needs, or the slow receiver (12, 22)',
    }),
  );

const parameters = z
  .strictObject({
    delayMs: z
      .number()
      .optional()
      .meta(
        about({
          label: 'Delay',
          unit: 'ms',
          flag: 'delay',
          description: 'slow minus fast: two-way for reflections, one-way for a VSP',
        }),
      ),
    fast: horizonSchema.optional().meta(
      about({
        label: 'Fast horizon',
        widget: 'horizon',
        description: "the layer's bottom, picked on the fast section",
      }),
    ),
    slow: horizonSchema
      .optional()
      .meta(
        about({ label: 'Slow horizon', widget: 'horizon', description: 'the same event, picked on the slow section' }),
      ),
    vsp: z
      .boolean()
      .default(false)
      .meta(about({ label: 'VSP', description: 'the wave crosses the layer once, and the delay is one-way' })),
    vspSide: vspSideParameter,
    slowComponent: z
      .enum(['11', '22'])
      .default('22')
      .meta(about({ label: 'Slow component', description: 'the diagonal that holds the slow wave' })),
    staticWord: staticWordParameter,
    likeMctshift: z
      .boolean()
      .default(false)
      .meta(
        about({
          label: 'Like mctshift',
          flag: false,
          widget: 'hidden',
          description:
            'shift by a negative delay where picks cross, and let each dead trace pass without killing its station',
        }),
      ),
  })
  .refine(({ delayMs, fast, slow }) => (delayMs === undefined ? fast && slow : !fast && !slow), {
    error: 'Give exactly one of --delay, --fast with --slow, or --picks',
  });

export const strip = defineOperator({
  name: 'strip',
  summary: "Remove one layer's delay from a rotated set",
  description:
    'Reflections: 22 is advanced by the two-way delay, and 12 and 21 by half of it. VSP: 21 and 22 are advanced by the one-way delay. ' +
    'An advance is out(t) = in(t + shift), and samples from beyond the trace are zero.\n\n' +
    "Whole traces are shifted, so the result is valid only below the layer's bottom: above it, the shift invents splitting.\n\n" +
    'With picks, each horizon is interpolated along CDP with its end values held, and the delay is slow minus fast. Where the picks cross, ' +
    'the other component is advanced, so events stay at the fast time. The delays go to OUT_Xgraph and OUT_delay.csv, and each ' +
    "trace's advance to its header.",
  examples: [
    {
      command: 'shearstrip strip turned -o stripped --fast fast.pmx --slow slow.pmx',
      explanation: 'Strip a picked layer from a rotated line.',
    },
    {
      command: 'shearstrip strip vsp -o vsp-stripped --vsp --delay 10',
      explanation: 'Advance the slow source of a VSP by 10 ms.',
    },
  ],
  components: 'four',
  reach: 'trace',
  wordsRead: ['cdp', 'trid'],
  wordsWritten: ['unass1', 'trid'],
  parameters,
  prepare({ delayMs = 0, fast, slow, vsp, vspSide, slowComponent, staticWord, likeMctshift }, input, context) {
    const { info } = input;
    const delay: LayerDelay = fast && slow ? { kind: 'horizons', fast, slow } : { kind: 'constant', delayMs };
    const rule: StrippingRule = {
      mode: vsp ? 'vsp' : 'reflection',
      vspSide,
      slowComponent,
      swapsWhenNegative: !likeMctshift,
    };
    const positions = stationPositions(input, context, { tables: delayTables(delay, 'the layer') });
    const stripper = createLayerStripper({ key: 'delay', name: 'delay_ms', delay, rule }, info, context);
    const storeStatic = fast || staticWord !== undefined ? staticWriter(info, staticWord, context) : undefined;
    const killIfDead = likeMctshift ? undefined : deadStationCheck(context);
    const shifter = createShifter(context.workspace, info.sampleCount);
    const intervalMs = 1000 * info.intervalS;

    const stripStation = (shiftsSamples: boolean) => (batch: TraceBatch, trace: number) => {
      killIfDead?.(batch, trace);
      const position = positions.of(batch, trace);
      // The dead traces that fill up a SIS record have no CDP, and do not belong in the graph.
      if (batch.blocks.every((block) => block.isDead(trace)) && position('cdp') === 0) return;
      const advancesMs = stripper.advancesAt(position);
      batch.blocks.forEach((block, component) => {
        if (block.isDead(trace)) return;
        storeStatic?.(batch, component, trace, advancesMs[component]);
        if (shiftsSamples) shifter.advanceTrace(block, trace, advancesMs[component] / intervalMs);
      });
    };
    const whole = mapTraces(input, { editSamples: stripStation(true) });
    const headers = mapTraces(input, { editHeaders: stripStation(false) });
    return {
      ...whole,
      readHeaders: (first, count) => headers.readHeaders(first, count),
      finish() {
        positions.finish();
        return stripper.report();
      },
    };
  },
});
