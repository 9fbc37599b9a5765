import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge } from '../src-core/api/desktop-bridge.ts';
import { CHANNELS } from './channels.ts';

// The page gets these four functions, and never `ipcRenderer` or its events.
const bridge: DesktopBridge = {
  send: (text) => ipcRenderer.invoke(CHANNELS.send, text),
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_event, text: string) => listener(text)),
  showDialog: (request) => ipcRenderer.invoke(CHANNELS.dialog, request),
  pathsOfDropped(files) {
    // Only a file that the user really dropped has a path, so the page cannot open folders for itself this way.
    const paths = files.map((file) => webUtils.getPathForFile(file)).filter((path) => path !== '');
    return ipcRenderer.invoke(CHANNELS.dropped, paths);
  },
};

contextBridge.exposeInMainWorld('shearstrip', bridge);
