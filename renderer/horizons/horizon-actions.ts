import { ShearstripError } from '../../src-core/model/errors.ts';
import { put } from '../../src-core/model/project/edits.ts';
import { pickedOn, properStage, staleReason } from '../../src-core/model/project/horizons.ts';
import { findEntry, type Dataset, type ProjectHorizon } from '../../src-core/model/project/project.ts';
import { counted } from '../../src-core/model/wording.ts';
import { host } from '../host/host.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { snapPicks } from '../viewer/snapping.ts';
import ExportHorizonDialog from './ExportHorizonDialog.svelte';
import ImportDialog from './ImportDialog.svelte';

export async function chooseHorizonFiles(dataset: Dataset): Promise<void> {
  const paths = await host.chooseFiles({ title: 'Import horizons', multiple: true });
  if (paths.length > 0) dialogs.show(ImportDialog, { dataset, paths });
}

export function exportHorizons(chosen?: ProjectHorizon): void {
  const dataset = findEntry(project.data, 'datasets', chosen?.datasetId ?? null) ?? view.dataset;
  if (dataset) dialogs.show(ExportHorizonDialog, { dataset, chosenId: chosen?.id });
}

export function staleHorizons(): ProjectHorizon[] {
  return view.horizons.filter((horizon) => staleReason(project.data, horizon) !== null);
}

type Renew = (horizon: ProjectHorizon, stage: number) => Promise<ProjectHorizon['picks']>;

/** Renewing a horizon changes its layer, which can make those below stale, so this goes from the top down. */
async function renewStale(label: string, renew: Renew): Promise<number> {
  let count = 0;
  for (let stage = 0; stage <= view.deepestStage; stage++) {
    const start = project.data;
    const stale = staleHorizons().filter((horizon) => properStage(start, horizon) === stage);
    const renewed = await Promise.all(stale.map((horizon) => renew(horizon, stage)));
    if (project.data.horizons !== start.horizons || project.data.layers !== start.layers) {
      throw new ShearstripError('changed', 'The picks or layers changed while they were being snapped.', 'Try again.');
    }
    const edits = stale.map((horizon, index) => {
      const place = pickedOn(start, horizon.datasetId, { ...horizon.pickedOn, stage });
      return put('horizons', { ...horizon, picks: renewed[index], pickedOn: place });
    });
    project.edit(label, ...edits);
    count += edits.length;
  }
  return count;
}

export async function snapAgain(): Promise<void> {
  const count = await renewStale('Snap stale horizons', snapPicks);
  toast(`Snapped ${counted(count, 'horizon')} again.`, { tone: 'success' });
}

export async function keepStalePicks(): Promise<void> {
  await renewStale('Keep stale picks', ({ picks }) => Promise.resolve(picks));
}
