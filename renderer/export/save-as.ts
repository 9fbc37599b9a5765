import { host } from '../host/host.ts';
import { toast } from '../state/toasts.svelte.ts';
import { fileNameOf } from '../ui/path-text.ts';

/** Asks where to save, and says that it was done. False if the user cancelled. */
export async function saveAs(title: string, defaultName: string, content: string | Uint8Array): Promise<boolean> {
  const path = await host.saveFile({ title, defaultName }, content);
  if (path !== null) toast(`Saved ${fileNameOf(path)}.`, { tone: 'success' });
  return path !== null;
}
