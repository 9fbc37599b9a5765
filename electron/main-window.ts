import { join } from 'node:path';
import type { BrowserWindow } from 'electron';
import { packageRoot } from '../src-core/engine/locations.ts';
import type { Service } from '../src-core/engine/service/service.ts';
import type { ElectronParts } from './electron-parts.ts';
import { webPreferences } from './window-policy.ts';
import { LEAST_SIZE, recallWindow, rememberWindow } from './window-state.ts';

/** Asked without blocking: the engine shares this thread, and the job must go on meanwhile. */
async function agreesToCancelJob({ dialog }: ElectronParts, window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'A job is still running.',
    detail: 'Quitting cancels it. Its unfinished files are removed, and earlier outputs stay as they are.',
    buttons: ['Keep working', 'Cancel the job and quit'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

/** The app's one window, still empty. */
export function createMainWindow(electron: ElectronParts, service: Service): BrowserWindow {
  const { dataFolder } = service.context;
  const displays = [electron.screen.getPrimaryDisplay(), ...electron.screen.getAllDisplays()];
  const { bounds, isMaximized } = recallWindow(
    dataFolder,
    displays.map(({ workArea }) => workArea),
  );
  const window = new electron.BrowserWindow({
    ...bounds,
    ...LEAST_SIZE,
    title: 'Shearstrip',
    icon: join(packageRoot, 'resources', 'icon.png'),
    show: false,
    webPreferences: webPreferences(join(packageRoot, 'out', 'electron', 'preload.cjs')),
  });

  window.once('ready-to-show', () => {
    if (isMaximized) window.maximize();
    window.show();
  });

  window.on('close', (event) => {
    rememberWindow(dataFolder, window);
    if (!service.isBusy()) return;
    event.preventDefault();
    void agreesToCancelJob(electron, window).then((agrees) => {
      if (agrees) window.destroy();
    });
  });
  return window;
}
