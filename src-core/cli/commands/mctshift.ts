import { constants, fstatSync } from 'node:fs';
import { checkOutputName, resolveInput, setPaths } from '../../engine/traces/input-paths.ts';
import type { RunResult } from '../../engine/executor/run-recipe.ts';
import { readHorizonFile, readHorizonPairFile } from '../../engine/files/table-files.ts';
import {
  choiceFlag,
  countFlag,
  numberFlag,
  parseMctshiftFlags,
  type MctshiftFlags,
} from '../../legacy/mctshift/arguments.ts';
import { MCTSHIFT_HELP, MCTSHIFT_IDENTITY } from '../../legacy/mctshift/help.ts';
import { mctshiftOutputRoot, mctshiftSteps, pickFilesOf, type PickFiles } from '../../legacy/mctshift/steps.ts';
import { usageError } from '../../model/errors.ts';
import { note, warning } from '../../model/notice.ts';
import { createRecipe, type InputSpec, type OutputSpec, type ReadOverrides, type Recipe } from '../../model/recipe.ts';
import { BYTE_ORDERS, FORMAT_NAMES, SAMPLE_TYPES } from '../../model/record-layout.ts';
import { counted, quoteWords } from '../../model/wording.ts';
import { namedAfterFile } from '../parameter-options.ts';
import { PICK_FLAGS, pickOptionsFromWords } from '../pick-options.ts';
import { printLines, printNotice, printToStandardError, setProgramName } from '../terminal.ts';
import { runWatchedRecipe } from '../watched-job.ts';

const READING_FLAGS = [
  '--input-format',
  '--byte-order',
  '--sample-byte-order',
  '--sample-type',
  '--interval',
  '--cdp-word',
];
const ADDED_FLAGS = {
  valueFlags: ['--vsp-side', '--record-key', '--threads', ...READING_FLAGS, ...PICK_FLAGS],
  switches: ['--help', '--version', '--allow-cut-off', '--force'],
};
const IKP = { inputs: [0, 3, 5, 7], outputs: [1, 4, 6, 8], graph: 9 };

/** Node fills free descriptors with its own, and the first of those has no file type. */
function wasInherited(descriptor: number): boolean {
  try {
    return (fstatSync(descriptor).mode & constants.S_IFMT) !== 0;
  } catch {
    return false;
  }
}

const runsUnderIkp = () => [3, 4, 5, 6, 7, 8].every(wasInherited);

function overridesOf(flags: MctshiftFlags): ReadOverrides {
  const intervalMs = numberFlag(flags, '--interval');
  if (intervalMs !== undefined && intervalMs <= 0)
    throw usageError('It must be more than 0.', 'Give it in ms.', '--interval');
  return {
    format: choiceFlag(flags, '--input-format', FORMAT_NAMES),
    byteOrder: choiceFlag(flags, '--byte-order', BYTE_ORDERS),
    sampleByteOrder: choiceFlag(flags, '--sample-byte-order', BYTE_ORDERS),
    sampleType: choiceFlag(flags, '--sample-type', SAMPLE_TYPES),
    intervalMs,
    cdpWord: flags['--cdp-word'],
    allowCutOff: flags['--allow-cut-off'] !== undefined,
  };
}

function connect(flags: MctshiftFlags, hasPicks: boolean): { files: string[]; output: OutputSpec } {
  const root = flags['-N'];
  if (root === undefined) {
    if (flags['-O'] !== undefined)
      printNotice(warning('output-unused', 'Without -N the outputs are descriptors 1, 4, 6 and 8, so -O is not used.'));
    const [files, outputs] = [IKP.inputs, IKP.outputs].map((descriptors) =>
      descriptors.map((descriptor) => `fd:${descriptor}`),
    );
    return {
      files,
      output: { files: outputs, delayGraph: hasPicks && wasInherited(IKP.graph) ? `fd:${IKP.graph}` : undefined },
    };
  }
  const out = flags['-O'] ?? root;
  checkOutputName(out, flags['-O'] === undefined ? '-N' : '-O');
  const output = {
    files: setPaths(mctshiftOutputRoot(out, flags)),
    delayGraph: hasPicks ? `${out}_Xgraph` : undefined,
  };
  const { files } = resolveInput(root, { prefersSet: true });
  if (files.length === 1)
    throw usageError(`${root} is one file.`, 'Give the root that the four names share, without .11.', '-N');
  return { files, output };
}

function readPicks(files: PickFiles, flags: MctshiftFlags, input: InputSpec) {
  const given = PICK_FLAGS.flatMap((flag) => (flags[flag] === undefined ? [] : [[flag, flags[flag]] as const]));
  const options = { data: input, ...pickOptionsFromWords(Object.fromEntries(given)) };
  if ('both' in files) {
    const { fast, slow } = readHorizonPairFile(files.both, options, printNotice);
    return { fast: namedAfterFile(fast, files.both), slow: namedAfterFile(slow, files.both) };
  }
  const read = (role: 'fast' | 'slow') =>
    namedAfterFile(readHorizonFile(files[role], options, printNotice, role), files[role]);
  return { fast: read('fast'), slow: read('slow') };
}

function printDetails({ input, output }: Recipe, { traceCount, series }: RunResult, flags: MctshiftFlags): void {
  const delays = series.flatMap(({ points }) => points.map(([, delayMs]) => delayMs)).sort((a, b) => a - b);
  const delay =
    delays.length > 0 ? `${delays[0].toFixed(3)} to ${delays[delays.length - 1].toFixed(3)}` : (flags['-dt'] ?? '0');
  printToStandardError(
    [
      `  read     ${input.files.join(' ')}`,
      `  delay    ${delay} ms, ${flags['-VSP'] === undefined ? 'two-way' : 'one-way'}; slow component ${flags['-s'] ?? '22'}`,
      `  wrote    ${[...output.files, output.delayGraph ?? []].flat().join(' ')}`,
      `  ${counted(traceCount, 'trace')} in each component`,
    ].join('\n'),
  );
}

export async function run(args: string[]): Promise<void> {
  setProgramName('mctshift');
  const flags = parseMctshiftFlags(args, ADDED_FLAGS);
  if (['-h', '-?', '--help'].some((flag) => flag in flags)) return printLines([MCTSHIFT_HELP]);
  if ('--version' in flags) return printLines([MCTSHIFT_IDENTITY]);
  if ('-V' in flags) printToStandardError(MCTSHIFT_IDENTITY);
  const pickFiles = pickFilesOf(flags);
  // Every flag is checked before any file is opened.
  mctshiftSteps(flags);
  if (flags['-N'] === undefined && !runsUnderIkp()) {
    printToStandardError(`${MCTSHIFT_HELP}\n`);
    throw usageError('No input is named.', 'Give the root of the four files with -N.');
  }

  const { files, output } = connect(flags, pickFiles !== undefined);
  const input = { files, overrides: overridesOf(flags) };
  const steps = mctshiftSteps(flags, pickFiles && readPicks(pickFiles, flags, input));
  if ('-VSP' in flags && flags['--vsp-side'] === undefined) {
    const message =
      '-VSP advances the slow receiver, as the manual says; to remove a layer above the receivers, add --vsp-side source.';
    printNotice(note('vsp-side', message));
  }
  const recipe = createRecipe(input, steps, { ...output, history: quoteWords(['mctshift', ...args]) });
  const protectedPaths = Object.values<string>(pickFiles ?? {});
  const result = await runWatchedRecipe(recipe, {
    force: true,
    threads: countFlag(flags, '--threads'),
    protectedPaths,
  });
  if ('-V' in flags) printDetails(recipe, result, flags);
}
