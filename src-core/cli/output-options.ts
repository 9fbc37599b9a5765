import { Option, type Command } from 'commander';
import { checkOutputName, setPaths } from '../engine/traces/input-paths.ts';
import { usageError } from '../model/errors.ts';
import type { InputSpec, OutputSpec } from '../model/recipe.ts';
import { BYTE_ORDERS, WRITABLE_FORMATS, WRITABLE_SAMPLE_TYPES } from '../model/record-layout.ts';
import { quoteWords } from '../model/wording.ts';
import { parseCount } from './command-line.ts';

export interface OutputFlags {
  format?: OutputSpec['format'];
  outputSampleType?: OutputSpec['sampleType'];
  outputByteOrder?: OutputSpec['byteOrder'];
  force?: boolean;
  threads?: number;
  saveRecipe?: string;
}

export const forceOption = (): Option => new Option('--force', 'replace outputs that exist (never an input)');
export const threadsOption = (): Option =>
  new Option('--threads <count>', 'default: chosen from the size of the job').argParser(parseCount);

export function addOutputOptions(command: Command): Command {
  const options = [
    new Option('--format <format>', "default: the input's").choices(WRITABLE_FORMATS),
    new Option('--output-sample-type <type>', "default: the input's, with integers as ieee32").choices(
      WRITABLE_SAMPLE_TYPES,
    ),
    new Option('--output-byte-order <order>', "default: the input's").choices(BYTE_ORDERS),
    forceOption(),
    threadsOption(),
    new Option('--save-recipe <file>', 'also save the job, for `shearstrip run`'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Writing the output:'));
  return command;
}

/** `OUT` for one component, and `OUT.11` to `OUT.22` for four. */
export function outputFilesFor(input: InputSpec, out: string): string[] {
  checkOutputName(out);
  if (input.files.length === 1 && !input.packing) return [out];
  if (out === '-')
    throw usageError('Four components cannot go to standard output.', 'Give a root for their names.', 'output');
  return setPaths(out);
}

export function outputFrom(input: InputSpec, out: string, flags: OutputFlags): OutputSpec {
  return {
    files: outputFilesFor(input, out),
    format: flags.format,
    sampleType: flags.outputSampleType,
    byteOrder: flags.outputByteOrder,
    history: quoteWords(['shearstrip', ...process.argv.slice(2)]),
  };
}
