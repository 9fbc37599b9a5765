import { concatenate } from '../../engine/traces/concatenate.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { addInputOptions, inputFrom, type InputFlags } from '../input-options.ts';
import { forceOption, outputFrom } from '../output-options.ts';
import { watch } from '../watched-job.ts';

export async function run(args: string[]): Promise<void> {
  const command = createCommand(
    'concat',
    "Join files or sets end to end, in the order given, under the first one's file header.",
    [
      {
        command: 'shearstrip rotate line -o part1 --angle 32 --record-key cdp --records 1-50',
        explanation: 'Process one range…',
      },
      {
        command: 'shearstrip rotate line -o part2 --angle 32 --record-key cdp --records 51-9999',
        explanation: '…then the rest…',
      },
      { command: 'shearstrip concat -o whole part1 part2', explanation: '…and join them.' },
    ],
  )
    .argument('<parts...>', 'files, or roots of sets')
    .requiredOption('-o, --output <name>', 'the output file, or the root of the output set')
    .addOption(forceOption());
  const { operands, flags } = parseArguments<InputFlags & { output: string; force?: boolean }>(
    addInputOptions(command),
    args,
  );
  const inputs = operands.map((part) => inputFrom([part], flags));
  const output = {
    ...outputFrom(inputs[0], flags.output, flags),
    history: `shearstrip concat of ${inputs.length} parts`,
  };
  await watch((watchers) => concatenate(inputs, output, { force: flags.force, ...watchers }));
}
