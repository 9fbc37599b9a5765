import { scaleLinear } from 'd3';
import type { Component } from '../../model/components.ts';
import type { Scale } from '../axes.ts';
import type { Box, Size } from '../drawing.ts';
import type { Viewport } from './viewport.ts';

export interface Panel {
  component: Component;
  box: Box;
}

export const PANEL_MARGIN = { left: 58, top: 4, right: 10, bottom: 38 };
export const HEADING_HEIGHT = 20;
export const PANEL_GAP = 8;
const SCALE_BAR_ROOM = 68;

/** One panel, or four in a square. All have the same size, in whole pixels. */
export function layOutPanels(size: Size, components: readonly Component[], hasScaleBar: boolean): Panel[] {
  const across = components.length > 1 ? 2 : 1;
  const { left, top, right, bottom } = PANEL_MARGIN;
  const room = size.width - left - right - (hasScaleBar ? SCALE_BAR_ROOM : 0);
  const width = Math.max(1, Math.floor((room - (across - 1) * PANEL_GAP) / across));
  const height = Math.max(1, Math.floor((size.height - top - bottom) / across) - HEADING_HEIGHT);
  return components.map((component, index) => {
    const x = left + (index % across) * (width + PANEL_GAP);
    const y = top + HEADING_HEIGHT + Math.floor(index / across) * (height + HEADING_HEIGHT);
    return { component, box: { x, y, width, height } };
  });
}

/** From columns and milliseconds to pixels. */
export function panelScales(box: Box, view: Viewport): { x: Scale; y: Scale } {
  return {
    x: scaleLinear([view.left, view.right], [box.x, box.x + box.width]),
    y: scaleLinear([view.topMs, view.bottomMs], [box.y, box.y + box.height]),
  };
}
