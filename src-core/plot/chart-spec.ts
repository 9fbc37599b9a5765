import type { ColourMapName } from './colour-maps.ts';
import type { PlotColour } from './theme.ts';

export type Pair = readonly [number, number];

export interface Axis {
  /** With its unit, and for an angle its reference. */
  label: string;
  /** By default, round numbers that hold all the marks. */
  domain?: Pair;
  /** Values grow downward or leftward, as depth and time do. */
  reversed?: boolean;
  includeZero?: boolean;
  ticks?: readonly number[];
}

interface Style {
  /** Puts the mark in the legend. */
  label?: string;
  colour?: PlotColour;
  opacity?: number;
}

/** A point that is not finite breaks the line. */
export interface LineMark extends Style {
  kind: 'line';
  points: readonly Pair[];
  dashed?: boolean;
  width?: number;
}

export interface PointsMark extends Style {
  kind: 'points';
  points: readonly Pair[];
  radius?: number;
  hollow?: boolean;
  /** Half the length of each point's error bar. */
  xErrors?: readonly number[];
  yErrors?: readonly number[];
}

/** An error band. A row that is not finite breaks it. */
export interface BandMark extends Style {
  kind: 'band';
  along: 'x' | 'y';
  rows: readonly (readonly [position: number, low: number, high: number])[];
}

/** A line right across the chart, at a value of `axis`. */
export interface RuleMark extends Style {
  kind: 'rule';
  axis: 'x' | 'y';
  at: number;
  dashed?: boolean;
  text?: string;
}

/** A shaded range of `axis`. */
export interface SpanMark extends Style {
  kind: 'span';
  axis: 'x' | 'y';
  from: number;
  to: number;
  text?: string;
}

export interface NoteMark extends Style {
  kind: 'note';
  at: Pair;
  text: string;
}

/** Values row by row. `x` and `y` give the centres of the first and last column and row. */
export interface Grid {
  values: ArrayLike<number>;
  columns: number;
  rows: number;
  x: Pair;
  y: Pair;
}

/** Cells that are not finite stay empty. */
export interface RasterMark extends Style, Grid {
  kind: 'raster';
  map: ColourMapName;
  range?: Pair;
  /** Adds a colour bar. */
  barLabel?: string;
  /** From 0 to 1 for each cell: fades those that deserve little trust. */
  weights?: ArrayLike<number>;
  smooth?: boolean;
}

export interface ContourMark extends Style, Grid {
  kind: 'contour';
  level: number;
  width?: number;
}

export type Mark = LineMark | PointsMark | BandMark | RuleMark | SpanMark | NoteMark | RasterMark | ContourMark;

export interface ChartSpec {
  title?: string;
  x: Axis;
  y: Axis;
  /** Drawn in order. */
  marks: readonly Mark[];
  /** One unit is as long on both axes, as a hodogram needs. */
  equalScales?: boolean;
}
