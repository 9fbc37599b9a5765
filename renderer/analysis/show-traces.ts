import type { AnalysisResult } from '../../src-core/model/analysis/analysis.ts';
import { interpolate, type Point } from '../../src-core/model/curve.ts';
import { view, type SectionPoint } from '../state/view.svelte.ts';

/** Opens the panels on a point, at the stage that is in view. */
export function showTraces(point: SectionPoint): void {
  view.mainView = 'panels';
  view.focusOn(point);
}

/** Opens the panels where a layer was measured at a CDP or depth: after the layers above it, turned to its angle. */
export function showMeasurement(result: AnalysisResult, layerIndex: number, position: number): void {
  const picks = result.firstArrivals ?? result.layers[layerIndex].byCdp?.map((at): Point => [at.cdp, at.bottomMs]);
  const inTable = view.layers.at(layerIndex);
  if (inTable) view.selectLayer(inTable);
  showTraces({ position, timeMs: picks?.length ? interpolate(picks, position) : undefined });
}
