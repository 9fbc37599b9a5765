import { createCommand, parseArguments } from '../command-line.ts';
import { openWorkbench, type AppSettings } from '../workbench/open-workbench.ts';

const DESCRIPTION = 'Open the workbench: in Electron if it can run, and otherwise in a browser.';

export async function run(args: string[]): Promise<void> {
  const command = createCommand('app', DESCRIPTION, [
    { command: 'shearstrip app --example', explanation: 'Open the example project.' },
  ])
    .argument('[project]', "the project's folder (default: the last one, or at first the example)")
    .option('--example', 'open the example project')
    .option('--browser', 'do not try Electron');
  const { operands, flags } = parseArguments<AppSettings>(command, args);
  await openWorkbench({ ...flags, project: operands.at(0) });
}
