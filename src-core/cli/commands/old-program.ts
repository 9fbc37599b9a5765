import { argumentHost } from '../../engine/old-programs/argument-files.ts';
import { runOldPipeline } from '../../engine/old-programs/run-old-pipeline.ts';
import { isTerminal } from '../../engine/old-programs/standard-streams.ts';
import { translateCommand, type OldCommand } from '../../legacy/old-command.ts';
import { stepsOfPipeline } from '../../legacy/pipeline-steps.ts';
import { OLD_PROGRAM_SUMMARIES } from '../../legacy/program-summaries.ts';
import { OLD_PROGRAMS, parametersOf } from '../../legacy/program-table.ts';
import type { OldProgram } from '../../legacy/program.ts';
import { ShearstripError } from '../../model/errors.ts';
import { VERSION } from '../../model/version.ts';
import { explainPipeline } from '../explain-pipeline.ts';
import { printLines, printNotice, printToStandardError, setProgramName } from '../terminal.ts';

function helpOf(program: OldProgram): string[] {
  const { name, suite, notes, example } = program;
  return [
    `${name}: ${OLD_PROGRAM_SUMMARIES[name]}.`,
    `This is Shearstrip ${VERSION}, standing in for the ${suite} program.`,
    ...['', `Usage: ${name} name=value ...`, '', 'Parameters, with their defaults:'],
    ...Object.entries(parametersOf(program)).map(([parameter, meaning]) => `  ${parameter.padEnd(17)}${meaning}`),
    ...['', ...(notes.match(/\S.{0,99}(?=\s|$)/g) ?? [])],
    ...['', 'Example:', `  ${example}`],
  ];
}

function printEquivalent(command: OldCommand): void {
  const { action } = command;
  if (!(action.kind === 'step' ? !action.velocityCube : action.kind === 'read' && action.sort)) return;
  printToStandardError(explainPipeline(stepsOfPipeline({ commands: [command] })).join('\n'));
}

async function runOldProgram(name: string, args: string[]): Promise<void> {
  const [program] = OLD_PROGRAMS.filter((known) => known.name === name);
  setProgramName(name);
  const asksForHelp = args.length === 0 ? isTerminal(0) : args.some((word) => ['--help', '-h'].includes(word));
  if (asksForHelp) return printLines(helpOf(program));
  try {
    const host = argumentHost(printNotice);
    const command = translateCommand(program, args, host);
    if (command.isChatty) printEquivalent(command);
    await runOldPipeline({ commands: [command] }, { notify: printNotice, protectedPaths: host.filesRead });
  } catch (error) {
    if (!(error instanceof ShearstripError)) throw error;
    // The originals end with status 1 whatever the fault, and every message starts with the name already.
    const parameter = error.place.parameter?.replace(new RegExp(`^${name} ?`), '');
    const place = { ...error.place, parameter: parameter === '' ? undefined : parameter };
    throw new ShearstripError(
      error.code === 'usage' ? 'bad-parameter' : error.code,
      error.problem,
      error.remedy,
      place,
    );
  }
}

export const oldProgramCommand = (name: string) => ({ run: (args: string[]) => runOldProgram(name, args) });
