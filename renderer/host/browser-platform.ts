import { createHttpTransport } from '../../src-core/api/http-transport.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { showFileDialog } from '../file-dialog/show-file-dialog.ts';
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
    droppedPaths(dropped) {
      if (!dropped?.files.length) return Promise.resolve([]);
      const problem = 'A browser does not reveal where a dropped file lies.';
      return Promise.reject(new ShearstripError('no-path', problem, 'Open it from the File menu instead.'));
    },
    onConnection(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
