import { extent } from 'd3';
import { interpolate, type Point } from '../model/curve.ts';
import { negativeStretches, type LayerCurve } from '../model/project/delay-curves.ts';
import { alongOf, POSITION_LABELS, positionRange } from '../model/project/datasets.ts';
import type { Dataset, QcPlot } from '../model/project/project.ts';
import type { ChartSpec, Mark, Pair } from './chart-spec.ts';

const MOST_MARKED_POINTS = 80;

/** The part of a curve between two positions, with its ends put in. */
function between(points: readonly Point[], from: number, to: number): Point[] {
  const at = (position: number): Point => [position, interpolate(points, position)];
  return [at(from), ...points.filter(([position]) => position > from && position < to), at(to)];
}

function layerMarks({ name, points, measuredRange: [from, to] }: LayerCurve, colour: number, width: number): Mark[] {
  const measured = from <= to ? between(points, from, to) : [];
  const marks: Mark[] = [
    { kind: 'line', points, colour, dashed: true, width: 1 },
    { kind: 'line', points: measured, colour, label: name, width },
  ];
  const corners = points.slice(1, -1);
  if (corners.length <= MOST_MARKED_POINTS) marks.push({ kind: 'points', points: corners, colour, radius: 2.5 });
  return marks;
}

function crossingMarks({ points }: LayerCurve): Mark[] {
  return negativeStretches(points).map(([from, to], index) => {
    return { kind: 'span', axis: 'x', from, to, colour: 'warning', text: index === 0 ? 'crossed' : undefined };
  });
}

function overlayMarks({ name, series: { points }, errorsMs }: QcPlot, colour: number): Mark[] {
  const line: Mark = { kind: 'line', points, colour, label: name, width: 1.2 };
  if (!errorsMs) return [line];
  const rows = points.map(
    ([at, delayMs], index) => [at, delayMs - errorsMs[index], delayMs + errorsMs[index]] as const,
  );
  return [{ kind: 'band', along: 'x', rows, colour }, line];
}

/** From zero, with room beyond the extremes so that no curve lies on the frame. */
function delayDomain(curves: readonly { points: readonly Point[] }[]): Pair {
  const [least = 0, most = 0] = extent(curves.flatMap(({ points }) => points.map(([, delayMs]) => delayMs)));
  const room = 0.12 * Math.max(most, -least) || 1;
  return [least < 0 ? least - room : 0, Math.max(most, 0) + room];
}

/** The layers' delays, dashed where they are only held, with other curves laid over them. */
export function delayChart(dataset: Dataset, layers: readonly LayerCurve[], overlays: readonly QcPlot[]): ChartSpec {
  const [first, last] = positionRange(dataset);
  const isVsp = dataset.mode === 'vsp';
  return {
    x: { label: POSITION_LABELS[alongOf(dataset)], domain: first < last ? [isVsp ? 0 : first, last] : undefined },
    y: {
      label: `${isVsp ? 'One' : 'Two'}-way delay (ms)`,
      domain: delayDomain([...layers, ...overlays.map(({ series }) => series)]),
    },
    marks: [
      ...layers.flatMap(crossingMarks),
      // Wide enough to show on both sides of a curve that agrees with it.
      ...layers.flatMap((layer, index) => layerMarks(layer, index, overlays.length > 0 ? 4 : 2)),
      ...overlays.flatMap((plot, index) => overlayMarks(plot, layers.length + index)),
    ],
  };
}
