import * as z from 'zod';
import { createBatch } from '../../kernels/trace-block.ts';
import { ShearstripError } from '../../model/errors.ts';
import { depthReader } from '../../model/header-values.ts';
import { findWord } from '../../model/record-layout.ts';
import { batchesOf, type StreamInfo, type TraceBatch, type TraceBlock } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';
import { about, defineOperator } from '../operator.ts';
import { depthWordParameter } from '../station-positions.ts';

function unpaired({ components }: StreamInfo, problem: string, trace?: number): ShearstripError {
  const remedy = 'Each shot must be followed by its opposite; if a shot has several traces, give --traces-per-shot.';
  return new ShearstripError('unpaired-shots', problem, remedy, { file: components[0].name, trace });
}

function placeReader({ components: [{ layout }] }: StreamInfo, depthWord: string | undefined) {
  const [depthOf, gx, gy] = [depthReader(layout, depthWord), findWord(layout, 'gx'), findWord(layout, 'gy')];
  return (block: TraceBlock, trace: number) =>
    `depth ${depthOf(block, trace)} m, gx ${block.header(trace, gx)}, gy ${block.header(trace, gy)}`;
}

/** A pair with a dead trace in it is dead: one shot alone would keep its P wave. */
function subtractInto(result: TraceBatch, place: number, opposite: TraceBatch, trace: number): boolean {
  const isDead = result.blocks.some(
    (block, component) => block.isDead(place) || opposite.blocks[component].isDead(trace),
  );
  result.blocks.forEach((block, component) => {
    if (isDead) return block.kill(place);
    const [samples, other] = [block.editSamples(place), opposite.blocks[component].samples(trace)];
    for (let at = 0; at < samples.length; at++) samples[at] = (samples[at] - other[at]) / 2;
  });
  return !isDead;
}

export const subtractShots = defineOperator({
  name: 'subtract-shots',
  summary: 'Subtract each shot of opposite polarity from the one before it',
  description:
    'A shear source is fired one way and then the other. The shear wave changes sign and the P wave does not, so half ' +
    "the difference keeps the first and cancels the second. The result has half as many traces, with the first shot's " +
    'headers. A pair with a dead trace is dead, and a pair recorded at two places is refused.',
  examples: [
    { command: 'shearstrip subtract-shots vsp-shots -o shear-only', explanation: 'Cancel the P wave of a VSP.' },
  ],
  components: 'four',
  reach: 'gather',
  wordsRead: ['gelev', 'scalel', 'gx', 'gy', 'trid'],
  wordsWritten: ['trid'],
  parameters: z.strictObject({
    tracesPerShot: z
      .int()
      .positive()
      .default(1)
      .meta(about({ label: 'Traces per shot', description: 'the number of receivers that record each shot' })),
    depthWord: depthWordParameter,
  }),
  prepare({ tracesPerShot, depthWord }, input, context) {
    const { traceCount } = input.info;
    if (traceCount !== null && traceCount % (2 * tracesPerShot) !== 0) {
      throw unpaired(
        input.info,
        `${counted(traceCount, 'trace')} do not make whole pairs of shots of ${counted(tracesPerShot, 'trace')}.`,
      );
    }
    const info = { ...input.info, traceCount: traceCount && traceCount / 2, tracesPerRecord: undefined };
    const result = createBatch(context.workspace, info, context.batchCapacity);
    const placeOf = placeReader(info, depthWord);

    /** Fills the result from `place` on with at most `most` stations of one shot, and returns how many. */
    function addPairs(first: number, place: number, most: number): number {
      const start = first + tracesPerShot * Math.floor(first / tracesPerShot);
      const shot = input.read(start, Math.min(most, tracesPerShot - (first % tracesPerShot)));
      const { count } = shot;
      for (let trace = 0; trace < count; trace++) {
        result.blocks.forEach((block, component) => block.copyTrace(place + trace, shot.blocks[component], trace));
      }
      let done = 0;
      for (const opposite of batchesOf(input, { first: start + tracesPerShot, end: start + tracesPerShot + count })) {
        for (let trace = 0; trace < opposite.count; trace++, done++) {
          const [here, there] = [placeOf(result.blocks[0], place + done), placeOf(opposite.blocks[0], trace)];
          if (subtractInto(result, place + done, opposite, trace) && here !== there) {
            throw unpaired(info, `It was recorded at ${here}, and its opposite at ${there}.`, start + done + 1);
          }
        }
      }
      if (done < count) throw unpaired(info, 'The last shot has no opposite.', start + done + 1);
      return count;
    }

    function read(first: number, wanted: number): TraceBatch {
      const most = Math.min(wanted, result.capacity);
      let count = 0;
      for (let added = 1; added > 0 && count < most; count += added)
        added = addPairs(first + count, count, most - count);
      return { ...result, first, count };
    }
    return { info, read, readHeaders: read };
  },
});
