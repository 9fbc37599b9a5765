// What the panels look like, for the screen and for a figure alike.
import { wrapDegrees } from '../../src-core/model/angles.ts';
import type { Shape, Size } from '../../src-core/plot/drawing.ts';
import { profileOf } from '../../src-core/plot/panels/header-profile.ts';
import {
  headingShapes,
  panelAxisShapes,
  scaleBarShapes,
  type HeadingPart,
} from '../../src-core/plot/panels/panel-frame.ts';
import { layOutPanels, panelScales, type Panel } from '../../src-core/plot/panels/panel-layout.ts';
import { valueFor, type PanelMark } from '../../src-core/plot/panels/panel-marks.ts';
import { placeMark, type PlacedMark } from '../../src-core/plot/panels/panel-overlay.ts';
import { showsDensity, type PanelLook } from '../../src-core/plot/panels/panel-picture.ts';
import type { PlotTheme } from '../../src-core/plot/theme.ts';
import type { SectionBounds } from '../../src-core/plot/panels/viewport.ts';
import { view } from '../state/view.svelte.ts';
import { section, wordName, wordUnit } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';
import { viewer } from './viewer.svelte.ts';

export const formatDegrees = (degrees: number): string => `${+degrees.toFixed(1)}°`;

export const panelsIn = (size: Size): Panel[] => layOutPanels(size, shown.components, showsDensity(shown.style));

export function lookOf(theme: PlotTheme, pixelRatio: number): PanelLook {
  return { style: shown.style, map: viewer.map, clip: viewer.clip, angleDeg: shown.angleDeg, theme, pixelRatio };
}

export function axisShapes(panels: readonly Panel[], theme: PlotTheme): Shape[] {
  const { axisWord, extent, viewport } = section;
  const unit = wordUnit(axisWord);
  const label = wordName(axisWord) + (unit ? ` (${unit})` : '');
  const valueAt = section.valuesOf(axisWord) ?? ((column: number) => column + 1);
  return panelAxisShapes(panels, viewport, { label, valueAt, columnCount: extent.columnCount }, theme);
}

export function scaleShapes(panels: readonly Panel[], theme: PlotTheme): Shape[] {
  if (!showsDensity(shown.style)) return [];
  const label = viewer.hasAgc ? 'Amplitude after AGC' : 'Amplitude';
  return scaleBarShapes(panels, { map: viewer.map, range: [-viewer.clip, viewer.clip], label }, theme);
}

/** The direction of axis 1 or 2. It is not folded into half a circle, because it fixes a polarity. */
function describeAxis(digit: string): string {
  if (shown.angleDeg === 0) return digit === '1' ? 'x' : 'y';
  return formatDegrees(wrapDegrees(shown.angleDeg + (digit === '1' ? 0 : 90), 360));
}

function headingOf({ component }: Panel, theme: PlotTheme): HeadingPart[] {
  const side = {
    off: '',
    overlay: '',
    difference: 'After − before',
    before: 'Before',
    blink: shown.isBefore ? 'Before' : 'After',
  }[shown.compare];
  const sides = side ? [{ text: side, colour: theme.accent }] : [];
  const sense = shown.angleDeg === 0 ? '' : ' from x toward y';
  if (!section.isFourComponent) return [...sides, { text: view.dataset?.name ?? '' }];
  if (shown.compare === 'overlay') {
    const parts = [{ text: '11', colour: theme.fast }, { text: 'over' }, { text: '22', colour: theme.slow }];
    return [...parts, { text: `along ${describeAxis('1')} and ${describeAxis('2')}${sense}` }];
  }
  const axes = `source ${describeAxis(component[0])}, receiver ${describeAxis(component[1])}`;
  return [{ text: component, colour: theme.ink }, ...sides, { text: axes + sense }];
}

export function titleShapes(panels: readonly Panel[], theme: PlotTheme): Shape[] {
  return panels.flatMap((panel) => headingShapes(panel, headingOf(panel, theme), theme));
}

/** For each panel, its marks. Only the first panel of those that share a mark has its captions. */
export function placeMarks(panels: readonly Panel[], marks: readonly PanelMark[]): PlacedMark[][] {
  const { viewport, extent } = section;
  const placed = panels.map((): PlacedMark[] => []);
  for (const mark of marks) {
    const valueAt = section.valuesOf(mark.along);
    if (!valueAt) continue;
    const profile = profileOf((column) => valueFor(mark, valueAt(column)), viewport, extent.columnCount);
    let drawn = mark;
    panels.forEach(({ component, box }, index) => {
      if (mark.components && !mark.components.includes(component)) return;
      placed[index].push(placeMark(drawn, profile, box, viewport));
      drawn = { ...mark, label: undefined, shadeLabel: undefined };
    });
  }
  return placed;
}

export function windowShapes({ box }: Panel, { columns, startMs, endMs }: SectionBounds, theme: PlotTheme): Shape[] {
  const { x, y } = panelScales(box, section.viewport);
  const [left, right] = [x(Math.min(...columns) - 0.5), x(Math.max(...columns) + 0.5)];
  const outline = {
    x: left,
    y: y(Math.min(startMs, endMs)),
    width: right - left,
    height: Math.abs(y(endMs) - y(startMs)),
  };
  return [
    { kind: 'rect', ...outline, stroke: theme.background, strokeWidth: 3.5, opacity: 0.8 },
    { kind: 'rect', ...outline, stroke: theme.ink, strokeWidth: 1.5, dashed: true, role: 'window' },
  ];
}
