import { ShearstripError } from '../model/errors.ts';
import { AXIS_NUMBERS } from '../model/mapped-axis.ts';
import { Arguments, type ArgumentHost } from './arguments.ts';
import { parametersOf } from './program-table.ts';
import type { Action, OldProgram } from './program.ts';

export const NULL_DEVICE = '/dev/null';

export interface OldCommand {
  program: OldProgram;
  action: Action;
  /** The file of trace headers, for the first command of a pipeline. */
  headers?: string;
  /** Whether `verbose` was raised above its default. */
  isChatty: boolean;
  /** Where `2>` sent what the command prints. */
  printFile?: string;
}

/** Old commands joined by pipes, with the files that take the place of the standard streams. */
export interface OldPipeline {
  commands: OldCommand[];
  stdin?: string;
  stdout?: string;
}

function knownNames(program: OldProgram): string[] {
  const listed = Object.keys(parametersOf(program)).flatMap((entry) => {
    const name = entry.slice(0, entry.indexOf('='));
    return name.endsWith('#') ? AXIS_NUMBERS.map((axis) => name.replace('#', String(axis))) : [name];
  });
  // Madagascar's library takes this one on behalf of every program.
  return program.suite === 'Madagascar' ? [...listed, 'datapath'] : listed;
}

export function translateCommand(program: OldProgram, words: readonly string[], host: ArgumentHost): OldCommand {
  const args = new Arguments(words, program.suite, host);
  args.warnOfUnknown(knownNames(program), host.notify);
  const isMadagascar = program.suite === 'Madagascar';
  return {
    program,
    action: program.translate(args, host),
    headers: isMadagascar ? args.text('headers') : undefined,
    isChatty: (args.integer('verbose') ?? 0) > Number(isMadagascar),
  };
}

/** Names the program in the errors of `work`, for pipelines whose commands share one standard error. */
export function blaming<T>(
  { name, oldNames }: OldProgram,
  work: () => T,
  at: { line?: number; column?: number } = {},
): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ShearstripError)) throw error;
    const blamed = error.place.parameter ?? '';
    const parameter = [name, oldNames?.[blamed] ?? blamed].filter(Boolean).join(' ');
    throw new ShearstripError(error.code, error.problem, error.remedy, { ...at, ...error.place, parameter });
  }
}
