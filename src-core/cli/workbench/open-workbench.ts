import { resolve } from 'node:path';
import { ShearstripError } from '../../model/errors.ts';
import { printToStandardError } from '../terminal.ts';
import { hasDisplay, runInElectron, thisMachine } from './electron-program.ts';
import { serveWorkbench } from './serve-workbench.ts';

export interface AppSettings {
  project?: string;
  example?: boolean;
  /** Does not try Electron. */
  browser?: boolean;
}

/** In Electron if it can run; otherwise says why, and serves the same workbench to a browser. */
export async function openWorkbench({ project, example, browser }: AppSettings): Promise<void> {
  const machine = thisMachine();
  if (!browser) {
    const args = [...(example ? ['--example'] : []), ...(project === undefined ? [] : [resolve(project)])];
    const result = await runInElectron(args, machine);
    if (!('reason' in result)) {
      if (result.failure === undefined) return;
      const remedy = 'Your edits are saved. Start it again, or use "shearstrip app --browser".';
      throw new ShearstripError('app-failed', `The desktop app ended with ${result.failure}.`, remedy);
    }
    printToStandardError(`The desktop window cannot open, because ${result.reason}. Serving the workbench instead.`);
  }
  await serveWorkbench({ project, example, resume: true, openBrowser: hasDisplay(machine) });
}
