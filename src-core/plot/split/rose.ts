import { arc, max, range, rollup } from 'd3';
import { toRadians, wrapDegrees } from '../../model/angles.ts';
import { counted } from '../../model/wording.ts';
import { type Drawing, segment, type Shape, type Size } from '../drawing.ts';
import type { PlotTheme } from '../theme.ts';

const BIN_DEG = 10;
const LABEL_ROOM = 20;
const CAPTION_ROOM = 18;

/** The point at a distance from the centre along an azimuth, north being up. */
const toward = (azimuthDeg: number, distance: number): [number, number] => [
  distance * Math.sin(toRadians(azimuthDeg)),
  -distance * Math.cos(toRadians(azimuthDeg)),
];

function compass(radius: number, theme: PlotTheme): Shape[] {
  const spokes = range(0, 180, 30).map((degrees) => segment(...toward(degrees, radius), ...toward(degrees, -radius)));
  const labels = ['N', 'E', 'S', 'W'].map((text, quarter): Shape => {
    const [x, y] = toward(90 * quarter, radius + LABEL_ROOM / 2);
    return { kind: 'text', x, y, text, fill: theme.mutedInk, anchor: 'middle' };
  });
  return [
    { kind: 'path', d: spokes.join(''), stroke: theme.grid },
    { kind: 'circle', x: 0, y: 0, radius: radius * Math.SQRT1_2, stroke: theme.grid },
    { kind: 'circle', x: 0, y: 0, radius, stroke: theme.frame },
    ...labels,
  ];
}

/**
 * Axes counted in bins of 10 degrees and drawn both ways. A petal's area, not its length, is in proportion to its
 * count. A null has no fast direction, so it is a small circle on the rim at its polarisation.
 */
export function roseDiagram(fastAzimuthsDeg: number[], nullsDeg: number[], size: Size, theme: PlotTheme): Drawing {
  const radius = Math.max(1, Math.min(size.width, size.height - CAPTION_ROOM) / 2 - LABEL_ROOM);
  const counts = rollup(
    fastAzimuthsDeg,
    (members) => members.length,
    (degrees) => Math.floor(wrapDegrees(degrees) / BIN_DEG) * BIN_DEG,
  );
  const most = max(counts.values()) ?? 0;
  const petal = (fromDeg: number, count: number): Shape => {
    const [startAngle, endAngle] = [toRadians(fromDeg), toRadians(fromDeg + BIN_DEG)];
    const d = arc()({ innerRadius: 0, outerRadius: radius * Math.sqrt(count / most), startAngle, endAngle }) ?? '';
    return { kind: 'path', d, fill: theme.accent, stroke: theme.background, strokeWidth: 0.5, role: 'petal' };
  };
  const nullMark = (degrees: number): Shape => {
    const [x, y] = toward(degrees, radius);
    return { kind: 'circle', x, y, radius: 3, fill: theme.background, stroke: theme.warning, role: 'null' };
  };
  const shapes = [
    ...compass(radius, theme),
    ...[...counts].flatMap(([fromDeg, count]) => [petal(fromDeg, count), petal(fromDeg + 180, count)]),
    ...nullsDeg.flatMap((degrees) => [nullMark(degrees), nullMark(degrees + 180)]),
  ];
  const tally = `${counted(fastAzimuthsDeg.length, 'fast azimuth')}, ${counted(nullsDeg.length, 'null')}`;
  const text = most > 0 ? `${tally}; rim ${most}` : tally;
  const middle = size.width / 2;
  return {
    ...size,
    title: `Rose diagram of ${tally}`,
    background: theme.background,
    shapes: [
      { kind: 'shift', x: middle, y: radius + LABEL_ROOM, shapes },
      { kind: 'text', x: middle, y: size.height - CAPTION_ROOM / 2, text, fill: theme.mutedInk, anchor: 'middle' },
    ],
  };
}
