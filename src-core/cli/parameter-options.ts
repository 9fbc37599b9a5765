// An operator's parameters as command-line options, and back.
import { Option } from 'commander';
import {
  readAngleFile,
  readHorizonFile,
  readOrientationFile,
  type PickFileOptions,
} from '../engine/files/table-files.ts';
import type { Horizon } from '../model/curve.ts';
import { takesFile, type ParameterDescription } from '../operators/parameters.ts';
import { parseList, parseNumber, parseNumberList, parsePairs } from './command-line.ts';
import { printNotice } from './terminal.ts';

const isNumeric = (type: unknown) => type === 'number' || type === 'integer';

function valueSyntax(parameter: ParameterDescription): { placeholder: string; parse?: (text: string) => unknown } {
  const { schema, widget, unit } = parameter;
  const listed = schema.enum?.map(String).join('|') ?? 'text';
  const choices = listed.length > 20 ? 'choice' : listed;
  if (takesFile(parameter)) return { placeholder: 'file' };
  if (widget === 'pairs') return { placeholder: 'pairs', parse: parsePairs };
  if (isNumeric(schema.type)) return { placeholder: unit ?? 'number', parse: parseNumber };
  if (schema.type !== 'array') return { placeholder: widget === 'header-word' ? 'word' : choices };
  const item = [schema.prefixItems ?? schema.items].flat().at(0);
  const holdsNumbers = typeof item === 'object' && isNumeric(item.type);
  return { placeholder: 'list', parse: holdsNumbers ? parseNumberList : parseList };
}

/** Defaults are shown but not applied, so that a recipe records only what was asked for. */
export function optionFor(parameter: ParameterDescription, flag: string): Option {
  const { schema, description, columns, isRequired } = parameter;
  if (schema.type === 'boolean') {
    return schema.default === true
      ? new Option(`--no-${flag.slice(2)}`, `turn off: ${description}`)
      : new Option(flag, description);
  }
  const { placeholder, parse } = valueSyntax(parameter);
  const pairs = columns ? `, as ${columns.join(':')},…` : '';
  const fallback =
    schema.default === undefined ? '' : ` (default: ${JSON.stringify(schema.default).replace(/["[\]]/g, '')})`;
  const option = new Option(`${flag} <${placeholder}>`, `${description}${pairs}${fallback}`).makeOptionMandatory(
    isRequired,
  );
  if (parse) return option.argParser(parse);
  return schema.enum ? option.choices(schema.enum.map(String)) : option;
}

/** Messages about a horizon then name the file that it came from. */
export const namedAfterFile = (horizon: Horizon, path: string): Horizon => ({ ...horizon, name: path });

/** Files are read here, so that the recipe holds their values. */
export function readParameterFile(
  { widget, name }: ParameterDescription,
  path: string,
  pickOptions: PickFileOptions,
): unknown {
  if (widget === 'angle-table') return readAngleFile(path, printNotice);
  if (widget === 'orientation-table') return readOrientationFile(path, printNotice);
  return namedAfterFile(
    readHorizonFile(path, pickOptions, printNotice, name === 'fast' || name === 'slow' ? name : undefined),
    path,
  );
}
