import type { Client, Transport } from '../../src-core/api/client.ts';
import type { DesktopBridge, DialogRequest } from '../../src-core/api/desktop-bridge.ts';

/** All that differs between the desktop app and a browser. */
export interface Platform {
  kind: 'electron' | 'browser';
  transport: Transport;
  showDialog: (request: DialogRequest, call: Client['call']) => Promise<string[]>;
  droppedPaths: (dropped: DataTransfer | null, call: Client['call']) => Promise<string[]>;
  /** Hears when the engine is lost or found again. Returns the function that stops listening. */
  onConnection: (listener: (isConnected: boolean) => void) => () => void;
}

declare global {
  interface Window {
    /** Present in the desktop app only. */
    shearstrip?: DesktopBridge;
  }
}
