// The page's one way out. Nothing else knows whether it runs in the desktop app or in a browser.
import './no-eval.ts';
import { createClient } from '../../src-core/api/client.ts';
import type { DialogRequest } from '../../src-core/api/desktop-bridge.ts';
import { browserPlatform } from './browser-platform.ts';
import { desktopPlatform } from './desktop-platform.ts';
import { toBase64 } from '../../src-core/model/bytes.ts';

type DialogOptions = Omit<DialogRequest, 'mode'>;
type SaveOptions = Omit<DialogOptions, 'multiple'> & { defaultName: string };

const platform = window.shearstrip ? desktopPlatform(window.shearstrip) : browserPlatform();
const { call, on } = createClient(platform.transport);

async function chooseOne(request: DialogRequest): Promise<string | null> {
  return (await platform.showDialog(request, call)).at(0) ?? null;
}

export const host = {
  kind: platform.kind,
  call,
  on,
  onConnection: platform.onConnection,
  droppedPaths: (dropped: DataTransfer | null) => platform.droppedPaths(dropped, call),

  /** No paths, or null, means that the user cancelled. */
  chooseFiles: (options: DialogOptions) => platform.showDialog({ ...options, mode: 'open' }, call),
  chooseFolder: (options: Pick<DialogOptions, 'title' | 'startIn'>) => chooseOne({ ...options, mode: 'folder' }),
  /** If the file exists, the user has agreed to replace it. */
  chooseSavePath: (options: SaveOptions) => chooseOne({ ...options, mode: 'save' }),

  /** Asks where, then writes something that was made in the page. */
  async saveFile(options: SaveOptions, content: string | Uint8Array): Promise<string | null> {
    const path = await host.chooseSavePath(options);
    if (path === null) return null;
    if (typeof content === 'string') await call('files:write', { path, content, encoding: 'utf8' });
    else await call('files:write', { path, content: toBase64(content), encoding: 'base64' });
    return path;
  },

  onCommand: (listener: (id: string) => void) => on('app:command', ({ id }) => listener(id)),

  /** Hears of data files that were opened from the desktop, also before the page had loaded. */
  onOpenPaths(listener: (paths: string[]) => void): () => void {
    async function take() {
      const paths = await call('app:takeOpenRequests');
      if (paths.length > 0) listener(paths);
    }
    void take();
    return on('app:openRequested', () => void take());
  },
};
