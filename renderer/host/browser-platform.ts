import { createHttpTransport } from '../../src-core/api/http-transport.ts';
import { showFileDialog } from '../file-dialog/show-file-dialog.ts';
import { commonStart } from '../ui/path-text.ts';
import type { Platform } from './platform.ts';

export function browserPlatform(): Platform {
  const listeners = new Set<(isConnected: boolean) => void>();
  let wasConnected = true;

  function onConnection(isConnected: boolean) {
    if (isConnected !== wasConnected) for (const listener of listeners) listener(isConnected);
    wasConnected = isConnected;
  }

  return {
    kind: 'browser',
    transport: createHttpTransport(location.href, { onConnection }),
    showDialog: showFileDialog,
    droppedPaths(dropped, call) {
      const names = Array.from(dropped?.files ?? [], ({ name }) => name);
      if (names.length === 0) return Promise.resolve([]);
      const title = 'Show where the dropped file lies: a browser gives only its name';
      return showFileDialog({ mode: 'open', title, defaultName: commonStart(names), multiple: true }, call);
    },
    onConnection(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
