import { addDelayGraph } from '../delays/delay-files.ts';
import ImportDialog from '../horizons/ImportDialog.svelte';
import { host } from '../host/host.ts';
import { addRecord, looksLikeRecord } from '../split/records.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { openProject } from '../state/session.svelte.ts';
import { view } from '../state/view.svelte.ts';
import DatasetDialog from './DatasetDialog.svelte';

async function offerSet(paths: string[]): Promise<void> {
  const assigned = await host.call('datasets:assign', { paths });
  dialogs.show(DatasetDialog, { files: assigned ?? paths, isAssignedByName: assigned !== null });
}

export async function chooseSet(): Promise<void> {
  const paths = await host.chooseFiles({ title: 'Open a set: choose one of its files, or all four', multiple: true });
  if (paths.length > 0) await offerSet(paths);
}

/** Files dropped on the window or opened from the desktop. Their names only decide which dialog shows them. */
export async function openPaths(paths: string[]): Promise<void> {
  const { dataset } = view;
  if (paths.length === 0) return;
  if (paths[0].endsWith('.shearstrip')) return openProject(paths[0]);
  if (dataset && paths[0].endsWith('_Xgraph')) return addDelayGraph(dataset, paths[0]);
  if (dataset && /\.(pmx|csv|tsv|txt|xsd)$/i.test(paths[0])) return dialogs.show(ImportDialog, { dataset, paths });
  return looksLikeRecord(paths) ? addRecord(paths) : offerSet(paths);
}
