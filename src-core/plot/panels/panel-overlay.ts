import { interpolate } from '../../model/curve.ts';
import type { Pair } from '../chart-spec.ts';
import { crisp, polyline, segment, shortenToFit, textWidth, type Box, type Paint, type Shape } from '../drawing.ts';
import { locateValues, type Profile } from './header-profile.ts';
import { panelScales } from './panel-layout.ts';
import type { CurveMark, PanelMark, StationMark } from './panel-marks.ts';
import { resolveColour, type PlotTheme } from '../theme.ts';
import type { Viewport } from './viewport.ts';

/** A mark in pixels, ready both to be drawn and to be found by the pointer. */
export type PlacedMark = PlacedCurve | PlacedStation;

interface PlacedCurve {
  kind: 'curve';
  mark: CurveMark;
  /** Left to right. `isHeld` is true beyond the ends of the mark's points. */
  line: { x: number; y: number; isHeld: boolean }[];
  markers: { index: number; x: number; y: number }[];
}

interface PlacedStation {
  kind: 'station';
  mark: StationMark;
  x: number | undefined;
  shaded: Pair | undefined;
  /** Whether the word grows toward the right. */
  isRising: boolean;
}

interface CaptionPlace {
  x: number;
  y: number;
  side?: 'left' | 'right';
}

const MARKER_RADIUS = 3;
const CLOSEST_MARKERS_PX = 9;
const REACH_PX = 6;
const SHADE_OPACITY = 0.55;
const CAPTION_HEIGHT = 12;

function placeCurve(mark: CurveMark, profile: Profile, box: Box, view: Viewport): PlacedCurve {
  const { x, y } = panelScales(box, view);
  const { points } = mark;
  if (points.length === 0) return { kind: 'curve', mark, line: [], markers: [] };
  const positions = points.map(([position]) => position);
  const located = [...locateValues(profile, positions)]
    .map(([index, column]) => ({ index, x: x(column), y: y(points[index][1]) }))
    .sort((a, b) => a.x - b.x);
  const line = profile.map(([column, value]) => ({
    x: x(column),
    y: y(interpolate(points, value)),
    isHeld: value < positions[0] || value > positions[positions.length - 1],
  }));
  let free = -Infinity;
  const markers = located.filter((marker) => {
    const hasRoom = marker.x >= free || marker.index === mark.selected;
    if (hasRoom) free = marker.x + CLOSEST_MARKERS_PX;
    return hasRoom;
  });
  const [first, last] = [line[0], line[line.length - 1]];
  const edges = [
    { ...first, x: Math.min(first.x, box.x) },
    { ...last, x: Math.max(last.x, box.x + box.width) },
  ];
  const corners = markers.map((marker) => ({ ...marker, isHeld: false }));
  const whole = [...edges, ...line, ...corners].sort((a, b) => a.x - b.x);
  return { kind: 'curve', mark, line: whole, markers: mark.markers ? markers : [] };
}

function placeStation(mark: StationMark, profile: Profile, box: Box, view: Viewport): PlacedStation {
  const column = locateValues(profile, [mark.value]).get(0);
  const x = column === undefined ? undefined : panelScales(box, view).x(column);
  const isShaded = ([, value]: Pair) => (mark.shade === 'before' ? value < mark.value : value > mark.value);
  const [left, right] = [box.x, box.x + box.width];
  let shaded: Pair | undefined;
  if (mark.shade && isShaded(profile[0])) shaded = [left, x ?? right];
  else if (mark.shade && isShaded(profile[profile.length - 1])) shaded = [x ?? left, right];
  return { kind: 'station', mark, x, shaded, isRising: profile[0][1] <= profile[profile.length - 1][1] };
}

/** `profile` is that of the mark's own header word. */
export function placeMark(mark: PanelMark, profile: Profile, box: Box, view: Viewport): PlacedMark {
  return mark.kind === 'curve' ? placeCurve(mark, profile, box, view) : placeStation(mark, profile, box, view);
}

/** Over a casing in the background's colour, which keeps a line visible on any colour map. */
function casedLine(d: string, { opacity = 1, ...paint }: Paint, theme: PlotTheme): Shape[] {
  if (!d.includes('L')) return [];
  return [
    { kind: 'path', d, stroke: theme.background, strokeWidth: 3.5, opacity: 0.7 * opacity },
    { kind: 'path', d, strokeWidth: 1.5, opacity, ...paint },
  ];
}

/** Beside a point: on the side that is asked for if it fits there, and otherwise toward the middle. */
function caption(text: string | undefined, at: CaptionPlace, fill: string, box: Box, theme: PlotTheme): Shape[] {
  if (!text) return [];
  const fitted = shortenToFit(text, box.width - 12);
  const room = { left: at.x - box.x, right: box.x + box.width - at.x };
  const roomier = room.left > room.right ? 'left' : 'right';
  const side = at.side && room[at.side] >= textWidth(fitted) + 6 ? at.side : roomier;
  const [x, anchor] = side === 'left' ? ([at.x - 6, 'end'] as const) : ([at.x + 6, 'start'] as const);
  return [{ kind: 'text', text: fitted, x, y: at.y, anchor, fill, halo: theme.background }];
}

function captionsCollide(a: Shape, b: Shape): boolean {
  if (a.kind !== 'text' || b.kind !== 'text' || Math.abs(a.y - b.y) >= CAPTION_HEIGHT) return false;
  const [first, second] = [a, b].map(({ x, text, anchor }) =>
    anchor === 'end' ? [x - textWidth(text), x] : [x, x + textWidth(text)],
  );
  return first[0] < second[1] && second[0] < first[1];
}

