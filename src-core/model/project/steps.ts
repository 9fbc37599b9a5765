import type { Horizon } from '../curve.ts';
import { ShearstripError } from '../errors.ts';
import { delayMsAt, type Layer } from '../layers.ts';
import { findEntry, layersOf, type Dataset, type Project, type ProjectLayer } from './project.ts';
import type { Step } from '../recipe.ts';

export interface StageOptions {
  /** How many layers to strip, from the top. */
  stage: number;
  /** Gives each layer its own stretch of the trace, joined by a fade. Without it, whole traces are shifted. */
  splice?: { taperMs: number; marginMs: number };
  /** By default the data return to the input's axes. A number is an angle from them, in degrees. */
  frame?: 'input' | 'last-layer' | number;
  /** Whether each trace records its advance in the dataset's static word. */
  writesStatic?: boolean;
  /** In place of the dataset's own flow, for previews. */
  flow?: readonly Step[];
}

export function horizonIdsOf({ bottom, delay }: ProjectLayer): string[] {
  return [
    ...(bottom.kind === 'horizon' ? [bottom.horizonId] : []),
    ...(delay.kind === 'horizons' ? [delay.fastId, delay.slowId] : []),
  ];
}

/** Why the layer cannot be stripped yet, or null if it can. */
export function layerProblem(project: Project, layer: ProjectLayer): string | null {
  const isVsp = findEntry(project, 'datasets', layer.datasetId)?.mode === 'vsp';
  if (isVsp !== (layer.bottom.kind === 'depth'))
    return `Its bottom must be ${isVsp ? 'a depth' : 'a time or a horizon'}.`;
  for (const id of horizonIdsOf(layer)) {
    const horizon = findEntry(project, 'horizons', id);
    if (!horizon) return 'One of its horizons has been removed.';
    if (horizon.picks.length === 0) return `The horizon "${horizon.name}" has no picks.`;
  }
  return null;
}

/** The layer with its picks embedded, as a recipe holds it. */
export function resolveLayer(project: Project, layer: ProjectLayer): Layer {
  const horizon = (id: string): Horizon => {
    const found = findEntry(project, 'horizons', id);
    if (found && found.picks.length > 0) return { name: found.name, picks: found.picks };
    throw new ShearstripError(
      'layer-incomplete',
      `The layer "${layer.name}" cannot be stripped. ${layerProblem(project, layer) ?? ''}`,
      'Pick the horizon, or choose another in the layer table.',
    );
  };
  const { name, bottom, angle, delay, slowComponent } = layer;
  const resolved: Layer = {
    name,
    bottom: bottom.kind === 'horizon' ? { kind: 'horizon', horizon: horizon(bottom.horizonId) } : bottom,
    angle,
    delay:
      delay.kind === 'horizons'
        ? { kind: 'horizons', fast: horizon(delay.fastId), slow: horizon(delay.slowId) }
        : delay,
    slowComponent,
  };
  if (bottom.kind !== 'depth' || delay.kind !== 'horizons') return resolved;
  // A VSP's horizons run down the well, and their separation at the bottom is what the layer has added.
  return { ...resolved, delay: { kind: 'constant', delayMs: delayMsAt(resolved.delay, () => bottom.depthM) } };
}

/** How many layers can be stripped before one is incomplete. */
export function deepestStage(project: Project, datasetId: string): number {
  const layers = layersOf(project, datasetId);
  const incomplete = layers.findIndex((layer) => layerProblem(project, layer) !== null);
  return incomplete < 0 ? layers.length : incomplete;
}

function layersStep(dataset: Dataset, layers: Layer[], options: StageOptions): Step {
  const { splice, frame, writesStatic } = options;
  return {
    operator: 'layers',
    parameters: {
      mode: dataset.mode,
      layers,
      frame: frame === 'last-layer' ? frame : 'input',
      ...(splice && { splice: true, ...splice }),
      ...(dataset.mode === 'vsp' && { vspSide: dataset.vspSide, depthWord: dataset.depthWord }),
      ...(writesStatic && dataset.staticWord !== null && { staticWord: dataset.staticWord }),
    },
  };
}

/** The steps that give a dataset after some of its layers. The view and the export both use it, so they agree. */
export function stepsFor(project: Project, datasetId: string, options: StageOptions): Step[] {
  const dataset = findEntry(project, 'datasets', datasetId);
  if (!dataset) throw new ShearstripError('no-dataset', 'The dataset is no longer in the project.', 'Open it again.');
  const layers = layersOf(project, datasetId)
    .slice(0, options.stage)
    .map((layer) => resolveLayer(project, layer));
  const kill = { operator: 'kill', parameters: { stations: dataset.killed.map((station) => station + 1) } };
  return [
    ...(dataset.killed.length > 0 ? [kill] : []),
    ...dataset.corrections,
    ...(options.flow ?? dataset.flow),
    ...(layers.length > 0 ? [layersStep(dataset, layers, options)] : []),
    ...(typeof options.frame === 'number' ? [{ operator: 'rotate', parameters: { angleDeg: options.frame } }] : []),
  ];
}
