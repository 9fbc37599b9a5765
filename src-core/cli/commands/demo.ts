import { DEMO_ITEMS, writeDemo } from '../../engine/demo.ts';
import { addExampleCatalog } from '../../engine/project/example-project.ts';
import { quoteWords } from '../../model/wording.ts';
import { createCommand, parseArguments } from '../command-line.ts';
import { forceOption } from '../output-options.ts';
import { printLines, printNotice } from '../terminal.ts';

export function run(args: string[]): void {
  const command = createCommand(
    'demo',
    'Write the example project: a synthetic line and VSP, their pick files, and the true values.',
    [{ command: 'shearstrip demo example', explanation: 'Write it into the folder "example".' }],
  )
    .argument('<folder>', 'made if it is missing')
    .addOption(forceOption());
  const { operands, flags } = parseArguments<{ force?: boolean }>(command, args);
  const [folder] = operands;
  writeDemo(folder, { force: flags.force, notify: printNotice });
  addExampleCatalog(folder, printNotice);
  const width = Math.max(...DEMO_ITEMS.map(({ name }) => name.length));
  printLines([
    ...DEMO_ITEMS.map(({ name, description }) => `${name.padEnd(width)}  ${description}`),
    '',
    `Try: ${quoteWords(['cd', folder])} && shearstrip analyze vsp --vsp`,
  ]);
}
