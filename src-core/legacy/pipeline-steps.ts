import { ShearstripError } from '../model/errors.ts';
import { note, warning, type Notice } from '../model/notice.ts';
import type { Step } from '../model/recipe.ts';
import { NULL_DEVICE, type OldCommand, type OldPipeline } from './old-command.ts';
import { parsePipeline } from './parse-pipeline.ts';

/** An old pipeline as recipe steps. `notices` say what the steps leave out. */
export interface PipelineSteps {
  steps: Step[];
  input?: string;
  output?: string;
  notices: Notice[];
}

function stepsOf({ program, action }: OldCommand): Step[] {
  if (action.kind === 'read') return action.sort ? [action.sort] : [];
  if (action.kind !== 'step') return [];
  if (!action.velocityCube) return [action.step];
  throw new ShearstripError(
    'no-recipe-step',
    'A recipe step cannot take its velocities from a cube.',
    'Give tnmo= and vnmo=, or run the pipeline with `shearstrip flow`.',
    { parameter: `${program.name} vfile` },
  );
}

function omissionsOf({ program, action }: OldCommand, isLastOutput: boolean): Notice[] {
  const say = (message: string) => [warning('left-out-of-steps', `${program.name}: ${message}`)];
  if (action.kind === 'print') return [note('left-out-of-steps', `${program.name} only prints, so it has no step.`)];
  if (action.kind === 'read' && action.makeHeader) return say('makeheader=y has no step; stored headers are used.');
  if (action.kind !== 'write') return [];
  if (!isLastOutput) return say(`${action.output} is not written; the steps have one output, at their end.`);
  return action.axes ? say('the steps write every trace in order, and do not place or drop them by axes.') : [];
}

export function stepsOfPipeline({ commands, stdin, stdout }: OldPipeline): PipelineSteps {
  const first = commands[0].action;
  const last = commands.findLast(({ action }) => action.kind !== 'print');
  const redirected = stdout === NULL_DEVICE ? undefined : stdout;
  return {
    steps: commands.flatMap(stepsOf),
    input: (first.kind === 'read' ? first.input : undefined) ?? stdin,
    output: last?.action.kind === 'write' ? last.action.output : redirected,
    notices: commands.flatMap((command) => omissionsOf(command, command === last)),
  };
}

function refuseFile(file: string): never {
  throw new ShearstripError('file-not-read', 'Pasted text cannot read files.', 'Paste the values in its place.', {
    file,
  });
}

/** `readFile` serves `par=`, `xfile=` and `tfile=`. Nothing else is opened, and nothing is run. */
export function stepsFromPipeline(text: string, readFile: (path: string) => Uint8Array = refuseFile): PipelineSteps {
  const notices: Notice[] = [];
  const converted = stepsOfPipeline(parsePipeline(text, { readFile, notify: (notice) => notices.push(notice) }));
  return { ...converted, notices: [...notices, ...converted.notices] };
}
