import { InvalidArgumentError, Option, type Command } from 'commander';
import type { PickFileOptions } from '../engine/files/table-files.ts';
import { createRecipe, type OutputSpec, type Step } from '../model/recipe.ts';
import type { Operator } from '../operators/operator.ts';
import { describeParameters, takesFile } from '../operators/parameters.ts';
import { createCommand, parseArguments, parseCount } from './command-line.ts';
import { addInputOptions, INPUT_HELP, inputFrom, type InputFlags } from './input-options.ts';
import { addOutputOptions, outputFrom, type OutputFlags } from './output-options.ts';
import { optionFor, readParameterFile } from './parameter-options.ts';
import { addPickOptions, pickOptionsFrom } from './pick-options.ts';
import { runWatchedRecipe } from './watched-job.ts';

type Flags = InputFlags &
  OutputFlags & { output: string; records?: [number, number]; recordKey?: string } & Record<string, unknown>;

/** What a command has once its flags are read, for one with flags of its own to add to. */
export interface OperatorJob {
  flags: Flags;
  pickOptions: PickFileOptions;
  parameters: Record<string, unknown>;
  output: OutputSpec;
  filesRead: string[];
}

export interface CommandExtension {
  addOptions(command: Command): void;
  adjustJob(job: OperatorJob): void;
}

function parseRange(text: string): [number, number] {
  const ends = text.split('-');
  if (ends.length > 2) throw new InvalidArgumentError('It must be a range such as 1-500.');
  return [parseCount(ends[0]), parseCount(ends[ends.length - 1])];
}

function addRangeOptions(command: Command): void {
  const options = [
    new Option('--records <first-last>', 'process only these records, counted from 1').argParser(parseRange),
    new Option(
      '--record-key <word>',
      'a record is a run of equal values of this word (default: fldr, or NumTrc traces in SIS)',
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading the input:'));
}

/** The command of an operator: its flags and its help come from the operator's definition. */
export async function runOperatorCommand(
  operator: Operator,
  args: string[],
  extension?: CommandExtension,
): Promise<void> {
  const command = createCommand(operator.name, `${operator.summary}.\n\n${operator.description}`, operator.examples)
    .argument('<input...>', INPUT_HELP)
    .requiredOption('-o, --output <name>', 'the output file, or the root of the output set');
  const exposed = describeParameters(operator).flatMap((parameter) =>
    parameter.option === undefined ? [] : [{ parameter, option: optionFor(parameter, parameter.option) }],
  );
  for (const { option } of exposed) command.addOption(option);
  extension?.addOptions(command);
  const except = exposed.map(({ option }) => option.long ?? '');
  const readsPicks = exposed.some(({ parameter }) => parameter.widget === 'horizon');
  if (readsPicks) addPickOptions(command, { except });
  addInputOptions(command);
  if (!except.includes('--record-key')) addRangeOptions(command);
  addOutputOptions(command);

  const { operands, flags } = parseArguments<Flags>(command, args);
  const input = inputFrom(operands, flags, { prefersSet: operator.components === 'four' });
  const pickOptions = { data: input, ...(readsPicks && pickOptionsFrom(flags, { except })) };
  const job: OperatorJob = {
    flags,
    pickOptions,
    parameters: {},
    output: outputFrom(input, flags.output, flags),
    filesRead: [],
  };
  for (const { parameter, option } of exposed) {
    const value = flags[option.attributeName()];
    if (command.getOptionValueSource(option.attributeName()) !== 'cli') continue;
    const isFile = takesFile(parameter) && typeof value === 'string';
    if (isFile) job.filesRead.push(value);
    job.parameters[parameter.name] = isFile ? readParameterFile(parameter, value, pickOptions) : value;
  }
  extension?.adjustJob(job);

  const steps: Step[] = [{ operator: operator.name, parameters: job.parameters }];
  if (flags.records) {
    const [firstRecord, lastRecord] = flags.records;
    steps.unshift({ operator: 'select', parameters: { firstRecord, lastRecord, recordKey: flags.recordKey } });
  }
  await runWatchedRecipe(createRecipe(input, steps, job.output), { ...flags, protectedPaths: job.filesRead });
}
