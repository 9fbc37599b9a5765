// The components of a set are paired by position, which is safe only while their sampling and keys agree.
import type { TraceFile } from '../../formats/trace-format.ts';
import { ShearstripError } from '../../model/errors.ts';
import { startTimeReader, wordReader, type HeaderReader } from '../../model/header-values.ts';
import { warning, type Notify } from '../../model/notice.ts';
import type { ReadOverrides } from '../../model/recipe.ts';
import type { TraceBatch } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';

const REMEDY =
  'The four components must come from the same traces, processed alike: check that the right files are named.';

function disagreement(file: TraceFile, reference: TraceFile, what: string, values: [string, string], trace?: number) {
  const problem = `Its ${what} is ${values[0]}, but that of ${reference.name} is ${values[1]}.`;
  return new ShearstripError('components-disagree', problem, REMEDY, { file: file.name, trace });
}

const inMs = (seconds: number | null) =>
  seconds === null ? 'not given' : `${Number((1000 * seconds).toPrecision(6))} ms`;

const FILE_PROPERTIES: Record<string, (file: TraceFile) => string> = {
  'trace length': ({ layout }) => counted(layout.sampleCount, 'sample'),
  'sample interval': ({ intervalS }) => inMs(intervalS),
  'start time': ({ startS }) => inMs(startS),
};

/** The file that the most others agree with, so that a message names the odd one out. */
function mostTypical(files: readonly TraceFile[], valueOf: (file: TraceFile) => unknown): TraceFile {
  const support = (file: TraceFile) => files.filter((other) => valueOf(other) === valueOf(file)).length;
  return files.reduce((best, file) => (support(file) > support(best) ? file : best));
}

function requireSame(
  files: readonly TraceFile[],
  what: string,
  describe: (file: TraceFile) => string,
  trace?: number,
): void {
  const reference = mostTypical(files, describe);
  const odd = files.find((file) => describe(file) !== describe(reference));
  if (odd) throw disagreement(odd, reference, what, [describe(odd), describe(reference)], trace);
}

/** With `allowCutOff`, the files come back shortened to the traces that all four have. */
export function checkComponentsAgree(
  files: readonly TraceFile[],
  overrides: ReadOverrides,
  notify: Notify,
): TraceFile[] {
  for (const [what, describe] of Object.entries(FILE_PROPERTIES)) requireSame(files, what, describe);
  const sized = files.filter(({ traceCount }) => traceCount !== null);
  const counts = sized.map(({ traceCount }) => traceCount ?? 0);
  const fewest = Math.min(...counts);
  if (counts.every((count) => count === fewest)) return [...files];
  if (!overrides.allowCutOff) requireSame(sized, 'trace count', ({ traceCount }) => String(traceCount));
  notify(warning('cut-off', `The components hold ${counts.join(', ')} traces. Reading the first ${fewest} of each.`));
  return files.map((file) => ({ ...file, traceCount: fewest }));
}

/** For pipes, whose lengths show only when one of them ends. */
export function checkCountsAgree(files: readonly TraceFile[], counts: readonly number[], first: number): void {
  const fewest = Math.min(...counts);
  const longer = counts.findIndex((count) => count > fewest);
  if (longer < 0) return;
  const problem = `It ends after ${counted(first + fewest, 'trace')}, but ${files[longer].name} goes on.`;
  throw new ShearstripError('components-disagree', problem, REMEDY, { file: files[counts.indexOf(fewest)].name });
}

function startReader({ layout, startS }: TraceFile): HeaderReader {
  const readStartS = startTimeReader({ components: [{ layout }], startS });
  return (block, trace) => Math.round(readStartS(block, trace) * 1e7) / 1e4;
}

/** Returns a function that compares CDP and start time across the components at each station of a batch. */
export function stationAgreementCheck(files: readonly TraceFile[]): (batch: TraceBatch) => void {
  const keys = [
    { what: 'CDP', unit: '', readers: files.map(({ layout }) => wordReader(layout, 'cdp')) },
    { what: 'start time', unit: ' ms', readers: files.map(startReader) },
  ];
  return ({ blocks, first, count }) => {
    for (const { what, unit, readers } of keys) {
      for (let trace = 0; trace < count; trace++) {
        const value = readers[0](blocks[0], trace);
        let agree = true;
        for (let index = 1; index < blocks.length; index++) agree &&= readers[index](blocks[index], trace) === value;
        if (agree) continue;
        // A dead trace's header may be blank.
        const live = files.filter((_, index) => !blocks[index].isDead(trace));
        const describe = (file: TraceFile) =>
          `${readers[files.indexOf(file)](blocks[files.indexOf(file)], trace)}${unit}`;
        if (live.length > 1) requireSame(live, what, describe, first + trace + 1);
      }
    }
  };
}
