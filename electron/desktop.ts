// The app's life: one instance, one engine, one window.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserWindow } from 'electron';
import { allowRecentProjects } from '../src-core/engine/service/first-project.ts';
import { createRequestHandler, respondWithText } from '../src-core/engine/service/request-handler.ts';
import { createService, type Service } from '../src-core/engine/service/service.ts';
import { describeError, toErrorRecord } from '../src-core/model/errors.ts';
import type { ElectronParts } from './electron-parts.ts';
import { connectWindow } from './ipc.ts';
import { launchSchema, openLaunched, parseLaunch, type Launch } from './launch.ts';
import { createMainWindow } from './main-window.ts';
import { menuTemplate } from './menu.ts';
import { runSelfTest } from './self-test.ts';
import { APP_SCHEME, confine, isOwnPage, PAGE_URL, restrictPermissions } from './window-policy.ts';

/** Everything between a ready app and a window that can load the page. */
function prepareWindow(electron: ElectronParts, service: Service): BrowserWindow {
  const handle = createRequestHandler(service);
  electron.protocol.handle(APP_SCHEME.scheme, (request) =>
    isOwnPage(request.url) ? handle(request) : respondWithText('Not found.', 404),
  );
  restrictPermissions(electron.session.defaultSession);
  const window = createMainWindow(electron, service);
  confine(window.webContents, (address) => void electron.shell.openExternal(address));
  connectWindow(electron, window, service);
  return window;
}

function keepMenuCurrent({ Menu }: ElectronParts, { context, client }: Service, open: (launch: Launch) => void): void {
  function update() {
    const template = menuTemplate({
      isMac: process.platform === 'darwin',
      recentProjects: context.recents.list(),
      runCommand: (id) => context.emit('app:command', { id }),
      openProject: (folder) => open({ paths: [folder], example: false }),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
  update();
  client.on('app:recentProjectsChanged', update);
}

function runWorkbench(electron: ElectronParts, launch: Launch): void {
  const { app, dialog } = electron;
  const service = createService();
  const showFailure = (error: unknown) => dialog.showErrorBox('Shearstrip', describeError(toErrorRecord(error)));
  let open = ({ paths }: Launch) => void launch.paths.push(...paths);

  // macOS sends a double-clicked file this way, possibly before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open({ paths: [path], example: false });
  });
  app.on('second-instance', (_event, _argv, _folder, handedOver) => open(launchSchema.parse(handedOver)));
  // However the app is left, its window closes first, and that is where a running job is asked about.
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit(0));
  });

  // Awaiting this at the top level of the main module would hang for ever.
  app
    .whenReady()
    .then(async () => {
      allowRecentProjects(service);
      const window = prepareWindow(electron, service);
      let opening = openLaunched(service, launch, true).catch(showFailure);
      open = (next) => {
        if (window.isMinimized()) window.restore();
        window.focus();
        opening = opening.then(() => openLaunched(service, next, false)).catch(showFailure);
      };
      keepMenuCurrent(electron, service, open);
      await opening;
      await window.loadURL(PAGE_URL);
    })
    .catch((error: unknown) => {
      showFailure(error);
      app.exit(1);
    });
}

/** Works in a folder of its own, so it may run beside the user's session and leaves nothing behind. */
function runSelfTestAndExit(electron: ElectronParts): void {
  const service = createService({ dataFolder: mkdtempSync(join(tmpdir(), 'shearstrip-self-test-')) });
  void electron.app
    .whenReady()
    .then(() => runSelfTest(service, () => prepareWindow(electron, service)))
    .catch((error: unknown) => console.log(`FAILED: ${String(error)}`))
    .then((passed) => electron.app.exit(passed ? 0 : 1));
}

export function startDesktop(electron: ElectronParts, args: string[]): void {
  electron.protocol.registerSchemesAsPrivileged([APP_SCHEME]);
  const launch = parseLaunch(args);
  if (args.includes('--self-test')) runSelfTestAndExit(electron);
  else if (electron.app.requestSingleInstanceLock(launch)) runWorkbench(electron, launch);
  else electron.app.quit();
}
