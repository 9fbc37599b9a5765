import { describeStage } from '../../src-core/model/project/horizons.ts';
import { createRaster, shortenToFit, type Drawing, type Shape } from '../../src-core/plot/drawing.ts';
import { overlayShapes } from '../../src-core/plot/panels/panel-overlay.ts';
import { PANEL_MARGIN } from '../../src-core/plot/panels/panel-layout.ts';
import { PanelPicture } from '../../src-core/plot/panels/panel-picture.ts';
import { PLOT_THEMES } from '../../src-core/plot/theme.ts';
import { cellsInView } from '../../src-core/plot/panels/tiling.ts';
import { drawingToPng } from '../charts/drawing-to-png.ts';
import { host } from '../host/host.ts';
import { toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { currentMarks } from './marks.svelte.ts';
import { pictures } from './pictures.svelte.ts';
import { axisShapes, formatDegrees, lookOf, panelsIn, placeMarks, scaleShapes, titleShapes } from './scene.ts';
import { describeValue, section } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';
import { loadGrid, type TileSource } from './tile-loader.svelte.ts';
import { viewer } from './viewer.svelte.ts';

// A figure goes into reports, so neither the size of the window nor its theme has a say.
const SIZE = { width: 1200, height: 800 };
const SCALE = 2;
const THEME = PLOT_THEMES.light;
const CAPTION_HEIGHT = 50;

function captionShapes(): Shape[] {
  const { gatherValue } = section;
  const facts = [
    describeStage(shown.stage).replace(/^./, (letter) => letter.toUpperCase()),
    viewer.gatherKey !== null && gatherValue !== undefined && `gather ${describeValue(viewer.gatherKey, gatherValue)}`,
    shown.angleDeg !== 0 && `axes turned ${formatDegrees(shown.angleDeg)} from x toward y`,
    shown.trialDelayMs !== 0 && !shown.isBefore && `trial delay ${shown.trialDelayMs} ms ${section.travel}`,
    viewer.hasAgc && `shared AGC over ${viewer.agcMs} ms`,
    `clip ${viewer.clip}`,
  ];
  const x = PANEL_MARGIN.left;
  const name = shortenToFit(view.dataset?.name ?? '', SIZE.width - 2 * x, 15);
  return [
    { kind: 'text', x, y: 18, text: name, fill: THEME.ink, size: 15, bold: true },
    { kind: 'text', x, y: 37, text: facts.filter(Boolean).join('  ·  '), fill: THEME.mutedInk, size: 12 },
  ];
}

async function drawFigure(source: TileSource): Promise<Drawing> {
  const panels = panelsIn({ ...SIZE, height: SIZE.height - CAPTION_HEIGHT });
  const [{ viewport }, look, caption] = [section, lookOf(THEME, SCALE), captionShapes()];
  const overlays = placeMarks(
    panels,
    currentMarks().map((mark) => ({ ...mark, markers: false })),
  );
  const labels: Shape[] = [
    ...panels.map(({ box }, index): Shape => ({
      kind: 'clip',
      box,
      shapes: overlayShapes(overlays[index], box, THEME),
    })),
    ...[axisShapes, scaleShapes, titleShapes].flatMap((shapesOf) => shapesOf(panels, THEME)),
  ];

  const pixels = { width: SCALE * panels[0].box.width, height: SCALE * panels[0].box.height };
  const grid = await loadGrid({
    source,
    block: cellsInView(viewport, pixels, source.extent),
    refines: pictures.refines,
  });
  const picture = new PanelPicture();
  const rasters = panels.map(({ component, box }): Shape => {
    const raster = createRaster(pixels.width, pixels.height);
    picture.paint(raster, component, grid, viewport, look);
    return { kind: 'raster', raster, ...box };
  });
  const shapes: Shape[] = [...caption, { kind: 'shift', x: 0, y: CAPTION_HEIGHT, shapes: [...rasters, ...labels] }];
  return { ...SIZE, background: THEME.background, shapes };
}

/** Saves what is in view as a labelled PNG. */
export async function exportFigure(): Promise<void> {
  if (!pictures.source) return;
  const png = await drawingToPng(await drawFigure(pictures.source), SCALE);
  const filters = [{ name: 'PNG image', extensions: ['png'] }];
  const path = await host.saveFile({ title: 'Export figure', defaultName: 'panels.png', filters }, png);
  if (path !== null) toast(`Saved ${path}.`, { tone: 'success' });
}
