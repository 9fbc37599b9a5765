import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { BrowserWindow, Dialog, FileFilter, OpenDialogOptions } from 'electron';
import type { DialogRequest } from '../src-core/api/desktop-bridge.ts';
import type { PathGuard } from '../src-core/engine/service/path-guard.ts';

/** For paths that the user pointed at outside the page. A file brings its folder, where the rest of its set lies. */
export function allowChosen(paths: PathGuard, chosen: string[]): string[] {
  for (const path of chosen) {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) paths.allow(path);
    else paths.allowBeside(path);
  }
  return chosen;
}

/** Formats are recognised by content, so no file is ever out of reach because of its name. */
function filtersOf({ filters = [] }: DialogRequest): FileFilter[] {
  const hasAll = filters.length === 0 || filters.some(({ extensions }) => extensions.includes('*'));
  const all = hasAll ? [] : [{ name: 'All files', extensions: ['*'] }];
  return [...filters.map(({ name, extensions }) => ({ name, extensions: [...extensions] })), ...all];
}

function propertiesOf({ mode, multiple }: DialogRequest): OpenDialogOptions['properties'] {
  if (mode === 'folder') return ['openDirectory', 'createDirectory'];
  return multiple ? ['openFile', 'multiSelections'] : ['openFile'];
}

/** No paths means that the user cancelled. `fallbackFolder` is needed because dialogs otherwise open in Downloads. */
export async function showNativeDialog(
  dialog: Dialog,
  window: BrowserWindow,
  request: DialogRequest,
  fallbackFolder: string,
): Promise<string[]> {
  const defaultPath = join(request.startIn ?? fallbackFolder, basename(request.defaultName ?? ''));
  const options = { title: request.title, defaultPath, filters: filtersOf(request) };
  if (request.mode === 'save') {
    const properties = ['createDirectory' as const, 'showOverwriteConfirmation' as const];
    const { canceled, filePath } = await dialog.showSaveDialog(window, { ...options, properties });
    return canceled ? [] : [filePath];
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    properties: propertiesOf(request),
  });
  return canceled ? [] : filePaths;
}
