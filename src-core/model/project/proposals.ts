import { toLayers, type AnalysisOptions, type AnalysisResult } from '../analysis/analysis.ts';
import { interpolate, type Horizon, type Point } from '../curve.ts';
import type { Layer } from '../layers.ts';
import type { ProjectAnalysis } from './analysis.ts';
import { applyEdits, put, remove, type Edit } from './edits.ts';
import { newId } from './entry.ts';
import { newHorizon } from './horizons.ts';
import { newLayer } from './layers.ts';
import { resolveLayer } from './steps.ts';
import { findEntry, layersOf, type Dataset, type Project, type ProjectLayer } from './project.ts';

/** A proposed horizon keeps only the picks that it needs to stay this close to the event, so that it can be edited. */
const PICK_TOLERANCE_MS = 1;

export function analysisOf(project: Project, datasetId: string): ProjectAnalysis | undefined {
  return project.analyses.find((analysis) => analysis.datasetId === datasetId);
}

/** Douglas and Peucker's thinning, by time. */
export function thinPicks(picks: readonly Point[], toleranceMs = PICK_TOLERANCE_MS): Point[] {
  const kept = new Set([0, picks.length - 1]);
  for (const pending = [[0, picks.length - 1]]; pending.length > 0;) {
    const [first, last] = pending.pop() ?? [];
    let [worst, worstMs] = [-1, toleranceMs];
    for (let at = first + 1; at < last; at++) {
      const missMs = Math.abs(picks[at][1] - interpolate([picks[first], picks[last]], picks[at][0]));
      if (missMs > worstMs) [worst, worstMs] = [at, missMs];
    }
    if (worst < 0) continue;
    kept.add(worst);
    pending.push([first, worst], [worst, last]);
  }
  return picks.filter((_, at) => kept.has(at));
}

/** The boundaries of the layer table, as an analysis takes them. A VSP's last layer always ends at the deepest level. */
export function boundariesOf(project: Project, dataset: Dataset): Pick<AnalysisOptions, 'bottomsM' | 'horizons'> {
  const layers = layersOf(project, dataset.id);
  if (dataset.mode === 'vsp') {
    const deepestM = Math.max(...(dataset.summary.depthRangeM ?? [Infinity]));
    return {
      bottomsM: layers.flatMap(({ bottom }) =>
        bottom.kind === 'depth' && bottom.depthM < deepestM ? [bottom.depthM] : [],
      ),
    };
  }
  const horizons = layers.flatMap((layer): Horizon[] => {
    // A layer can be measured before its delay has been picked.
    const { bottom } = resolveLayer(project, { ...layer, delay: { kind: 'constant', delayMs: 0 } });
    if (bottom.kind === 'time') return [{ name: layer.name, picks: [[0, bottom.timeMs]] }];
    return bottom.kind === 'horizon' ? [bottom.horizon] : [];
  });
  return { horizons };
}

/** Replaces the measured delays that the delay plot draws over the picked ones. */
function measuredDelayEdits(project: Project, datasetId: string, { mode, layers }: AnalysisResult): Edit[] {
  const earlier = project.qcPlots.filter((plot) => plot.datasetId === datasetId && plot.origin === 'measured');
  const plots = layers.flatMap((layer, index) => {
    const name = `Layer ${index + 1}, measured`;
    const rows =
      layer.byCdp?.map((at) => ({ position: at.cdp, ...at })) ??
      layer.byLevel?.map((at) => ({ position: at.depthM, ...at }));
    if (!layer.resolved || !rows) return [];
    const points = rows.map(({ position, delayMs }): Point => [position, delayMs]);
    const way =
      mode === 'vsp'
        ? ({ along: 'depth', travel: 'one-way' } as const)
        : ({ along: 'cdp', travel: 'two-way' } as const);
    const errorsMs = rows.map(({ delayErrorMs }) => delayErrorMs);
    const series = { kind: 'delay', name, points, ...way } as const;
    return put('qcPlots', {
      id: newId(),
      name,
      datasetId,
      runId: null,
      origin: 'measured',
      series,
      errorsMs,
      visible: true,
    });
  });
  return [...earlier.map(({ id }) => remove('qcPlots', id)), ...plots];
}

export type Finding = Pick<ProjectAnalysis, 'steps' | 'options' | 'result'>;

function toEntry(project: Project, datasetId: string, finding: Finding): ProjectAnalysis {
  const first = {
    id: newId(),
    name: 'Analysis',
    datasetId,
    declined: [],
    bottomHorizonIds: [],
    arrivalsHorizonId: null,
  };
  return { ...(analysisOf(project, datasetId) ?? first), ...finding };
}

/** Keeps a result and its measured delays, and leaves the layer table alone. */
export function recordAnalysis(project: Project, datasetId: string, finding: Finding): Edit[] {
  return [
    put('analyses', toEntry(project, datasetId, finding)),
    ...measuredDelayEdits(project, datasetId, finding.result),
  ];
}

function valuesOf({ angle, delay }: Layer): Pick<ProjectLayer, 'angle' | 'delay' | 'slowComponent'> {
  if (delay.kind === 'horizons') throw new RangeError('an analysis gives its delays as numbers');
  return { angle, delay, slowComponent: '22' };
}

/** As `recordAnalysis`, and the layers that were found take the place of those in the table. */
export function proposeLayers(project: Project, datasetId: string, finding: Finding): Edit[] {
  const entry = toEntry(project, datasetId, finding);
  const edits = [
    ...layersOf(project, datasetId).map(({ id }) => remove('layers', id)),
    ...entry.bottomHorizonIds.map((id) => remove('horizons', id)),
  ];
  const bottomHorizonIds: string[] = [];
  toLayers(finding.result).forEach((layer, stage) => {
    const soFar = applyEdits(project, edits);
    const add = (bottom: ProjectLayer['bottom']) =>
      edits.push(put('layers', newLayer(soFar, datasetId, { ...valuesOf(layer), bottom })));
    if (layer.bottom.kind !== 'horizon') return void add(layer.bottom);
    const { name, picks } = layer.bottom.horizon;
    const horizon = newHorizon(soFar, datasetId, {
      name,
      picks: thinPicks(picks),
      component: '11',
      stage,
      snap: 'none',
    });
    bottomHorizonIds.push(horizon.id);
    edits.push(put('horizons', horizon));
    add({ kind: 'horizon', horizonId: horizon.id });
  });
  return [
    ...edits,
    put('analyses', { ...entry, bottomHorizonIds }),
    ...measuredDelayEdits(project, datasetId, finding.result),
  ];
}

/** Gives the table's layers their measured angles and delays, and keeps their names and bottoms. */
export function adoptMeasurements(project: Project, { datasetId, result }: ProjectAnalysis): Edit[] {
  const existing = layersOf(project, datasetId);
  return toLayers(result).map((layer, index) => {
    const own = existing.at(index);
    if (own) return put('layers', { ...own, ...valuesOf(layer) });
    const bottom = result.layers[index].bottom;
    const place =
      result.mode === 'vsp'
        ? ({ kind: 'depth', depthM: bottom } as const)
        : ({ kind: 'time', timeMs: bottom } as const);
    return put('layers', newLayer(project, datasetId, { ...valuesOf(layer), bottom: place }));
  });
}

/** The user's picks of a VSP's direct wave, if there are any. */
export function arrivalsHorizonOf(project: Project, datasetId: string) {
  return findEntry(project, 'horizons', analysisOf(project, datasetId)?.arrivalsHorizonId ?? null);
}
