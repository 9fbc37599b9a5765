// Runs the built main script and preload against a stand-in for Electron, which records what it is asked.
// It shows that our side is wired as Electron's documentation says; it cannot show that Electron agrees.
import { EventEmitter } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { temporaryFolder } from './commands.ts';
import { projectRoot } from './needs.ts';

export const SCREEN = { x: 0, y: 0, width: 1920, height: 1080 };

/** Emits an event that a listener may veto. Returns whether one did. */
export function isPrevented(emitter, name, details = {}, ...args) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}

function createApp(isFirstInstance) {
  const app = new EventEmitter();
  return Object.assign(app, {
    exited: new Promise((resolve) => (app.exit = resolve)),
    whenReady: async () => undefined,
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    getPath: () => '/home/user',
    quit: () => isPrevented(app, 'will-quit') || app.exit(0),
  });
}

function createWindowClass(app, onCreate, page) {
  return class extends EventEmitter {
    isOpen = true;
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: 'about:blank' },
      setWindowOpenHandler: vi.fn(),
      isDestroyed: () => !this.isOpen,
      send: (channel, text) => this.webContents.emit('sent', channel, text),
      executeJavaScript: (code) => page.evaluate(code),
    });
    focus = vi.fn();
    maximize = vi.fn();
    show = vi.fn();
    isMinimized = () => false;
    isMaximized = () => false;
    getNormalBounds = () => ({ x: 40, y: 30, width: 1111, height: 777 });

    constructor(options) {
      super();
      this.options = options;
    }
    async loadURL(url) {
      this.webContents.mainFrame.url = url;
      await onCreate(this);
      this.emit('ready-to-show');
    }
    close() {
      if (!isPrevented(this, 'close')) this.destroy();
    }
    destroy() {
      this.isOpen = false;
      app.emit('window-all-closed');
    }
  };
}

/** A package whose `electron` is the stand-in. The real one would start a download as soon as it was imported. */
function loadBuiltMain(electron, args) {
  const root = temporaryFolder();
  for (const folder of ['out/electron', 'node_modules/electron']) mkdirSync(join(root, folder), { recursive: true });
  const linked = [
    'out/node',
    'out/wasm',
    'out/renderer',
    'node_modules/better-sqlite3',
    'node_modules/better-sqlite3-node20',
  ];
  for (const path of linked) symlinkSync(join(projectRoot, path), join(root, path));
  copyFileSync(join(projectRoot, 'out/electron/main.mjs'), join(root, 'out/electron/main.mjs'));
  writeFileSync(join(root, 'node_modules/electron/package.json'), '{ "type": "module", "exports": "./index.js" }');
  const names = Object.keys(electron).join(', ');
  writeFileSync(
    join(root, 'node_modules/electron/index.js'),
    `export const { ${names} } = globalThis.standInElectron;`,
  );

  const { argv } = process;
  Object.assign(globalThis, { standInElectron: electron });
  process.argv = ['shearstrip-desktop', ...args];
  try {
    createRequire(import.meta.url)(join(root, 'out/electron/main.mjs'));
  } finally {
    process.argv = argv;
  }
}

/** The built preload, as a function of `require`. */
export const preloadSource = () => `(require) => {${readFileSync(join(projectRoot, 'out/electron/preload.cjs'))}\n}`;

/** `onLoad(desktop)` runs when the window is told to load the page; `page` serves `executeJavaScript`. */
export function startStandInDesktop({
  args = [],
  home = temporaryFolder(),
  isFirstInstance = true,
  page,
  onLoad,
} = {}) {
  const app = createApp(isFirstInstance);
  const channels = new Map();
  const loading = {};
  const electron = {
    app,
    BrowserWindow: createWindowClass(app, loaded, page),
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn(), showErrorBox: vi.fn() },
    ipcMain: { handle: (channel, handler) => channels.set(channel, handler) },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    screen: { getPrimaryDisplay: () => ({ workArea: SCREEN }), getAllDisplays: () => [{ workArea: SCREEN }] },
    session: { defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() } },
    shell: { openExternal: vi.fn() },
  };
  const desktop = {
    ...electron,
    home,
    window: undefined,
    loaded: new Promise((resolve) => (loading.done = resolve)),
    fetch: (url, options) => electron.protocol.handle.mock.lastCall[1](new Request(url, options)),
    menu: () => electron.Menu.setApplicationMenu.mock.lastCall[0],
    invokeFrom: async (senderFrame, channel, argument) => channels.get(channel)({ senderFrame }, argument),
    invoke: (channel, argument) => desktop.invokeFrom(desktop.window.webContents.mainFrame, channel, argument),
    bridge: runPreload,
  };

  async function loaded(window) {
    desktop.window = window;
    await onLoad?.(desktop);
    loading.done(desktop);
  }

  function runPreload() {
    const exposed = {};
    const on = (wanted, listener) =>
      desktop.window.webContents.on('sent', (channel, text) => channel === wanted && listener({}, text));
    (0, eval)(preloadSource())(() => ({
      contextBridge: { exposeInMainWorld: (name, value) => (exposed[name] = value) },
      ipcRenderer: { invoke: desktop.invoke, on },
      webUtils: { getPathForFile: (file) => file.pathOnDisk ?? '' },
    }));
    return exposed.shearstrip;
  }

  vi.stubEnv('SHEARSTRIP_HOME', home);
  loadBuiltMain(electron, args);
  onTestFinished(async () => {
    app.quit();
    await app.exited;
    vi.unstubAllEnvs();
  });
  return desktop;
}
