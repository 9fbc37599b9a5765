import { mount, unmount } from 'svelte';
import type { Client } from '../../src-core/api/client.ts';
import type { DialogRequest } from '../../src-core/api/desktop-bridge.ts';
import { FileChooser } from './file-chooser.svelte.ts';
import FileDialog from './FileDialog.svelte';

/** A browser's own dialog would show the viewer's machine and hide paths, so this one asks the engine. */
export function showFileDialog(request: DialogRequest, call: Client['call']): Promise<string[]> {
  return new Promise((resolve) => {
    let isOpen = true;
    function finish(paths: string[]) {
      if (isOpen) void unmount(dialog);
      isOpen = false;
      resolve(paths);
    }
    const props = { chooser: new FileChooser(request, call, finish), oncancel: () => finish([]) };
    const dialog = mount(FileDialog, { target: document.body, props });
  });
}
