import { rotationWeights, type AmplitudeGrid } from '../../model/amplitude-grid.ts';
import { toRadians } from '../../model/angles.ts';
import { COMPONENTS, type Component } from '../../model/components.ts';
import { colourTable, toPixel, type ColourMapName } from '../colour-maps.ts';
import type { Raster, Size } from '../drawing.ts';
import { paintDensity, paintWiggles } from './rasterise.ts';
import { resampleColumns, resampleRows } from './resample.ts';
import { PLOT_THEMES, type PlotTheme } from '../theme.ts';
import type { Viewport } from './viewport.ts';

/** `overlay` draws 11 over 22, whichever component is asked for. */
export type TraceStyle = 'density' | 'wiggle' | 'both' | 'overlay';

export interface PanelLook {
  style: TraceStyle;
  map: ColourMapName;
  clip: number;
  angleDeg: number;
  theme: PlotTheme;
  /** Pixels of the raster to each CSS pixel. */
  pixelRatio: number;
}

const NARROWEST_WIGGLE_PX = { density: 0, wiggle: 5, both: 8, overlay: 10 };

/** How many columns of a grid there are to each wiggle. */
export function wiggleStride(style: TraceStyle, columnStep: number, view: Viewport, cssWidth: number): number {
  const cellWidth = (columnStep * cssWidth) / (view.right - view.left);
  return Math.max(1, Math.ceil(NARROWEST_WIGGLE_PX[style] / cellWidth - 1e-6));
}

export const showsDensity = (style: TraceStyle): boolean => style === 'density' || style === 'both';

/** Variable density has the same pale ground in either theme, so what is drawn over it keeps the light theme's colours. */
export const themeOverPicture = (style: TraceStyle, theme: PlotTheme): PlotTheme =>
  showsDensity(style) ? PLOT_THEMES.light : theme;

/** A grid brought to the size of a panel once, after which each change of angle, clip or colour is one cheap pass. */
export class PanelPicture {
  private rows?: AmplitudeGrid;
  private cells?: AmplitudeGrid;
  private spareCells?: Float32Array;
  private shown?: { grid: AmplitudeGrid; view: Viewport } & Size;

  paint(raster: Raster, component: Component, grid: AmplitudeGrid, view: Viewport, look: PanelLook): void {
    const { style, theme, pixelRatio } = look;
    const rows = this.rowsFor(grid, view, raster);
    const project = (name: Component) => ({
      weights: rotationWeights(COMPONENTS.indexOf(name), toRadians(look.angleDeg)),
      clip: look.clip,
    });
    const stride = wiggleStride(style, grid.columnStep, view, raster.width / pixelRatio);
    const wiggle = (name: Component, colour: string, fillOpacity: number, width: number) => {
      const pen = { colour: toPixel(colour), fillOpacity, lineWidth: width * pixelRatio, stride };
      paintWiggles(raster, rows, view, project(name), pen);
    };

    if (showsDensity(style)) {
      this.cells ??= resampleColumns(rows, view, raster.width, this.spareCells);
      paintDensity(raster, this.cells, project(component), colourTable(look.map));
    } else raster.pixels.fill(toPixel(theme.background));

    if (style === 'wiggle') wiggle(component, theme.ink, 0.85, 0.7);
    if (style === 'both') wiggle(component, PLOT_THEMES.light.ink, 0, 0.6);
    if (style === 'overlay') {
      wiggle('22', theme.slow, 0.35, 1);
      wiggle('11', theme.fast, 0, 1.2);
    }
  }

  private rowsFor(grid: AmplitudeGrid, view: Viewport, { width, height }: Size): AmplitudeGrid {
    const { shown, rows } = this;
    if (rows && shown?.grid === grid && shown.view === view && shown.width === width && shown.height === height) {
      return rows;
    }
    this.shown = { grid, view, width, height };
    this.spareCells = this.cells?.values ?? this.spareCells;
    this.cells = undefined;
    return (this.rows = resampleRows(grid, view, height, rows?.values));
  }
}
