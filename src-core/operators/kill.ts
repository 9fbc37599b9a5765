import * as z from 'zod';
import { ShearstripError } from '../model/errors.ts';
import { mapTraces } from './map-traces.ts';
import { about, defineOperator } from './operator.ts';

export const kill = defineOperator({
  name: 'kill',
  summary: 'Mark stations dead, and zero them, in every component',
  description: 'Traces are counted from 1, in the order in which they reach this step.',
  examples: [{ command: 'shearstrip kill line -o cleaned --stations 12,40', explanation: 'Kill two bad stations.' }],
  components: 'any',
  reach: 'trace',
  wordsRead: [],
  wordsWritten: ['trid'],
  parameters: z.strictObject({
    stations: z
      .array(z.int().positive())
      .meta(about({ label: 'Stations', description: 'trace numbers, counted from 1' })),
  }),
  prepare({ stations }, input) {
    const { traceCount, components } = input.info;
    const beyond = stations.find((station) => station > (traceCount ?? Infinity));
    if (beyond !== undefined) {
      const problem = `There is no trace ${beyond} to kill: the last is ${traceCount ?? 0}.`;
      throw new ShearstripError('no-such-trace', problem, 'Take it off the list.', { file: components[0].name });
    }
    const doomed = new Set(stations);
    return mapTraces(input, {
      editHeaders({ blocks, first }, trace) {
        if (doomed.has(first + trace + 1)) for (const block of blocks) block.kill(trace);
      },
    });
  },
});
