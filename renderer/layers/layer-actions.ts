import { wrapDegrees } from '../../src-core/model/angles.ts';
import { LIMITS } from '../../src-core/model/limits.ts';
import { put } from '../../src-core/model/project/edits.ts';
import { proposeLayer } from '../../src-core/model/project/layers.ts';
import type { Dataset, ProjectLayer } from '../../src-core/model/project/project.ts';
import { project } from '../state/project.svelte.ts';
import { toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';

const toHundredths = (value: number) => Math.round(value * 100) / 100;

/** Makes a layer of the trial angle and delay, and shows the data with it stripped. */
export function addLayer(dataset: Dataset): void {
  if (view.layers.length >= LIMITS.layers) return toast(`A dataset can have ${LIMITS.layers} layers at most.`);
  const layer = proposeLayer(project.data, dataset, {
    angleDeg: toHundredths(wrapDegrees(view.angleDeg)),
    delayMs: toHundredths(view.trialDelayMs),
    bottom: dataset.mode === 'vsp' ? (view.window?.positions?.[1] ?? view.cursor?.position) : view.window?.endMs,
  });
  project.edit(`Add ${layer.name}`, put('layers', layer));
  // The trial and the window served this layer, and would mislead about the next.
  [view.layerId, view.stage, view.trialDelayMs, view.window] = [layer.id, view.layers.length, 0, null];
  view.showInDock('layers');
}

/** `what` names the field, for the undo step. */
export function changeLayer(layer: ProjectLayer, what: string, changes: Partial<ProjectLayer>): void {
  project.edit(`Change the ${what} of ${layer.name}`, put('layers', { ...layer, ...changes }));
  // The panels stay turned to the layer that is selected.
  if (layer.id === view.layerId && changes.angle?.kind === 'constant') view.angleDeg = changes.angle.angleDeg;
}

export function swapLayers(layer: ProjectLayer, other: ProjectLayer): void {
  project.edit(
    `Move ${layer.name}`,
    put('layers', { ...layer, order: other.order }),
    put('layers', { ...other, order: layer.order }),
  );
}

export const horizonOptions = (): { value: string; label: string }[] =>
  view.horizons.map(({ id, name }) => ({ value: id, label: name }));
