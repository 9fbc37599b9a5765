import { InvalidArgumentError } from 'commander';
import { createCommand, parseArguments } from '../command-line.ts';
import { serveWorkbench, type ServeSettings } from '../workbench/serve-workbench.ts';

const DESCRIPTION =
  'Serve the workbench to a browser, on 127.0.0.1 only. The first line of standard output is its address, which ' +
  'holds a random token. Whoever has that address can read and write your files.';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('It must be from 0 to 65535.');
  return Number(text);
}

export async function run(args: string[]): Promise<void> {
  const command = createCommand('serve', DESCRIPTION, [
    {
      command: 'shearstrip serve project --port 8600',
      explanation: 'Serve a project; from another machine, reach it with ssh -L 8600:127.0.0.1:8600.',
    },
  ])
    .argument('[project]', "the project's folder; a new one is made if there is none")
    .option('--port <number>', 'the port to listen on (default: any free one)', parsePort)
    .option('--folder <dir>', 'a folder that counts as opened; repeat it for more', (dir, dirs?: string[]) => [
      ...(dirs ?? []),
      dir,
    ])
    .option('--confine', "keep to --folder, the project and the project's data")
    .option('--example', 'open the example project');
  const { operands, flags } = parseArguments<ServeSettings & { folder?: string[] }>(command, args);
  await serveWorkbench({ ...flags, project: operands.at(0), folders: flags.folder });
}
