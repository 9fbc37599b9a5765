import { InvalidArgumentError, Option, type Command } from 'commander';
import { resolveInput } from '../engine/traces/input-paths.ts';
import { COMPONENTS, type Component } from '../model/components.ts';
import { usageError } from '../model/errors.ts';
import type { InputSpec, Packing, ReadOverrides } from '../model/recipe.ts';
import { BYTE_ORDERS, FORMAT_NAMES, SAMPLE_TYPES, type FormatName } from '../model/record-layout.ts';
import { parseList, parseNumberList, parsePositiveNumber } from './command-line.ts';
import { printNotice } from './terminal.ts';

export interface InputFlags extends Omit<ReadOverrides, 'format' | 'intervalMs'> {
  inputFormat?: FormatName;
  interval?: number;
  interleaved?: Component[];
  componentWord?: string;
  componentValues?: number[];
  swap?: boolean;
}

export const INPUT_HELP = 'a file, the root of a set, or four files (11, 12, 21, 22)';

function parseOrder(text: string): string[] {
  const order = parseList(text);
  if (order.toSorted().join() !== COMPONENTS.join())
    throw new InvalidArgumentError('It must name each of 11, 12, 21 and 22 once.');
  return order;
}

function parseMarks(text: string): number[] {
  const values = parseNumberList(text);
  if (values.length !== 4 || new Set(values).size !== 4)
    throw new InvalidArgumentError('It must be four different numbers.');
  return values;
}

/** For files whose headers are wrong or silent, and for one file that holds four components. */
export function readingOptions(): Option[] {
  return [
    new Option('--input-format <format>', 'skip recognition by content').choices(FORMAT_NAMES),
    new Option('--byte-order <order>', 'of headers and samples').choices(BYTE_ORDERS),
    new Option('--sample-byte-order <order>', 'of the samples alone').choices(BYTE_ORDERS),
    new Option('--sample-type <type>', 'whatever the header says').choices(SAMPLE_TYPES),
    new Option('--interval <ms>', 'sample interval, whatever the headers say').argParser(parsePositiveNumber),
    new Option('--cdp-word <word>', 'header word that holds the CDP: a name, or a byte such as 189'),
    new Option('--headers-file <file>', "RSF's trace headers (default: NAME_hdr.rsf)"),
    new Option('--allow-cut-off', 'read the whole traces of a cut-off file'),
  ];
}

export function addInputOptions(command: Command): Command {
  const options = [
    ...readingOptions(),
    new Option('--interleaved <order>', 'one file holds the components in turn, such as 11,12,21,22')
      .argParser(parseOrder)
      .conflicts('componentWord'),
    new Option('--component-word <word>', 'one file holds the components, marked by this header word'),
    new Option('--component-values <list>', 'the marks of 11, 12, 21 and 22 (default: 11,12,21,22)').argParser(
      parseMarks,
    ),
    new Option('--swap', 'exchange 12 and 21, for data labelled receiver first'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading the input:'));
  return command;
}

function packingFrom({ interleaved, componentWord, componentValues }: InputFlags): Packing | undefined {
  if (componentWord !== undefined)
    return { kind: 'marked', word: componentWord, values: componentValues ?? COMPONENTS.map(Number) };
  if (componentValues) throw usageError('It has no word to look in.', 'Add --component-word.', '--component-values');
  return interleaved && { kind: 'interleaved', order: interleaved };
}

export function overridesFrom(flags: InputFlags): ReadOverrides {
  const { inputFormat, interval, byteOrder, sampleByteOrder, sampleType, cdpWord, headersFile, allowCutOff } = flags;
  return {
    format: inputFormat,
    intervalMs: interval,
    byteOrder,
    sampleByteOrder,
    sampleType,
    cdpWord,
    headersFile,
    allowCutOff,
  };
}

export function inputFrom(paths: readonly string[], flags: InputFlags, { prefersSet = false } = {}): InputSpec {
  const packing = packingFrom(flags);
  const { files } = resolveInput(paths, { prefersSet: prefersSet && !packing, notify: printNotice });
  return { files, packing, overrides: overridesFrom(flags), swapOffDiagonals: flags.swap };
}
