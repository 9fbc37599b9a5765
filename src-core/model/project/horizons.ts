import type { Component } from '../components.ts';
import type { Point } from '../curve.ts';
import { newId, unusedName } from './entry.ts';
import { deepestStage, resolveLayer } from './steps.ts';
import {
  findEntry,
  HORIZON_COLOURS,
  horizonsOf,
  layersOf,
  type PickedOn,
  type Project,
  type ProjectHorizon,
  type Snap,
} from './project.ts';

/** FNV-1a. It only has to tell one state of a project from the next. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** Keys are sorted, because saving and loading may reorder them; names are left out, because they move no event. */
function withoutNames(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const fields = Object.entries(value).filter(([key]) => key !== 'name');
  return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Changes whenever events move at this stage. Signatures are saved, so what goes into one must stay as it is. */
export function stageSignature(project: Project, datasetId: string, stage: number): string {
  const dataset = findEntry(project, 'datasets', datasetId);
  if (!dataset || stage > deepestStage(project, datasetId)) return 'unavailable';
  const isVsp = dataset.mode === 'vsp';
  const above = layersOf(project, datasetId)
    .slice(0, stage)
    .map((layer) => {
      const { bottom, angle, delay, slowComponent } = resolveLayer(project, layer);
      // Whole reflection traces are shifted, wherever the bottom lies.
      return [angle, delay, slowComponent, isVsp ? [bottom, dataset.vspSide] : null];
    });
  return digestOf(JSON.stringify([dataset.corrections, dataset.flow, above], withoutNames));
}

export interface PickingPlace {
  component: Component;
  stage: number;
  snap?: Snap;
}

export function pickedOn(project: Project, datasetId: string, place: PickingPlace): PickedOn {
  const { component, stage, snap = 'peak' } = place;
  return { component, stage, snap, signature: stageSignature(project, datasetId, stage) };
}

export function newHorizon(
  project: Project,
  datasetId: string,
  { name, picks = [], ...place }: PickingPlace & { name: string; picks?: Point[] },
): ProjectHorizon {
  const siblings = horizonsOf(project, datasetId);
  const colours = Array.from({ length: HORIZON_COLOURS }, (_, colour) => colour);
  return {
    id: newId(),
    name: unusedName(name, siblings),
    datasetId,
    picks,
    colour: colours.find((free) => siblings.every(({ colour }) => colour !== free)) ?? siblings.length % colours.length,
    visible: true,
    pickedOn: pickedOn(project, datasetId, place),
  };
}

/** The index of the layer whose delay the horizon gives, or -1. */
export function delayLayerIndex(project: Project, { id, datasetId }: ProjectHorizon): number {
  return layersOf(project, datasetId).findIndex(
    ({ delay }) => delay.kind === 'horizons' && (delay.fastId === id || delay.slowId === id),
  );
}

/** Where the picks belong: only picks made after stripping the layers above give a layer's own delay. */
export function properStage(project: Project, horizon: ProjectHorizon): number {
  const layerIndex = delayLayerIndex(project, horizon);
  if (layerIndex >= 0) return layerIndex;
  return Math.min(horizon.pickedOn.stage, layersOf(project, horizon.datasetId).length);
}

export function describeStage(stage: number): string {
  return stage === 0 ? 'before stripping' : `after layer ${stage}`;
}

/** Why the picks may no longer lie on their event, or null if nothing above them has changed. */
export function staleReason(project: Project, horizon: ProjectHorizon): string | null {
  if (horizon.picks.length === 0) return null;
  const { stage, signature } = horizon.pickedOn;
  const proper = properStage(project, horizon);
  if (proper !== stage) return `The picks were made ${describeStage(stage)}, but are needed ${describeStage(proper)}.`;
  if (signature === stageSignature(project, horizon.datasetId, stage)) return null;
  return `${stage === 0 ? 'The processing' : 'A layer above'} has changed since the picks were made.`;
}
