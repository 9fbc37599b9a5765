import { LIMITS } from '../model/limits.ts';
import { nearestName } from '../model/wording.ts';
import type { ArgumentHost } from './arguments.ts';
import { blaming, NULL_DEVICE, translateCommand, type OldCommand, type OldPipeline } from './old-command.ts';
import { OLD_PROGRAMS } from './program-table.ts';
import type { OldProgram } from './program.ts';
import { pipelineError, tokenize, type Token } from './shell-tokens.ts';

interface TypedCommand {
  words: Token[];
  stdin?: Token;
  stdout?: Token;
  stderr?: Token;
}

/** Line ends are dropped at the start, at the end and beside a pipe. Any other would begin a second pipeline. */
function joinLines(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let isAfterLineEnd = false;
  for (const token of tokens) {
    const previous = joined.at(-1);
    if (token.kind !== 'end-of-line') {
      if (isAfterLineEnd && previous && previous.kind !== 'pipe' && token.kind !== 'pipe') {
        const remedy = 'Give one pipeline at a time, and end a line that goes on with \\ or |.';
        throw pipelineError(`A second command starts at "${token.text.slice(0, 60)}".`, remedy, token);
      }
      joined.push(token);
    }
    isAfterLineEnd = token.kind === 'end-of-line';
  }
  return joined;
}

function redirect(command: TypedCommand, operator: Token, takeFile: () => Token): void {
  const typed = operator.text.replace(/\|$/, '');
  if (typed === '<' || typed === '0<') command.stdin = takeFile();
  else if (typed === '>' || typed === '1>') command.stdout = takeFile();
  else if (typed === '2>') command.stderr = takeFile();
  else {
    const isBoth = typed === '&>' || typed === '>&';
    if (isBoth) command.stdout = takeFile();
    if (!(isBoth || typed === '2>&1') || command.stdout?.text !== NULL_DEVICE) {
      throw pipelineError(
        `The redirection ${typed} cannot be used here.`,
        'Use <, > or 2> with a file name.',
        operator,
      );
    }
    command.stderr = command.stdout;
  }
}

function splitAtPipes(tokens: readonly Token[]): TypedCommand[] {
  const commands: TypedCommand[] = [{ words: [] }];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const command = commands[commands.length - 1];
    if (token.kind === 'word') command.words.push(token);
    else if (token.kind === 'redirection') {
      redirect(command, token, () => {
        const file = tokens.at(++index);
        if (file?.kind === 'word' && file.text !== '') return file;
        throw pipelineError(`${token.text} is not followed by a file name.`, 'Add one.', token);
      });
    } else if (command.words.length === 0 || commands.push({ words: [] }) > LIMITS.recipeSteps) {
      throw pipelineError('This pipe has no program before it, or is one too many.', 'Remove it.', token);
    }
  }
  if (commands[commands.length - 1].words.length > 0) return commands;
  throw pipelineError('A program is missing at the end.', 'Write PROGRAM ARGS | PROGRAM ARGS.', tokens.at(-1));
}

const programName = (word: Token): string => word.text.slice(word.text.lastIndexOf('/') + 1);

function findProgram(word: Token): OldProgram {
  const name = programName(word);
  const program = OLD_PROGRAMS.find((known) => known.name === name);
  if (program) return program;
  const names = OLD_PROGRAMS.map((known) => known.name);
  const remedy = `The nearest is ${nearestName(name, names) ?? names[0]}. The programs are ${names.join(', ')}.`;
  throw pipelineError(`"${name.slice(0, 60)}" is not a program that can run here.`, remedy, word);
}

function toCommand({ words, stderr }: TypedCommand, isFirst: boolean, host: ArgumentHost): OldCommand {
  const [head, ...rest] = programName(words[0]) === 'shearstrip' && words.length > 1 ? words.slice(1) : words;
  const program = findProgram(head);
  const namingHost: ArgumentHost = {
    readFile: (path) => host.readFile(path),
    notify: (notice) => host.notify({ ...notice, message: `${program.name}: ${notice.message}` }),
  };
  const texts = rest.map(({ text }) => text);
  const { line, column } = head;
  const command = blaming(program, () => translateCommand(program, texts, namingHost), { line, column });
  if (command.action.kind === 'read' && !isFirst) {
    throw pipelineError(`${program.name} reads files, so it must come first.`, 'Split the pipeline in two.', head);
  }
  return { ...command, printFile: stderr?.text };
}

/** Reads pasted shell text: quotes, line continuations, comments, pipes and redirections. */
export function parsePipeline(text: string, host: ArgumentHost): OldPipeline {
  const typed = splitAtPipes(joinLines(tokenize(text)));
  const misplaced = [...typed.slice(1).map(({ stdin }) => stdin), ...typed.slice(0, -1).map(({ stdout }) => stdout)];
  const file = misplaced.find((token) => token !== undefined);
  if (file) {
    const remedy = 'Only the first program can read a file with <, and only the last can write one with >.';
    throw pipelineError(`The redirection of ${file.text} would cut the pipeline.`, remedy, file);
  }
  return {
    commands: typed.map((command, index) => toCommand(command, index === 0, host)),
    stdin: typed[0].stdin?.text,
    stdout: typed[typed.length - 1].stdout?.text,
  };
}
