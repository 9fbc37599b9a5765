import { existsSync } from 'node:fs';
import { allowRecentProjects, openFirstProject, type FirstProject } from '../../engine/service/first-project.ts';
import { createService, type Service } from '../../engine/service/service.ts';
import { usageError } from '../../model/errors.ts';
import { startServer } from '../../server/server.ts';
import { printLines, printToStandardError } from '../terminal.ts';
import { openInBrowser } from './open-in-browser.ts';

export interface ServeSettings extends FirstProject {
  port?: number;
  /** Count as opened from the start. */
  folders?: string[];
  /** Keeps the page to `folders`, the project and the project's data. */
  confine?: boolean;
  openBrowser?: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Ctrl+C during a job asks first; the other signals come from programs, which cannot answer. */
function untilAskedToStop(service: Service): Promise<void> {
  let hasWarned = false;
  return new Promise((resolve) => {
    function onSignal(signal: NodeJS.Signals) {
      if (signal === 'SIGINT' && service.isBusy() && !hasWarned) {
        hasWarned = true;
        printToStandardError('\nA job is still running. Press Ctrl+C again to cancel it and quit.');
        return;
      }
      for (const name of STOP_SIGNALS) process.off(name, onSignal);
      resolve();
    }
    for (const name of STOP_SIGNALS) process.on(name, onSignal);
  });
}

function startEngine({ folders = [], confine = false }: ServeSettings): Service {
  const missing = folders.find((folder) => !existsSync(folder));
  if (missing !== undefined) throw usageError(`There is no folder "${missing}".`, 'Check the spelling.', '--folder');
  const service = createService({ canOpenOthers: !confine });
  if (!confine) allowRecentProjects(service);
  for (const folder of confine ? folders : [process.cwd(), ...folders]) service.context.paths.allow(folder);
  return service;
}

/** Serves the workbench until the process is told to stop. */
export async function serveWorkbench(settings: ServeSettings): Promise<void> {
  const service = startEngine(settings);
  try {
    await openFirstProject(service, settings);
    const server = await startServer(service, settings.port);
    const stopping = untilAskedToStop(service);
    printLines([server.url]);
    printToStandardError(
      'Open this address in a browser. Keep it to yourself: it gives access to your files. Ctrl+C stops.',
    );
    const cleanUp = settings.openBrowser ? openInBrowser(server.url) : undefined;
    await stopping;
    cleanUp?.();
    await server.close();
  } finally {
    await service.close();
  }
}
