import { Option } from 'commander';
import { describeInput, type InputDescription } from '../../engine/traces/describe-input.ts';
import { formatNamed } from '../../formats/registry.ts';
import { COMPONENTS } from '../../model/components.ts';
import { warning } from '../../model/notice.ts';
import { FORMAT_NAMES, type FormatName } from '../../model/record-layout.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { addInputOptions, INPUT_HELP, inputFrom, type InputFlags } from '../input-options.ts';
import { printJson, printLines, printNotice } from '../terminal.ts';

interface Flags extends InputFlags {
  json?: boolean;
  stats?: boolean;
  headers?: boolean;
  format?: FormatName;
}

const row = (label: string, value: string | number) => `${label.padEnd(18)}${value}`;

function summarise(description: InputDescription): string[] {
  const { files, format, sampleType, byteOrder, traces, samples, intervalMs, startMs, tracesPerRecord } = description;
  const end = intervalMs === null ? '' : ` to ${tidyNumber(startMs + (samples - 1) * intervalMs)}`;
  return [
    ...files.map((file, index) => row(files.length === 1 ? 'File' : `Component ${COMPONENTS[index]}`, file)),
    row('Format', `${formatNamed(format).label}, ${sampleType} samples, ${byteOrder}-endian`),
    row(
      'Traces',
      `${traces}${files.length > 1 ? ' in each component' : ''}${tracesPerRecord ? `, ${tracesPerRecord} a record` : ''}`,
    ),
    row('Samples', samples),
    row('Interval', intervalMs === null ? 'not given; state it with --interval' : `${intervalMs} ms`),
    row('Time', `${startMs}${end} ms`),
  ];
}

function listStatistics(description: InputDescription): string[] {
  const { sum, sumAbs = 0, peakAbs = 0, nonFinite = 0, deadTraces = 0, offDiagonalShare } = description;
  if (sum === undefined) return [];
  const figures = { Sum: sum, 'Sum of sizes': sumAbs, 'Largest size': peakAbs };
  return [
    ...Object.entries(figures).map(([label, value]) => row(label, Number(value.toPrecision(7)))),
    row('NaN or infinite', nonFinite),
    row('Dead traces', deadTraces),
    ...(offDiagonalShare === undefined
      ? []
      : [row('Off-diagonal', `${(100 * offDiagonalShare).toFixed(2)} % of the energy`)]),
  ];
}

function listTraceWords({ firstTraceHeader = {}, lastTraceHeader = {} }: InputDescription): string[] {
  const used = Object.keys(firstTraceHeader).filter(
    (name) => firstTraceHeader[name] !== 0 || lastTraceHeader[name] !== 0,
  );
  const columns = (first: string | number, last: string | number) =>
    `${String(first).padStart(14)}${String(last).padStart(14)}`;
  if (used.length === 0) return [];
  return [
    '',
    row('Header word', columns('first trace', 'last trace')),
    ...used.map((name) => row(name, columns(firstTraceHeader[name], lastTraceHeader[name]))),
  ];
}

function listFileHeader({ fileHeader, text }: InputDescription): string[] {
  const fields = Object.entries(fileHeader).filter(([, value]) => value !== 0);
  return ['', ...fields.map(([name, value]) => row(name, value)), '', ...text];
}

export function run(args: string[]): void {
  const command = createCommand('info', 'Describe a trace file or a set. The format is recognised by content.', [
    { command: 'shearstrip info line --stats', explanation: 'Describe a set, and sum its samples.' },
  ])
    .argument('<input...>', INPUT_HELP)
    .option('--stats', 'read every sample: sums, the peak, NaN and infinite samples, dead traces, energy on 12 and 21')
    .option('--headers', 'also show the file header, and the text header or history')
    .option('--json', 'print JSON')
    .addOption(new Option('--format <format>', 'the same as --input-format').choices(FORMAT_NAMES));
  const { operands, flags } = parseArguments<Flags>(addInputOptions(command), args);
  const input = inputFrom(operands, { ...flags, inputFormat: flags.inputFormat ?? flags.format });
  const description = describeInput(input, { stats: flags.stats, notify: printNotice });
  if (description.nonFinite) {
    printNotice(
      warning('non-finite', `${counted(description.nonFinite, 'NaN or infinite sample')} left out of the sums.`),
    );
  }
  if (flags.json) return printJson(description);
  printLines([
    ...summarise(description),
    ...listStatistics(description),
    // SAC's one trace has the file's header for its own.
    ...(description.format === 'sac' ? [] : listTraceWords(description)),
    ...(flags.headers || description.format === 'sac' ? listFileHeader(description) : []),
  ]);
}
