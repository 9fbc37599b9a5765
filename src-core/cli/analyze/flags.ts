import { InvalidArgumentError, Option, type Command } from 'commander';
import { readHorizonFile, readOrientationFile } from '../../engine/files/table-files.ts';
import { readFirstArrivals } from '../../engine/analysis/first-arrival-file.ts';
import { FAULT_CODES, type AnalysisOptions } from '../../model/analysis/analysis.ts';
import { usageError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { InputSpec, Step } from '../../model/recipe.ts';
import { AXES, type Axis } from '../../operators/corrections/axes.ts';
import { gain } from '../../operators/corrections/gain.ts';
import { orient } from '../../operators/corrections/orient.ts';
import { polarity } from '../../operators/corrections/polarity.ts';
import { sourceStatic } from '../../operators/corrections/source-static.ts';
import { step } from '../../operators/typed-step.ts';
import { parseCount, parseList, parseNumber, parseNumberList, parsePositiveNumber } from '../command-line.ts';
import { namedAfterFile } from '../parameter-options.ts';
import { addPickOptions, pickOptionsFrom } from '../pick-options.ts';
import { printNotice } from '../terminal.ts';

export interface AnalysisFlags {
  vsp?: boolean;
  reflection?: boolean;
  bottom?: number[];
  firstArrivals?: string;
  depthWord?: string;
  horizon?: string[];
  horizonName?: string;
  smoothing?: number;
  angleSmoothing?: number;
  window?: number;
  maxDelay?: number;
  maxLayers?: number;
  sourceGain?: number;
  receiverGain?: number;
  sourceDelay?: number;
  reverse?: Axis;
  orientation?: string;
  accept?: string[];
}

/** Here `--horizon` names a file, and the traces that were picked are the input. */
const PICK_CLASHES = { except: ['--horizon', '--data'] };

function parseFaults(text: string, earlier: string[] = []): string[] {
  const codes = parseList(text).flatMap((code): readonly string[] => (code === 'all' ? FAULT_CODES : [code]));
  if (codes.every((code) => FAULT_CODES.some((known) => known === code))) return [...earlier, ...codes];
  throw new InvalidArgumentError(`It must be all, or some of ${FAULT_CODES.join(', ')}.`);
}

function parseLayerCount(text: string): number {
  if (parseCount(text) > LIMITS.layers) throw new InvalidArgumentError(`It must be at most ${LIMITS.layers}.`);
  return parseCount(text);
}

function optionGroups(): Record<string, Option[]> {
  const forVsp = [
    new Option('--bottom <m>', 'a boundary to keep; repeat it for more. n boundaries make n + 1 layers').argParser(
      (text, earlier?: number[]) => [...(earlier ?? []), ...parseNumberList(text)],
    ),
    new Option('--first-arrivals <file>', 'a table of depth_m and time_ms that replaces the automatic picks it spans'),
    new Option('--depth-word <word>', 'header word that holds depth in metres (default: minus gelev, scaled)'),
  ];
  const forLine = [
    new Option(
      '--horizon <file>',
      "a layer's bottom in fast two-way time; repeat it for more. n horizons make n layers",
    ).argParser((file, earlier?: string[]) => [...(earlier ?? []), file]),
    new Option('--horizon-name <name>', 'take only this horizon from a file that holds several'),
    new Option('--smoothing <cdps>', 'width over which delays are smoothed (default: chosen from the data)').argParser(
      parseCount,
    ),
    new Option('--angle-smoothing <cdps>', 'the same for angles').argParser(parseCount),
  ];
  return {
    'The survey:': [
      new Option('--vsp', 'a zero-offset VSP').conflicts('reflection'),
      new Option('--reflection', 'a stacked 2D reflection line'),
    ],
    'For a VSP:': forVsp.map((option) => option.conflicts('reflection')),
    'For a line:': forLine.map((option) => option.conflicts('vsp')),
    'Measuring:': [
      new Option('--window <ms>', 'length of the window (default: chosen from the wavelet)').argParser(
        parsePositiveNumber,
      ),
      new Option('--max-delay <ms>', 'largest delay to look for (default: 60)').argParser(parsePositiveNumber),
      new Option('--max-layers <count>', 'find no more layers than this').argParser(parseLayerCount),
    ],
    'Correcting faults first:': [
      new Option('--source-gain <ratio>', "source 2's strength over source 1's; 21 and 22 are divided by it").argParser(
        parsePositiveNumber,
      ),
      new Option('--receiver-gain <ratio>', 'the same for the geophones; 12 and 22 are divided by it').argParser(
        parsePositiveNumber,
      ),
      new Option('--source-delay <ms>', 'how late source 2 fired').argParser(parseNumber),
      new Option('--reverse <axis>', 'reverse the polarity of a source or a geophone').choices(AXES),
      new Option(
        '--orientation <file>',
        "a table of depth_m or cdp, and angle_deg: geophone 1's direction from x toward y",
      ),
      new Option(
        '--accept <faults>',
        `apply the proposed corrections: all, or some of ${FAULT_CODES.join(', ')}`,
      ).argParser(parseFaults),
    ],
  };
}

export function addAnalysisOptions(command: Command): Command {
  for (const [title, options] of Object.entries(optionGroups())) {
    for (const option of options) command.addOption(option.helpGroup(title));
  }
  return addPickOptions(command, PICK_CLASHES);
}

export function requireMode({ vsp, reflection }: AnalysisFlags): void {
  if (!vsp && !reflection) throw usageError('The kind of survey is not named.', 'Add --vsp or --reflection.');
}

function readHorizons(flags: AnalysisFlags, input: InputSpec) {
  const options = { data: input, ...pickOptionsFrom(flags, PICK_CLASHES), horizon: flags.horizonName };
  return flags.horizon?.map((file) => namedAfterFile(readHorizonFile(file, options, printNotice, 'fast'), file));
}

export function analysisOptionsFrom(flags: AnalysisFlags, input: InputSpec): AnalysisOptions {
  return {
    mode: flags.vsp ? 'vsp' : 'reflection',
    bottomsM: flags.bottom,
    firstArrivals: flags.firstArrivals === undefined ? undefined : readFirstArrivals(flags.firstArrivals, printNotice),
    depthWord: flags.depthWord,
    horizons: readHorizons(flags, input),
    smoothingCdps: flags.smoothing,
    angleSmoothingCdps: flags.angleSmoothing,
    windowMs: flags.window,
    maxDelayMs: flags.maxDelay,
    maxLayers: flags.maxLayers,
  };
}

/** The geophones are turned last, because their gain and polarity belong to the tool's own axes. */
export function correctionsFrom({
  sourceGain,
  receiverGain,
  sourceDelay,
  reverse,
  orientation,
  depthWord,
}: AnalysisFlags): Step[] {
  const steps: Step[] = [];
  if (sourceGain !== undefined) steps.push(step(gain, { source2: sourceGain }));
  if (receiverGain !== undefined) steps.push(step(gain, { receiver2: receiverGain }));
  if (sourceDelay !== undefined) steps.push(step(sourceStatic, { source2Ms: sourceDelay }));
  if (reverse !== undefined) steps.push(step(polarity, { reverse }));
  if (orientation !== undefined)
    steps.push(step(orient, { table: readOrientationFile(orientation, printNotice), depthWord }));
  return steps;
}

export function filesReadBy({ horizon = [], orientation, firstArrivals }: AnalysisFlags): string[] {
  return [...horizon, orientation, firstArrivals].filter((file) => file !== undefined);
}
