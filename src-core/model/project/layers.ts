import { interpolate } from '../curve.ts';
import { lastSampleMs, positionRange } from './datasets.ts';
import { newId, unusedName } from './entry.ts';
import { horizonIdsOf } from './steps.ts';
import { findEntry, horizonsOf, layersOf, type Dataset, type Project, type ProjectLayer } from './project.ts';

export type LayerFields = Pick<ProjectLayer, 'bottom' | 'angle' | 'delay'> & Partial<ProjectLayer>;

/** A layer below all that the dataset has. */
export function newLayer(project: Project, datasetId: string, fields: LayerFields): ProjectLayer {
  const above = layersOf(project, datasetId);
  return {
    id: newId(),
    name: unusedName(`Layer ${above.length + 1}`, above),
    datasetId,
    order: (above.at(-1)?.order ?? 0) + 1,
    slowComponent: '22',
    ...fields,
  };
}

/** In ms, or in metres for a depth. A horizon is read at the middle of its picks; null if it has none. */
export function typicalBottom(project: Project, { bottom }: ProjectLayer): number | null {
  if (bottom.kind !== 'horizon') return bottom.kind === 'time' ? bottom.timeMs : bottom.depthM;
  const picks = findEntry(project, 'horizons', bottom.horizonId)?.picks ?? [];
  return picks.length > 0 ? interpolate(picks, (picks[0][0] + picks[picks.length - 1][0]) / 2) : null;
}

/** A time or depth below the deepest layer: `wanted` if that is one, else halfway to the end of the data. */
function nextBottom(project: Project, dataset: Dataset, wanted: number | undefined): number {
  const { summary, mode } = dataset;
  const [start, end] = mode === 'vsp' ? positionRange(dataset) : [summary.startMs, lastSampleMs(summary)];
  const deepest = layersOf(project, dataset.id).at(-1);
  const top = (deepest && typicalBottom(project, deepest)) ?? start;
  return Math.round(wanted !== undefined && wanted > top ? wanted : Math.max(top + 1, (top + end) / 2));
}

export interface LayerTrial {
  angleDeg: number;
  delayMs: number;
  /** A time in ms or, in a VSP, a depth in metres. */
  bottom?: number;
}

/** The next layer down. Horizons picked for it on 11 and on 22 give its delay; otherwise the trial does. */
export function proposeLayer(project: Project, dataset: Dataset, trial: LayerTrial): ProjectLayer {
  const layers = layersOf(project, dataset.id);
  const used = new Set(layers.flatMap(horizonIdsOf));
  const free = horizonsOf(project, dataset.id).filter(
    ({ id, picks, pickedOn }) => !used.has(id) && picks.length > 0 && pickedOn.stage === layers.length,
  );
  const [fast, slow] = ['11', '22'].map((component) => free.find(({ pickedOn }) => pickedOn.component === component));
  const level = nextBottom(project, dataset, trial.bottom);
  const timeBottom: ProjectLayer['bottom'] = fast
    ? { kind: 'horizon', horizonId: fast.id }
    : { kind: 'time', timeMs: level };
  return newLayer(project, dataset.id, {
    bottom: dataset.mode === 'vsp' ? { kind: 'depth', depthM: level } : timeBottom,
    angle: { kind: 'constant', angleDeg: trial.angleDeg },
    delay:
      fast && slow
        ? { kind: 'horizons', fastId: fast.id, slowId: slow.id }
        : { kind: 'constant', delayMs: trial.delayMs },
  });
}
