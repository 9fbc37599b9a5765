import { resolveInput } from '../../engine/traces/input-paths.ts';
import { readRecipeFile } from '../../engine/files/recipe-files.ts';
import { checkSteps } from '../../engine/executor/pipeline.ts';
import { ShearstripError, toErrorRecord } from '../../model/errors.ts';
import type { Recipe } from '../../model/recipe.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { forceOption, outputFilesFor, threadsOption } from '../output-options.ts';
import { printNotice } from '../terminal.ts';
import { runWatchedRecipe } from '../watched-job.ts';

interface Flags {
  input?: string;
  output?: string;
  force?: boolean;
  threads?: number;
}

/** A wrong step is a fault of the file, not of the command line. */
function asRecipeFault(error: unknown, file: string, step?: number): ShearstripError {
  const { problem, place, remedy } = toErrorRecord(error);
  const parameter = [step === undefined ? [] : `step ${step}`, place.parameter ?? []].flat().join(', ');
  return new ShearstripError('bad-recipe', problem, remedy, { file, parameter: parameter || undefined });
}

function checkRecipeSteps({ steps }: Recipe, file: string): void {
  steps.forEach((step, index) => {
    try {
      checkSteps([step]);
    } catch (error) {
      throw asRecipeFault(error, file, index + 1);
    }
  });
}

function redirect({ input, output, ...rest }: Recipe, flags: Flags): Recipe {
  const files =
    flags.input === undefined
      ? input.files
      : resolveInput(flags.input, { prefersSet: input.files.length === 4, notify: printNotice }).files;
  const out = flags.output;
  const renamed =
    out === undefined
      ? {}
      : {
          files: outputFilesFor({ ...input, files }, out),
          delayGraph: output.delayGraph && `${out}_Xgraph`,
          delayTable: output.delayTable && `${out}_delay.csv`,
        };
  return { ...rest, input: { ...input, files }, output: { ...output, ...renamed } };
}

export async function run(args: string[]): Promise<void> {
  const command = createCommand('run', 'Repeat the steps of a recipe, saved by the workbench or with --save-recipe.', [
    { command: 'shearstrip rotate line -o first --angle 32 --save-recipe turn.json', explanation: 'Save a job…' },
    { command: 'shearstrip run turn.json --input vsp -o second', explanation: '…and repeat it on other data.' },
  ])
    .argument('<recipe>', 'the recipe file; paths in it are relative to its folder')
    .option('--input <name>', "a file or root to read instead of the recipe's")
    .option('-o, --output <name>', "a file or root to write instead of the recipe's")
    .addOption(forceOption())
    .addOption(threadsOption());
  const { operands, flags } = parseArguments<Flags>(command, args);
  const recipe = readRecipeFile(operands[0]);
  checkRecipeSteps(recipe, operands[0]);
  await runWatchedRecipe(redirect(recipe, flags), { ...flags, protectedPaths: operands }).catch((error: unknown) => {
    throw toErrorRecord(error).code === 'unknown-header-word' ? asRecipeFault(error, operands[0]) : error;
  });
}
