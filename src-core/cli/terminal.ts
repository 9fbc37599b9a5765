// Standard output carries data only; everything else goes to standard error. Both are written synchronously, so
// that nothing is lost at exit and Node never makes a pipe that other programs share non-blocking.
import { createSink } from '../engine/files/descriptors.ts';
import { describeError, ShearstripError, toErrorRecord } from '../model/errors.ts';
import type { Notice } from '../model/notice.ts';

let programName = 'shearstrip';

function write(descriptor: 1 | 2, text: string): void {
  try {
    createSink(descriptor, descriptor === 1 ? 'standard output' : 'standard error', false).write(
      new TextEncoder().encode(text),
      0,
    );
  } catch (error) {
    // A reader such as `head` has seen enough, and a failure of standard error has nowhere to be told.
    if (descriptor === 1 && toErrorRecord(error).code !== 'broken-pipe') throw error;
  }
}

/** Text from a file must not be able to steer the terminal. */
export const withoutControlCodes = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

export const printText = (text: string): void => write(1, text);
export const printLines = (lines: readonly string[]): void => write(1, `${withoutControlCodes(lines.join('\n'))}\n`);
export const printJson = (value: unknown): void => write(1, `${JSON.stringify(value, null, 2)}\n`);
export const printToStandardError = (text: string): void => write(2, `${withoutControlCodes(text)}\n`);
export const printNotice = ({ level, message }: Notice): void =>
  printToStandardError(`${programName}: ${level}: ${message}`);

/** The name that starts each message. */
export function setProgramName(name: string): void {
  programName = name;
}

/** Thrown once help or a version has been printed, to end with status 0. */
export class HelpShown extends Error {}

const COMMAND_LINE_FAULTS = ['usage', 'unknown-header-word'];

/** The only place that sets an exit status: 0 done, 1 the job failed, 2 the command line is wrong. */
export async function runProgram(work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof HelpShown) return;
    const record = toErrorRecord(error);
    printToStandardError(`${programName}: error: ${describeError(record)}`);
    if (process.env.SHEARSTRIP_DEBUG && error instanceof Error && !(error instanceof ShearstripError))
      printToStandardError(error.stack ?? '');
    process.exitCode = COMMAND_LINE_FAULTS.includes(record.code) ? 2 : 1;
  }
}
