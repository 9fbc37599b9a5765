import type { DesktopBridge } from '../../src-core/api/desktop-bridge.ts';
import { postMessage } from '../../src-core/api/http-transport.ts';
import type { Platform } from './platform.ts';

export function desktopPlatform(bridge: DesktopBridge, pageUrl = location.href): Platform {
  return {
    kind: 'electron',
    transport: {
      // The bridge would copy a tile twice more than a fetch does.
      send: async (text, wantsBytes) => (wantsBytes ? postMessage(pageUrl, text) : { text: await bridge.send(text) }),
      listen: (receive) => bridge.onEvent(receive),
    },
    showDialog: (request) => bridge.showDialog(JSON.stringify(request)),
    droppedPaths: (dropped) => bridge.pathsOfDropped([...(dropped?.files ?? [])]),
    // The engine and the window live and end together.
    onConnection: () => () => undefined,
  };
}
