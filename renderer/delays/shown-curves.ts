import { layerCurves, toSeries, type LayerCurve } from '../../src-core/model/project/delay-curves.ts';
import type { Dataset, QcPlot } from '../../src-core/model/project/project.ts';
import type { QcSeries } from '../../src-core/model/qc-series.ts';
import { project } from '../state/project.svelte.ts';

export interface ShownCurves {
  layers: LayerCurve[];
  overlays: QcPlot[];
  /** Both kinds, under the names that the legend shows. */
  all: QcSeries[];
}

export function shownCurves(dataset: Dataset): ShownCurves {
  const layers = layerCurves(project.data, dataset);
  const overlays = project.data.qcPlots.filter(
    ({ datasetId, visible, series }) => datasetId === dataset.id && visible && series.points.length > 0,
  );
  const all = [...layers.map(toSeries), ...overlays.map(({ name, series }) => ({ ...series, name }))];
  return { layers, overlays, all };
}
