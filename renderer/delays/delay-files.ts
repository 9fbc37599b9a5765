import { alongOf } from '../../src-core/model/project/datasets.ts';
import { put } from '../../src-core/model/project/edits.ts';
import { MAX_NAME_LENGTH, newId } from '../../src-core/model/project/entry.ts';
import type { Dataset } from '../../src-core/model/project/project.ts';
import { buildChart } from '../../src-core/plot/chart.ts';
import { delayChart } from '../../src-core/plot/delay-chart.ts';
import { toSvg } from '../../src-core/plot/svg.ts';
import { PLOT_THEMES } from '../../src-core/plot/theme.ts';
import { drawingToPng } from '../charts/drawing-to-png.ts';
import { saveAs } from '../export/save-as.ts';
import { host } from '../host/host.ts';
import { project } from '../state/project.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { fileNameOf, toFileName } from '../ui/path-text.ts';
import { shownCurves } from './shown-curves.ts';

const FIGURE_SIZE = { width: 960, height: 440 };
const SUFFIXES = { svg: '_delay.svg', png: '_delay.png', csv: '_delay.csv', xgraph: '_Xgraph' };
export type DelayFormat = keyof typeof SUFFIXES;

async function contentAs(format: DelayFormat, dataset: Dataset): Promise<string | Uint8Array> {
  const { layers, overlays, all } = shownCurves(dataset);
  if (format === 'csv' || format === 'xgraph') {
    return host.call('delays:format', { series: all, format, input: dataset.input, depthWord: dataset.depthWord });
  }
  // Figures go into reports, so they are light whatever the window's theme.
  const spec = { ...delayChart(dataset, layers, overlays), title: dataset.name };
  const { drawing } = buildChart(spec, FIGURE_SIZE, PLOT_THEMES.light);
  return format === 'svg' ? toSvg(drawing) : drawingToPng(drawing);
}

export async function exportDelays(dataset: Dataset, format: DelayFormat): Promise<void> {
  await saveAs('Export the delay plot', toFileName(dataset.name) + SUFFIXES[format], await contentAs(format, dataset));
}

export async function addDelayGraph(dataset: Dataset, path: string): Promise<void> {
  const sets = await host.call('delays:readGraph', { path });
  const travel = dataset.mode === 'vsp' ? 'one-way' : 'two-way';
  const edits = sets.map(({ name: title, points }, index) => {
    const name = `${fileNameOf(path)}${sets.length > 1 ? `: ${title ?? index + 1}` : ''}`.slice(0, MAX_NAME_LENGTH);
    const series = { kind: 'delay', name, along: alongOf(dataset), travel, points } as const;
    const plot = { id: newId(), name, datasetId: dataset.id, runId: null, series, visible: true };
    return put('qcPlots', { ...plot, origin: 'file' });
  });
  project.edit(`Open ${fileNameOf(path)}`, ...edits);
  view.showInDock('delays');
}

export async function openDelayGraph(dataset: Dataset): Promise<void> {
  const path = (await host.chooseFiles({ title: 'Open a delay graph (_Xgraph)' })).at(0);
  if (path !== undefined) await addDelayGraph(dataset, path);
}
