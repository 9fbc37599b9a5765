// The flags that say how to read a pick file, shared by every command that takes one.

import { Option, type Command } from 'commander';
import type { PickFileOptions } from '../engine/files/table-files.ts';
import { parseDecimal } from '../model/decimal.ts';
import { usageError } from '../model/errors.ts';
import {
  DECIMAL_MARKS,
  LOCATION_KINDS,
  pickOptionsSchema,
  SEPARATOR_NAMES,
  TIME_SIGNS,
  TIME_UNITS,
  type PickOptions,
} from '../model/pick-import.ts';

interface PickFlag {
  field: keyof PickOptions | 'data';
  /** As shown in help. */
  value: string;
  /** For the message when it does not parse. */
  takes: string;
  parse: (word: string) => unknown;
}

const text = (value: string) => ({ value, takes: 'a name', parse: (word: string) => word });
const number = (value: string, takes: string) => ({ value, takes, parse: (word: string) => parseDecimal(word) ?? NaN });
const oneOf = (choices: readonly string[]) => ({
  value: choices.join('|'),
  takes: `one of ${choices.join(', ')}`,
  parse: (word: string) => word.toLowerCase(),
});

const FLAGS: Record<string, PickFlag> = {
  '--cdp-column': { field: 'cdpColumn', ...number('n', 'a column number, counted from 1') },
  '--time-column': {
    field: 'timeColumns',
    value: 'n[,n]',
    takes: 'column numbers counted from 1, such as 3 or 2,3',
    parse: (word) => word.split(',').map(parseDecimal),
  },
  '--time-unit': { field: 'timeUnit', ...oneOf(TIME_UNITS) },
  '--horizon': { field: 'horizon', ...text('name') },
  '--data': { field: 'data', ...text('root') },
  '--first-sample': { field: 'firstSample', ...number('0|1', '0 or 1') },
  '--line': { field: 'line', ...text('name') },
  '--locate-by': { field: 'locateBy', ...oneOf(LOCATION_KINDS) },
  '--time-sign': { field: 'timeSign', ...oneOf(TIME_SIGNS) },
  '--null-value': { field: 'nullValue', ...number('value', 'a number') },
  '--skip-lines': { field: 'skipLines', ...number('n', 'a count of lines') },
  '--separator': { field: 'separator', ...oneOf(SEPARATOR_NAMES) },
  '--decimal-mark': { field: 'decimalMark', ...oneOf(DECIMAL_MARKS) },
};

/** Each takes one value. */
export const PICK_FLAGS = Object.keys(FLAGS);

/** Flags that a command uses for something else. */
interface Clashes {
  except?: readonly string[];
}

const flagsExcept = ({ except = [] }: Clashes) => PICK_FLAGS.filter((flag) => !except.includes(flag));

function describe(field: PickFlag['field']): string {
  if (field === 'data') return 'the traces that were picked, for files that give traces, samples or coordinates';
  const sentence = pickOptionsSchema.shape[field].unwrap().description ?? '';
  return sentence.charAt(0).toLowerCase() + sentence.slice(1, -1);
}

export function addPickOptions(command: Command, clashes: Clashes = {}): Command {
  for (const flag of flagsExcept(clashes)) {
    const { field, value } = FLAGS[flag];
    command.addOption(new Option(`${flag} <${value}>`, describe(field)).helpGroup('Reading pick files:'));
  }
  return command;
}

/** From the word that followed each flag, keyed by the flag with its dashes. */
export function pickOptionsFromWords(words: Readonly<Record<string, string | undefined>>): PickFileOptions {
  const options: PickFileOptions = {};
  for (const [flag, { field, takes, parse }] of Object.entries(FLAGS)) {
    const word = words[flag];
    if (word === undefined) continue;
    const result = field === 'data' ? { data: { data: word } } : pickOptionsSchema.safeParse({ [field]: parse(word) });
    if (!result.data) throw usageError(`"${word}" does not parse.`, `Give ${takes}.`, flag);
    Object.assign(options, result.data);
  }
  return options;
}

/** From what commander parsed. Only the flags that were given appear in the result. */
export function pickOptionsFrom(flags: object, clashes: Clashes = {}): PickFileOptions {
  const given = new Map<string, unknown>(Object.entries(flags));
  const words = flagsExcept(clashes).flatMap((flag) => {
    const word = given.get(new Option(flag).attributeName());
    return typeof word === 'string' ? [[flag, word] as const] : [];
  });
  return pickOptionsFromWords(Object.fromEntries(words));
}
