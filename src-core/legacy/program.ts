import type { MappedAxis } from '../model/mapped-axis.ts';
import type { Step } from '../model/recipe.ts';
import type { ArgumentHost, Arguments } from './arguments.ts';
import type { OldProgramName } from './program-summaries.ts';

export interface ReadAction {
  kind: 'read';
  /** Standard input if absent. */
  input?: string;
  /** Sets header words from the file's axes. */
  makeHeader: boolean;
  sort?: Step;
}

export interface StepAction {
  kind: 'step';
  step: Step;
  /** Takes the place of the step's `velocities`. */
  velocityCube?: { file: string; xlineWord: string; ilineWord: string };
}

export interface PrintAction {
  kind: 'print';
  keys: string[];
}

export interface WriteAction {
  kind: 'write';
  output: string;
  outputHeaders?: string;
  dataPath?: string;
  /** Null for traces in order of arrival. */
  axes: MappedAxis[] | null;
}

/** What an old command asks for, in the terms of today's operators. */
export type Action = ReadAction | StepAction | PrintAction | WriteAction;

export interface OldProgram {
  name: OldProgramName;
  suite: 'Madagascar' | 'Seismic Unix';
  example: string;
  /** As `name=default`, with what it means. In a name, # stands for the number of an axis. */
  parameters: Record<string, string>;
  /** What the program calls those parameters of its step that errors may name. */
  oldNames?: Record<string, string>;
  notes: string;
  translate(args: Arguments, host: ArgumentHost): Action;
}
