import { Option } from 'commander';
import { resolveInput } from '../../engine/traces/input-paths.ts';
import { argumentHost } from '../../engine/old-programs/argument-files.ts';
import { runOldPipeline } from '../../engine/old-programs/run-old-pipeline.ts';
import { formatRecipe } from '../../engine/files/recipe-files.ts';
import { formatNamedBy } from '../../formats/name-endings.ts';
import { NULL_DEVICE, type OldPipeline } from '../../legacy/old-command.ts';
import { parsePipeline } from '../../legacy/parse-pipeline.ts';
import { stepsOfPipeline } from '../../legacy/pipeline-steps.ts';
import { usageError } from '../../model/errors.ts';
import { createRecipe } from '../../model/recipe.ts';
import { quoteWords } from '../../model/wording.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { explainPipeline } from '../explain-pipeline.ts';
import { outputFilesFor } from '../output-options.ts';
import { printLines, printNotice, printText } from '../terminal.ts';
import { watch } from '../watched-job.ts';

interface Flags {
  file?: string;
  explain?: boolean;
  recipe?: boolean;
}

const DESCRIPTION =
  'Run a pipeline of the sftah programs and sumedian in one process, on a file or a set in any trace format.\n\n' +
  'Quotes, line continuations, comments, | < > and 2> mean what they do in a shell, but no shell is used and nothing ' +
  "is expanded. An output has the format that its name ends in (.rsf, .sgy, .su, .sis), or else the input's. " +
  'After a last sftahwrite nothing goes to standard output.';

const EXAMPLES = [
  {
    command:
      "shearstrip flow 'sftahread input=gathers.11 | sftahmute xmute=0,800 tmute=0.1,0.7 | sftahwrite mode=seq output=muted.rsf'",
    explanation: 'Mute one file into RSF.',
  },
  {
    command: "shearstrip flow --explain 'sftahnmo tnmo=0,2 vnmo=1500,2500 | sftahstack key=cdp'",
    explanation: "Show today's commands for the same work.",
  },
];

/** Several operands are words that a shell has already split and unquoted. */
function pipelineText(operands: readonly string[]): string {
  if (operands.length === 1) return operands[0];
  return operands.map((word) => (['|', '<', '>', '2>'].includes(word) ? word : quoteWords([word]))).join(' ');
}

function printRecipe(pipeline: OldPipeline): void {
  const { steps, input = '-', output = '-', notices } = stepsOfPipeline(pipeline);
  notices.forEach(printNotice);
  const { headers } = pipeline.commands[0];
  const source = { ...resolveInput(input), ...(headers !== undefined && { overrides: { headersFile: headers } }) };
  printText(
    formatRecipe(
      createRecipe(source, steps, { files: outputFilesFor(source, output), format: formatNamedBy(output) }),
      process.cwd(),
    ),
  );
}

export async function run(args: string[]): Promise<void> {
  const command = createCommand('flow', DESCRIPTION, EXAMPLES)
    .argument('[pipeline...]', "'PROGRAM ARGS | PROGRAM ARGS …', in quotes")
    .option('--file <script>', 'read the pipeline from a file')
    .option('--explain', "print today's commands for it, and run nothing")
    .addOption(
      new Option('--recipe', 'print it as a recipe for `shearstrip run`, and run nothing').conflicts('explain'),
    );
  const { operands, flags } = parseArguments<Flags>(command, args);
  if ((flags.file === undefined) === (operands.length === 0)) {
    throw usageError('One pipeline is needed.', 'Give it in quotes, or name a file that holds it with --file.');
  }
  const host = argumentHost(printNotice);
  const text = flags.file === undefined ? pipelineText(operands) : new TextDecoder().decode(host.readFile(flags.file));
  const pipeline = parsePipeline(text, host);
  if (flags.explain) return printLines(explainPipeline(stepsOfPipeline(pipeline)));
  if (flags.recipe) return printRecipe(pipeline);

  const { commands, stdin } = pipeline;
  const [first, last] = [commands[0].action, commands[commands.length - 1].action];
  const stdout = pipeline.stdout ?? (last.kind === 'write' ? NULL_DEVICE : undefined);
  const readsFile = stdin !== undefined || (first.kind === 'read' && first.input !== undefined);
  await watch((watchers) => runOldPipeline({ ...pipeline, stdout }, { ...watchers, protectedPaths: host.filesRead }), {
    mayBlock: !readsFile || stdout === undefined,
  });
}
