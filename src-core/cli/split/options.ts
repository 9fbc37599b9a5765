import { type Command, InvalidArgumentError, Option } from 'commander';
import { USUAL_SCAN_STEPS } from '../../analysis/split/scan.ts';
import type { RequestDefaults } from '../../formats/tables/split-requests.ts';
import { usageError } from '../../model/errors.ts';
import { parseOrientations } from '../../model/split/entries.ts';
import {
  MOST_FILTER_POLES,
  type RecordSource,
  SPLIT_METHODS,
  type SplitMethod,
  USUAL_FILTER_POLES,
} from '../../model/split/split.ts';
import { parseCount, parseList, parseNumber, parseNumberList, parsePositiveNumber } from '../command-line.ts';
import { type InputFlags, overridesFrom, readingOptions } from '../input-options.ts';
import { forceOption } from '../output-options.ts';

export interface SplitFlags extends InputFlags {
  window?: [number, number];
  maxDelay?: number;
  band?: [number, number];
  poles?: number;
  polarisation?: number | 'measured';
  orient?: RecordSource['orientations'];
  traces?: [number, number];
  scan?: boolean;
  scanSteps?: number;
  method?: SplitMethod;
  batch?: string;
  json?: boolean;
  csv?: string;
  figure?: string;
  corrected?: string;
  force?: boolean;
}

const MOST_SCAN_STEPS = 50;

const parseRange = (example: string) => (text: string) => {
  const values = parseNumberList(text);
  if (values.length === 2 && values[0] >= 0 && values[0] < values[1]) return values;
  throw new InvalidArgumentError(`It must be two numbers from 0 up, the smaller first, such as ${example}.`);
};

const parseCountBetween = (least: number, most: number) => (text: string) => {
  if (parseCount(text) >= least && parseCount(text) <= most) return parseCount(text);
  throw new InvalidArgumentError(`It must be from ${least} to ${most}.`);
};

function parseTraces(text: string): number[] {
  const traces = parseList(text).map(parseCount);
  if (traces.length !== 2) throw new InvalidArgumentError('It must be two trace numbers, such as 3,4.');
  return traces;
}

function parseOrient(text: string): RecordSource['orientations'] {
  const orientations = parseOrientations(text);
  if (!orientations) throw new InvalidArgumentError('It must be names and azimuths, such as BH1=20,BH2=110.');
  return orientations;
}

function parseSvgName(text: string): string {
  if (!/\.(?:png|jpe?g|pdf|e?ps)$/i.test(text)) return text;
  throw new InvalidArgumentError('The figure is SVG. The workbench also exports PNG.');
}

const option = (flags: string, help: string, parse: (text: string) => unknown) =>
  new Option(flags, help).argParser(parse);

function optionGroups(): Record<string, Option[]> {
  return {
    'Measuring:': [
      option('--window <t0,t1>', 'seconds from the first sample that both components have', parseRange('20,40')),
      option('--max-delay <s>', 'the largest delay to try, in seconds', parsePositiveNumber),
      option('--band <lo,hi>', 'zero-phase Butterworth band-pass, in Hz', parseRange('0.02,0.3')),
      option(
        '--poles <n>',
        `of the band-pass (default: ${USUAL_FILTER_POLES})`,
        parseCountBetween(1, MOST_FILTER_POLES),
      ),
      option(
        '--polarisation <deg>',
        'azimuth of the wave before splitting, or "measured" (default: the back azimuth in SAC headers)',
        (text) => (text === 'measured' ? text : parseNumber(text)),
      ),
      new Option('--scan', 'also measure many windows nearby, and say whether the answer is stable'),
      option(
        '--scan-steps <n>',
        `scan n starts by n ends (default: ${USUAL_SCAN_STEPS})`,
        parseCountBetween(2, MOST_SCAN_STEPS),
      ),
      new Option('--batch <table>', 'measure each row of a table of files, start_s and end_s; gives CSV').conflicts([
        'figure',
        'corrected',
      ]),
    ],
    'Output:': [
      new Option('--json', 'print JSON'),
      new Option('--csv <file>', 'write the results as CSV'),
      option('--figure <file>', 'write the diagnostic figure as SVG', parseSvgName),
      new Option('--corrected <out>', 'write the components with the splitting removed: OUT, or OUT.CHANNEL for SAC'),
      new Option('--method <name>', 'for --csv, --figure and --corrected (default: eigenvalue)').choices(SPLIT_METHODS),
      forceOption(),
    ],
    'Reading the input:': [
      option('--orient <list>', 'azimuths clockwise from north that replace the headers: BH1=20,BH2=110', parseOrient),
      option('--traces <x,y>', 'which traces of a longer file are x and y, counted from 1', parseTraces),
      ...readingOptions().filter((reading) => reading.long !== '--cdp-word'),
    ],
  };
}

export function addSplitOptions(command: Command): Command {
  for (const [heading, options] of Object.entries(optionGroups())) {
    for (const added of options) command.addOption(added.helpGroup(heading));
  }
  return command;
}

export function requestDefaultsFrom(flags: SplitFlags): RequestDefaults {
  const { window, maxDelay, band, poles, polarisation, orient, traces, batch } = flags;
  if (poles !== undefined && !band && batch === undefined)
    throw usageError('There is no filter.', 'Add --band.', '--poles');
  return {
    source: { orientations: orient, traces, overrides: overridesFrom(flags) },
    windowS: window,
    maxDelayS: maxDelay,
    band: band && { lowHz: band[0], highHz: band[1], poles: poles ?? USUAL_FILTER_POLES },
    poles,
    polarisation,
  };
}

export const scanStepsFrom = ({ scan, scanSteps }: SplitFlags): number | undefined =>
  scanSteps ?? (scan ? USUAL_SCAN_STEPS : undefined);
