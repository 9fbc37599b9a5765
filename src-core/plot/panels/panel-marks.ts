import type { Component } from '../../model/components.ts';
import type { Point } from '../../model/curve.ts';
import type { PlotColour } from '../theme.ts';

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
  /** Drawn pale, as something that belongs to other data than those in view. */
  faint?: boolean;
  /** Goes by the size of the word, so that it lies on both sides of a split spread. */
  absolute?: boolean;
  /** Holds the end values beyond the points, dashed. */
  extend?: boolean;
  shade?: 'above' | 'below';
  /** Says what the shading means. */
  shadeLabel?: string;
  /** Drags a marker; or, on a curve that has none, the whole line, as its nearest point. */
  ondrag?: (index: number, to: Point, done: boolean) => void;
  /** A click on a marker, or on a curve that has none. */
  onselect?: (index: number) => void;
  /** A right click on a marker. */
  onremove?: (index: number) => void;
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

/** A station's header value as the mark takes it. */
export const valueFor = (mark: PanelMark, value: number): number =>
  mark.kind === 'curve' && mark.absolute ? Math.abs(value) : value;