function curveShade({ mark, line }: PlacedCurve, box: Box, theme: PlotTheme): Shape[] {
  if (!mark.shade || line.length === 0) return [];
  const edge = mark.shade === 'above' ? box.y : box.y + box.height;
  const within = (y: number) => Math.min(box.y + box.height, Math.max(box.y, y));
  const outline = line.map(({ x, y }): Pair => [x, within(y)]);
  const d = `${polyline([[outline[0][0], edge], ...outline, [outline[outline.length - 1][0], edge]])}Z`;
  const label = Math.abs(outline[0][1] - edge) > 24 ? mark.shadeLabel : undefined;
  return [
    { kind: 'path', d, fill: theme.frame, opacity: SHADE_OPACITY, role: 'shade' },
    ...caption(label, { x: box.x, y: edge + (mark.shade === 'above' ? 11 : -11) }, theme.ink, box, theme),
  ];
}

function curveShapes({ mark, line, markers }: PlacedCurve, colour: string, box: Box, theme: PlotTheme): Shape[] {
  const pathWhere = (keep: (at: number) => boolean) =>
    polyline(line.map(({ x, y }, at) => (keep(at) ? [x, y] : [NaN, NaN])));
  const solid = pathWhere((at) => !line[at].isHeld);
  const held = mark.extend ? pathWhere((at) => line.slice(Math.max(0, at - 1), at + 2).some((p) => p.isHeld)) : '';
  const paint = { stroke: colour, opacity: mark.faint ? 0.4 : 1 };
  const end = line.findLast(({ x, isHeld }) => x <= box.x + box.width + 1 && (mark.extend === true || !isHeld));
  return [
    ...casedLine(held, { ...paint, dashed: true, role: 'extrapolated' }, theme),
    ...casedLine(solid, { ...paint, dashed: mark.dashed, role: 'curve' }, theme),
    ...markers.map(({ index, x, y }): Shape => {
      const isSelected = index === mark.selected;
      const radius = MARKER_RADIUS + (isSelected ? 2 : 0);
      return {
        kind: 'circle',
        x,
        y,
        radius,
        fill: colour,
        stroke: isSelected ? theme.ink : theme.background,
        role: 'pick',
      };
    }),
    ...(end && !mark.faint
      ? caption(mark.label, { x: end.x, y: end.y + (mark.labelBelow ? 11 : -10) }, colour, box, theme)
      : []),
  ];
}

function stationShade({ mark, shaded }: PlacedStation, box: Box, theme: PlotTheme): Shape[] {
  if (!shaded) return [];
  const area = { ...box, x: shaded[0], width: Math.max(0, shaded[1] - shaded[0]) };
  return [
    { kind: 'rect', ...area, fill: theme.frame, opacity: SHADE_OPACITY / 2, role: 'shade' },
    ...caption(area.width > 60 ? mark.shadeLabel : undefined, { x: area.x, y: box.y + 11 }, theme.ink, area, theme),
  ];
}

/** The label lies on the side of the lesser values, so that a layer's name is inside the layer that its bottom ends. */
function stationShapes({ mark, x, isRising }: PlacedStation, colour: string, box: Box, theme: PlotTheme): Shape[] {
  if (x === undefined) return [];
  return [
    ...casedLine(
      segment(crisp(x), box.y, crisp(x), box.y + box.height),
      { stroke: colour, dashed: mark.dashed, role: 'station' },
      theme,
    ),
    ...caption(mark.label, { x, y: box.y + box.height - 11, side: isRising ? 'left' : 'right' }, colour, box, theme),
  ];
}

/** All shading lies under all lines. Of two captions that collide, only the upper is drawn. */
export function overlayShapes(placed: readonly PlacedMark[], box: Box, theme: PlotTheme): Shape[] {
  const shades = placed.flatMap((item) =>
    item.kind === 'curve' ? curveShade(item, box, theme) : stationShade(item, box, theme),
  );
  const lines = placed.flatMap((item) => {
    const colour = resolveColour(theme, item.mark.colour ?? 'accent');
    return item.kind === 'curve' ? curveShapes(item, colour, box, theme) : stationShapes(item, colour, box, theme);
  });
  const shapes = [...shades, ...lines];
  const captions = shapes.filter(({ kind }) => kind === 'text');
  const covered = captions.filter((one, at) => captions.slice(at + 1).some((later) => captionsCollide(one, later)));
  return shapes.filter((shape) => !covered.includes(shape));
}

/** A mark that answers the pointer. `index` is that of the marker, if one was hit and not the line. */
export interface Grip {
  mark: PanelMark;
  index?: number;
}

function gripOn(item: PlacedMark, x: number, y: number): Grip | undefined {
  const { mark } = item;
  if (item.kind === 'station') return Math.abs((item.x ?? Infinity) - x) <= REACH_PX ? { mark } : undefined;
  if (item.mark.markers) {
    const marker = item.markers.find((candidate) => Math.hypot(candidate.x - x, candidate.y - y) <= REACH_PX);
    return marker && { mark, index: marker.index };
  }
  const nearest = item.line.find((point) => point.x >= x);
  return nearest && Math.abs(nearest.y - y) <= REACH_PX ? { mark } : undefined;
}

const answersPointer = (mark: PanelMark) => Boolean(mark.ondrag ?? (mark.kind === 'curve' && mark.onselect));

/** The topmost within reach of a point. */
export function findGrip(placed: readonly PlacedMark[], x: number, y: number): Grip | undefined {
  return placed
    .filter(({ mark }) => answersPointer(mark))
    .map((item) => gripOn(item, x, y))
    .findLast((grip) => grip !== undefined);
}
