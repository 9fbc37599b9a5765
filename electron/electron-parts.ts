import type * as electron from 'electron';

/** What the desktop shell uses of Electron. It is passed in, so that the shell also runs against a stand-in. */
export type ElectronParts = Pick<
  typeof electron,
  'app' | 'BrowserWindow' | 'dialog' | 'ipcMain' | 'Menu' | 'protocol' | 'screen' | 'session' | 'shell'
>;
