import { analyzeAccepting, strippingSteps } from '../../engine/analysis/analyze-input.ts';
import { usageError } from '../../model/errors.ts';
import { createRecipe } from '../../model/recipe.ts';
import { addDocumentOptions, checkDocumentFlags, writeDocuments, type DocumentFlags } from '../analyze/documents.ts';
import {
  addAnalysisOptions,
  analysisOptionsFrom,
  correctionsFrom,
  filesReadBy,
  requireMode,
  type AnalysisFlags,
} from '../analyze/flags.ts';
import { summarise, toNotice } from '../analyze/summary.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { addInputOptions, INPUT_HELP, inputFrom, type InputFlags } from '../input-options.ts';
import { addOutputOptions, outputFrom, type OutputFlags } from '../output-options.ts';
import { printJson, printLines, printNotice } from '../terminal.ts';
import { runWatchedRecipe, watch } from '../watched-job.ts';

type Flags = AnalysisFlags & DocumentFlags & InputFlags & OutputFlags & { output?: string; json?: boolean };

const DESCRIPTION =
  'Find the layers of a VSP or a reflection line, and measure the fast direction and the delay of each, with errors.\n\n' +
  'Faults that imitate anisotropy are tested first, and reported with a proposed correction. None is applied unless you ask.';

const EXAMPLES = [
  { command: 'shearstrip analyze vsp --vsp', explanation: 'Find the layers of a VSP.' },
  {
    command: 'shearstrip analyze vsp-faulty --vsp --orientation orientation.csv --accept source-gain',
    explanation: 'Orient the geophones from a table, and balance the sources as proposed.',
  },
  {
    command: 'shearstrip analyze line --reflection -o layered',
    explanation: 'Find the layers of a line, and write it stripped.',
  },
  {
    command: 'shearstrip analyze vsp --vsp --x-azimuth 90 --report well.html --las well.las',
    explanation: 'Write a report and logs, with azimuths for x pointing east.',
  },
];

export async function run(args: string[]): Promise<void> {
  const command = createCommand('analyze', DESCRIPTION, EXAMPLES)
    .argument('<input...>', INPUT_HELP)
    .option('-o, --output <root>', "write the set corrected and stripped, spliced layer by layer, in the input's frame")
    .option('--json', 'print the whole result as JSON');
  addOutputOptions(addInputOptions(addDocumentOptions(addAnalysisOptions(command))));
  const { operands, flags } = parseArguments<Flags>(command, args);
  requireMode(flags);
  if (flags.saveRecipe !== undefined && flags.output === undefined) {
    throw usageError('A recipe needs an output.', 'Add -o and a root for its names.', '--save-recipe');
  }
  const input = inputFrom(operands, flags, { prefersSet: true });
  const output = flags.output === undefined ? undefined : outputFrom(input, flags.output, flags);
  const [options, corrections] = [analysisOptionsFrom(flags, input), correctionsFrom(flags)];
  const accepts = (code: string) => flags.accept?.includes(code) ?? false;
  const staging = { force: flags.force, protectedPaths: filesReadBy(flags) };
  checkDocumentFlags(flags, options.mode, input, staging);

  // The analysis writes nothing and holds its thread, so Ctrl-C is left to end the process.
  const result = await watch(
    ({ onProgress, notify }) => {
      const host = { notify, onProgress: (share: number) => onProgress({ done: Math.floor(100 * share), total: 100 }) };
      return Promise.resolve(analyzeAccepting(input, corrections, options, accepts, host));
    },
    { unit: 'steps', mayBlock: true },
  );
  result.warnings.map(toNotice).forEach(printNotice);
  await writeDocuments(flags, { input, options, result, output }, staging, async () => {
    if (!output) return;
    const recipe = createRecipe(input, strippingSteps(result, options.depthWord), output);
    await runWatchedRecipe(recipe, { ...flags, ...staging });
  });
  if (flags.json) printJson(result);
  else printLines(summarise(result, flags.xAzimuth));
}
