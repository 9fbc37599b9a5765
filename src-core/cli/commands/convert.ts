import { usageError } from '../../model/errors.ts';
import { createRecipe } from '../../model/recipe.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { addInputOptions, INPUT_HELP, inputFrom, type InputFlags } from '../input-options.ts';
import { addOutputOptions, outputFrom, type OutputFlags } from '../output-options.ts';
import { runWatchedRecipe } from '../watched-job.ts';

export async function run(args: string[]): Promise<void> {
  const command = createCommand(
    'convert',
    'Write a file or a set in another format, and list what that format cannot hold.',
    [
      { command: 'shearstrip convert line line-su --format su', explanation: 'Convert a set to Seismic Unix.' },
      {
        command: 'shearstrip convert line.11 ibm.sgy --output-sample-type ibm32',
        explanation: 'Rewrite one file with IBM floats.',
      },
    ],
  )
    .usage('[options] <input...> <output>')
    .argument('<names...>', `${INPUT_HELP}; then the output file or root. - is a pipe`);
  const { operands, flags } = parseArguments<InputFlags & OutputFlags>(
    addOutputOptions(addInputOptions(command)),
    args,
  );
  if (operands.length < 2)
    throw usageError('No output is named.', 'Give it after the input: shearstrip convert IN OUT --format su.');
  const input = inputFrom(operands.slice(0, -1), flags);
  await runWatchedRecipe(createRecipe(input, [], outputFrom(input, operands[operands.length - 1], flags)), flags);
}
