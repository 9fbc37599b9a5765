import type { Component } from '../model/components.ts';
import type { Point } from '../model/curve.ts';
import type { PlotColour } from './theme.ts';

interface MarkStyle {
  /** `cdp`, `depth` (metres), `trace` (counted from 1) or any header word. */
  along: string;
  colour?: PlotColour;
  label?: string;
  dashed?: boolean;
  /** By default, every panel. */
  components?: readonly Component[];
}

/** A time for each trace, interpolated from `[value of along, time in ms]` in rising order. */
export interface CurveMark extends MarkStyle {
  kind: 'curve';
  points: readonly Readonly<Point>[];
  /** So that the labels of two close curves do not collide. */
  labelBelow?: boolean;
  markers?: boolean;
  /** The index of the marker to emphasise. */
  selected?: number;
  /** Holds the end values beyond the points, dashed. */
  extend?: boolean;
  shade?: 'above' | 'below';
  /** Says what the shading means. */
  shadeLabel?: string;
  /** Drags a marker; or, on a curve that has none, the whole line, as its nearest point. */
  ondrag?: (index: number, to: Point, done: boolean) => void;
}

/** An upright line at one station. */
export interface StationMark extends MarkStyle {
  kind: 'station';
  value: number;
  shade?: 'before' | 'after';
  shadeLabel?: string;
  ondrag?: (value: number, done: boolean) => void;
}

/** Something drawn over the traces, in the data's own units. */
export type PanelMark = CurveMark | StationMark;
