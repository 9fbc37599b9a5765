import { diagnoseWindow } from '../../src-core/analysis/split/diagnose.ts';
import { toErrorRecord } from '../../src-core/model/errors.ts';
import { chosenEstimate, type SplitMeasurement } from '../../src-core/model/split/entries.ts';
import type { Drawing, Size } from '../../src-core/plot/drawing.ts';
import { roseDiagram } from '../../src-core/plot/split/rose.ts';
import { splitFigure } from '../../src-core/plot/split/split-figure.ts';
import { toSvg } from '../../src-core/plot/svg.ts';
import { PLOT_THEMES, type PlotTheme } from '../../src-core/plot/theme.ts';
import { drawingToPng } from '../charts/drawing-to-png.ts';
import { saveAs } from '../export/save-as.ts';
import { host } from '../host/host.ts';
import { attempt, toast } from '../state/toasts.svelte.ts';
import { fileNameOf, toFileName } from '../ui/path-text.ts';
import { bench } from './bench.svelte.ts';
import { namedMeasurements } from './measurements.ts';

export type FigureFormat = 'svg' | 'png';

const EXPORTED_ROSE: Size = { width: 420, height: 440 };

async function saveDrawing(title: string, stem: string, drawing: Drawing, format: FigureFormat): Promise<void> {
  await saveAs(title, `${stem}.${format}`, format === 'svg' ? toSvg(drawing) : await drawingToPng(drawing));
}

/** On white, for print, and of the best fit even while a trial is shown. */
export async function exportFigure(format: FigureFormat): Promise<void> {
  const { entry, record, settings, method, analysis, estimate, scan = null } = bench;
  if (!entry || !record || !settings || !analysis || !estimate) return;
  const diagnosis = diagnoseWindow(record, settings, estimate);
  const figure = { record: { ...record, name: entry.name }, settings, method, analysis, diagnosis, scan };
  await saveDrawing(
    'Export the diagnostic figure',
    toFileName(entry.name),
    splitFigure(figure, PLOT_THEMES.light),
    format,
  );
}

export const acceptedMeasurements = (): SplitMeasurement[] =>
  namedMeasurements().filter(({ status }) => status === 'accepted');

export function roseOfAccepted(size: Size, theme: PlotTheme): Drawing {
  const accepted = acceptedMeasurements();
  const fastDeg = accepted.filter(({ result }) => !result.isNull).map((split) => chosenEstimate(split).azimuthDeg);
  const nullsDeg = accepted.filter(({ result }) => result.isNull).map(({ result }) => result.sourcePolarisationDeg);
  return roseDiagram(fastDeg, nullsDeg, size, theme);
}

export const exportRose = (format: FigureFormat): Promise<void> =>
  saveDrawing('Export the rose diagram', 'rose', roseOfAccepted(EXPORTED_ROSE, PLOT_THEMES.light), format);

export async function exportAccepted(): Promise<void> {
  const table = await host.call('split:formatResults', acceptedMeasurements());
  await saveAs('Export the accepted measurements', 'splitting.csv', table);
}

/** SAC output is two files whose names the dialog has not seen, so replacing them needs its own consent. */
export async function exportCorrected(): Promise<void> {
  const { entry, source, estimate } = bench;
  if (!entry || !source || !estimate) return;
  const extension = /\.(su|se?gy)$/i.exec(source.files[0])?.[0] ?? '';
  const defaultName = `${toFileName(entry.name)}_corrected${extension}`;
  const output = await host.chooseSavePath({ title: 'Export the corrected components', defaultName });
  if (output === null) return;
  const splitting = { azimuthDeg: estimate.azimuthDeg, delayS: estimate.delayS };
  const write = async (force: boolean) => {
    const files = await host.call('split:writeCorrected', { source, splitting, output, force });
    toast(`Saved ${files.map(fileNameOf).join(' and ')}.`, { tone: 'success' });
  };
  try {
    await write(false);
  } catch (error) {
    const { code, place } = toErrorRecord(error);
    if (code !== 'output-exists') throw error;
    if (place.file === output) return write(true);
    const action = { label: 'Replace', run: () => attempt(() => write(true)) };
    toast(`${place.file ?? output} already exists.`, { tone: 'danger', action });
  }
}
