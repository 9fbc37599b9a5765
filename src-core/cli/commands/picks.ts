import { extname } from 'node:path';
import { Option } from 'commander';
import { resolveInput } from '../../engine/traces/input-paths.ts';
import { writeFileWhole } from '../../engine/files/staged-files.ts';
import { checkPickFile, namedHorizon } from '../../engine/files/table-files.ts';
import { chooseHorizon } from '../../formats/picks/choose-horizon.ts';
import type { PickReading } from '../../formats/picks/read-picks.ts';
import { rangeOf } from '../../formats/picks/survey.ts';
import { formatPicksCsv, formatPmx } from '../../formats/picks/write-picks.ts';
import { usageError } from '../../model/errors.ts';
import type { Notice } from '../../model/notice.ts';
import type { PickedHorizon } from '../../model/pick-import.ts';
import { counted } from '../../model/wording.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { overridesFrom, readingOptions, type InputFlags } from '../input-options.ts';
import { forceOption } from '../output-options.ts';
import { addPickOptions, pickOptionsFrom } from '../pick-options.ts';
import { printJson, printLines, printNotice } from '../terminal.ts';

interface Flags extends InputFlags {
  json?: boolean;
  data?: string;
  output?: string;
  format?: 'csv' | 'pmx';
  force?: boolean;
}

const DESCRIPTION =
  'Show how a pick file is read, or write it again as CSV or .pmx. ProMAX, XSD, OpendTect, Petrel, Kingdom, ' +
  'SeisWare, xpicker and plain tables are recognised by content. No real .pmx or XSD file has been tried.';

const EXAMPLES = [
  {
    command: 'shearstrip picks fast.pmx --data line',
    explanation: 'Show the picks, and check that they lie on the line.',
  },
  { command: 'shearstrip picks fast.pmx -o fast-picks.csv', explanation: 'Write them as CSV.' },
];

/** At each end of a horizon. */
const PICKS_SHOWN = 4;

function listHorizon({ name, picks }: PickedHorizon, index: number): string[] {
  const [cdps, times] = [0, 1].map((axis) => rangeOf(picks.map((pick) => pick[axis])).join(' to '));
  const isLong = picks.length > 2 * PICKS_SHOWN + 1;
  const shown = isLong ? [...picks.slice(0, PICKS_SHOWN), ['...', '...'], ...picks.slice(-PICKS_SHOWN)] : picks;
  return [
    '',
    `Horizon ${index + 1}${name === null ? '' : `, "${name}"`}: ${counted(picks.length, 'pick')}, CDP ${cdps}, ${times} ms`,
    ...[['CDP', 'ms'], ...shown].map((row) => row.map((cell) => String(cell).padStart(12)).join('')),
  ];
}

function listReading({ file, dialect, mapping, horizons, droppedCount, skippedCount }: PickReading): string[] {
  return [
    `File      ${file}`,
    `Read as   ${dialect}`,
    `Columns   ${mapping.summary}`,
    `Left out  ${counted(droppedCount, 'pick')}, ${counted(skippedCount, 'line')} of text`,
    ...horizons.flatMap(listHorizon),
  ];
}

function formatPicks(reading: PickReading, output: string, format: Flags['format']): string {
  const named = (horizon: PickedHorizon) => namedHorizon(horizon, reading.file);
  const isPmx = format ? format === 'pmx' : extname(output).toLowerCase() === '.pmx';
  return isPmx ? formatPmx(named(chooseHorizon(reading, undefined))) : formatPicksCsv(reading.horizons.map(named));
}

export function run(args: string[]): void {
  const command = createCommand('picks', DESCRIPTION, EXAMPLES)
    .argument('<file>', 'a pick file')
    .option('--json', 'print every pick as JSON')
    .addOption(new Option('-o, --output <file>', 'write the picks here (- for standard output)').conflicts('json'))
    .addOption(new Option('--format <format>', 'of the output (default: by its extension)').choices(['csv', 'pmx']))
    .addOption(forceOption());
  addPickOptions(command);
  for (const option of readingOptions()) command.addOption(option.helpGroup('Reading the traces of --data:'));
  const { operands, flags } = parseArguments<Flags>(command, args);
  const { output, format, force, json } = flags;
  if (format && output === undefined) throw usageError('It is the format to write.', 'Add -o FILE.', '--format');

  const data = flags.data === undefined ? undefined : { ...resolveInput(flags.data), overrides: overridesFrom(flags) };
  const listsMapping = output === undefined && !json;
  const notify = (notice: Notice) => (listsMapping && notice.code === 'pick-mapping' ? undefined : printNotice(notice));
  const reading = checkPickFile(operands[0], { ...pickOptionsFrom(flags), data }, notify);

  if (output !== undefined) {
    const protectedPaths = [reading.file, ...(data?.files ?? [])];
    return writeFileWhole(output, formatPicks(reading, output, format), { force, protectedPaths, notify });
  }
  const { horizons, dialect, mapping, droppedCount, skippedCount } = reading;
  if (json) printJson({ horizons, dialect, mapping, droppedCount, skippedCount });
  else printLines(listReading(reading));
}
