import { usageError } from '../model/errors.ts';
import { VERSION } from '../model/version.ts';
import { nearestName } from '../model/wording.ts';
import { COMMANDS } from './command-table.ts';
import { printLines } from './terminal.ts';

const DEFAULT_COMMAND = 'app';

/** Operators with no examples, such as `layers`, take more than flags can say, and are for recipes. */
async function operatorCommands() {
  const { OPERATORS } = await import('../operators/registry.ts');
  return OPERATORS.filter(({ examples }) => examples.length > 0);
}

async function printOverview(): Promise<void> {
  const operators = await operatorCommands();
  const entries = Object.entries(COMMANDS).filter(([name]) => !operators.some((operator) => operator.name === name));
  const row = (name: string, summary: string) => `  ${name.padEnd(17)}${summary}`;
  const rows = (old: boolean) =>
    entries
      .filter(([, { isOldProgram = false }]) => isOldProgram === old)
      .map(([name, { summary }]) => row(name, summary));
  printLines([
    `Shearstrip ${VERSION}: shear-wave splitting analysis and layer stripping`,
    '',
    'Usage: shearstrip COMMAND [options]      (with no command, opens the workbench)',
    ...['', 'Commands:', ...rows(false)],
    ...['', 'Processing steps, for a file or a set:', ...operators.map(({ name, summary }) => row(name, summary))],
    ...['', 'Old programs, each with its own syntax:', ...rows(true)],
    '',
    'A set ROOT is the four files ROOT.11, ROOT.12, ROOT.21 and ROOT.22 (source first).',
    'Angles run from x toward y, in degrees; a delay is slow minus fast, in ms.',
    '',
    'Example:',
    '  shearstrip demo example && shearstrip analyze example/vsp --vsp',
    '',
    "`shearstrip COMMAND --help` shows a command's options and examples.",
  ]);
}

export async function runCommand([name = DEFAULT_COMMAND, ...args]: string[]): Promise<void> {
  if (name === 'help' && args.length > 0) return runCommand([args[0], '--help']);
  if (['help', '--help', '-h'].includes(name)) return printOverview();
  if (['--version', '-V'].includes(name)) return printLines([VERSION]);
  if (Object.hasOwn(COMMANDS, name)) return (await COMMANDS[name].load()).run(args);

  const operators = await operatorCommands();
  const operator = operators.find((known) => known.name === name);
  if (operator) return (await import('./operator-command.ts')).runOperatorCommand(operator, args);
  const nearest = nearestName(name, [...Object.keys(COMMANDS), ...operators.map((known) => known.name)]);
  throw usageError(
    `There is no command "${name}".`,
    `Did you mean "${nearest ?? ''}"? \`shearstrip --help\` lists them all.`,
  );
}
