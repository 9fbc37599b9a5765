import { diagnoseWindow } from '../../analysis/split/diagnose.ts';
import { stageCorrected } from '../../engine/split/corrected-components.ts';
import {
  estimateBy,
  type MeasuredRecord,
  measureRequest,
  resultRow,
  withPathsFor,
} from '../../engine/split/measure-request.ts';
import { writeFilesWhole } from '../../engine/files/staged-files.ts';
import { formatSplitResults } from '../../formats/tables/split-results.ts';
import { usageError } from '../../model/errors.ts';
import { note, warning } from '../../model/notice.ts';
import type { SplitRequest } from '../../model/split/entries.ts';
import { splitFigure } from '../../plot/split/split-figure.ts';
import { toSvg } from '../../plot/svg.ts';
import { PLOT_THEMES } from '../../plot/theme.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { runBatch } from '../split/batch.ts';
import { addSplitOptions, requestDefaultsFrom, scanStepsFrom, type SplitFlags } from '../split/options.ts';
import { splitJson, splitLines } from '../split/output.ts';
import { printJson, printLines, printNotice } from '../terminal.ts';

const DESCRIPTION =
  'Measure the splitting of one shear wave on two horizontal components. ' +
  'Azimuths are clockwise from north; times and delays are in seconds.';

const EXAMPLES = [
  { command: 'shearstrip split quake.BHE quake.BHN --window 52,70 --max-delay 4', explanation: 'Measure a record.' },
  {
    command: 'shearstrip split quake.BH? --window 52,70 --max-delay 4 --band 0.02,0.3 --scan --figure quake.svg',
    explanation: 'Filter it, see whether the answer depends on the window, and draw it.',
  },
  { command: 'shearstrip split --batch quakes.csv --csv splitting.csv', explanation: 'Measure a table of records.' },
];

function requestFrom(files: string[], flags: SplitFlags): SplitRequest {
  const { source, windowS, maxDelayS, band = null, polarisation } = requestDefaultsFrom(flags);
  if (files.length === 0) throw usageError('No record is named.', 'Name its files, or a table with --batch.');
  if (!windowS) throw usageError('It is needed.', 'Give the start and end in seconds, such as 52,70.', '--window');
  if (!maxDelayS) throw usageError('It is needed.', 'Give it in seconds: 4 is usual for SKS.', '--max-delay');
  return { source: { ...source, files }, windowS, maxDelayS, band, polarisation };
}

function writeOutputs(
  measured: MeasuredRecord,
  { csv, figure, corrected, force, method = 'eigenvalue' }: SplitFlags,
): string[] {
  const { source, record, settings, unfiltered, analysis } = measured;
  const splitting = estimateBy(measured, method);
  return writeFilesWhole({ force, protectedPaths: source.files, notify: printNotice }, (staged) => {
    if (csv !== undefined) staged.write(csv, formatSplitResults([withPathsFor(csv, resultRow(measured, method))]));
    if (figure !== undefined) {
      const diagnosis = diagnoseWindow(record, settings, splitting);
      staged.write(figure, toSvg(splitFigure({ ...measured, method, diagnosis }, PLOT_THEMES.light)));
    }
    if (corrected === undefined) return;
    if (analysis.result.isNull)
      printNotice(warning('null-corrected', 'This is a null: the delay removed means nothing.'));
    stageCorrected(staged, unfiltered, { source, splitting, output: corrected }, printNotice);
  });
}

export function run(args: string[]): void {
  const command = createCommand('split', DESCRIPTION, EXAMPLES).argument(
    '[file...]',
    'SAC components in any order, or one SU or SEG-Y file with x (east) and y (south) as two traces',
  );
  const { operands, flags } = parseArguments<SplitFlags>(addSplitOptions(command), args);
  if (flags.batch !== undefined) {
    if (operands.length > 0) throw usageError('The table names the files.', 'Leave out the others.', '--batch');
    return runBatch(flags.batch, flags);
  }
  const measured = measureRequest(requestFrom(operands, flags), {
    scanSteps: scanStepsFrom(flags),
    notify: printNotice,
  });
  const written = writeOutputs(measured, flags);
  if (flags.json) printJson(splitJson(measured));
  else printLines(splitLines(measured));
  measured.analysis.warnings.forEach(printNotice);
  if (written.length > 0) printNotice(note('written', `Wrote ${written.join(', ')}.`));
}
