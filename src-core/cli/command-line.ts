import { Command, CommanderError, Help, InvalidArgumentError, type Option } from 'commander';
import { usageError } from '../model/errors.ts';
import { parseDecimal } from '../model/decimal.ts';
import { HelpShown, printText } from './terminal.ts';

export interface Example {
  command: string;
  explanation: string;
}

/** Choices are listed once: after the flag if they are short enough to stand there, and otherwise here. */
function describeOption(option: Option): string {
  const text = new Help().optionDescription(option).replaceAll('"', '');
  return option.flags.includes('|') ? text.replace(/ \(choices: [^)]*\)$/, '') : text;
}

/** A command whose help ends with examples. Add arguments and options, then call `parseArguments`. */
export function createCommand(name: string, description: string, examples: readonly Example[]): Command {
  const shown = examples.map(({ command, explanation }) => `  ${explanation}\n    ${command}`).join('\n');
  return new Command(`shearstrip ${name}`)
    .description(description)
    .addHelpText('after', `\n${examples.length === 1 ? 'Example' : 'Examples'}:\n${shown}`)
    .configureOutput({
      writeOut: printText,
      outputError: () => undefined,
      getOutHelpWidth: () => 100,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    })
    .configureHelp({ optionDescription: describeOption })
    .exitOverride();
}

/** Returns the positional arguments, with the flags under their camel-case names. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller declares what its own options give
export function parseArguments<Flags>(command: Command, args: readonly string[]): { operands: string[]; flags: Flags } {
  try {
    command.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) throw new HelpShown();
    const text = error.message.replace(/^error: /, '').replace(/\n/g, ' ');
    throw usageError(
      `${text[0].toUpperCase()}${text.slice(1)}${/[.)]$/.test(text) ? '' : '.'}`,
      `See \`${command.name()} --help\`.`,
    );
  }
  return { operands: command.args, flags: command.opts() as Flags };
}

export function parseNumber(text: string): number {
  const value = parseDecimal(text);
  if (value === undefined) throw new InvalidArgumentError('It must be a number, such as 12.5.');
  return value;
}

export function parsePositiveNumber(text: string): number {
  if (parseNumber(text) <= 0) throw new InvalidArgumentError('It must be more than 0.');
  return parseNumber(text);
}

export function parseCount(text: string): number {
  if (!/^\+?0*[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('It must be a whole number, from 1 up.');
  return Number(text);
}

export const parseList = (text: string): string[] => text.split(',').map((item) => item.trim());
export const parseNumberList = (text: string): number[] => parseList(text).map(parseNumber);

/** `0:100,2000:900` */
export function parsePairs(text: string): number[][] {
  const pairs = parseList(text).map((pair) => pair.split(':'));
  if (pairs.some((pair) => pair.length !== 2))
    throw new InvalidArgumentError('It must be pairs such as 0:100,2000:900.');
  return pairs.map((pair) => pair.map(parseNumber));
}
