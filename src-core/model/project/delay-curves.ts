import type { Point } from '../curve.ts';
import { delayMsAt, type Layer } from '../layers.ts';
import { alongOf, positionRange } from './datasets.ts';
import { layerProblem, resolveLayer } from './steps.ts';
import { layersOf, type Dataset, type Project } from './project.ts';
import type { QcSeries } from '../qc-series.ts';

export interface LayerCurve extends QcSeries {
  layerId: string;
  /** Where the delay rests on data. Beyond it, the end values are held. */
  measuredRange: [from: number, to: number];
}

export function toSeries({ kind, name, along, travel, points }: LayerCurve): QcSeries {
  return { kind, name, along, travel, points };
}

function cornersOf({ delay }: Layer): Point[][] {
  if (delay.kind === 'horizons') return [delay.fast.picks, delay.slow.picks];
  return delay.kind === 'curve' ? [delay.curve.points] : [];
}

/** The delay is straight between picks, so its corners and the two ends of the line give it exactly. */
function alongLine(layer: Layer, [first, last]: [number, number]): Pick<LayerCurve, 'points' | 'measuredRange'> {
  const lists = cornersOf(layer);
  const inner = lists.flat().flatMap(([cdp]) => (cdp > first && cdp < last ? [cdp] : []));
  const cdps = [...new Set([first, ...inner, last])].sort((a, b) => a - b);
  return {
    points: cdps.map((cdp) => [cdp, delayMsAt(layer.delay, () => cdp)]),
    measuredRange: [
      Math.max(first, ...lists.map((list) => list[0][0])),
      Math.min(last, ...lists.map((list) => list[list.length - 1][0])),
    ],
  };
}

/** Taken to grow evenly through the layer. Every level below the bottom carries all of it. */
function downWell(layer: Layer, topM: number, bottomM: number, deepestM: number) {
  const delayMs = delayMsAt(layer.delay, () => bottomM);
  const points: Point[] = [[bottomM, delayMs]];
  if (topM < bottomM) points.unshift([topM, 0]);
  if (deepestM > bottomM) points.push([deepestM, delayMs]);
  return { points, measuredRange: [points[0][0], bottomM] satisfies [number, number] };
}

/** Each complete layer's own delay against CDP or depth, as the layer table has it now. */
export function layerCurves(project: Project, dataset: Dataset): LayerCurve[] {
  const range = positionRange(dataset);
  const travel = dataset.mode === 'vsp' ? 'one-way' : 'two-way';
  let topM = 0;
  return layersOf(project, dataset.id).flatMap((entry): LayerCurve[] => {
    if (layerProblem(project, entry) !== null) return [];
    const layer = resolveLayer(project, entry);
    const { bottom } = layer;
    const curve = bottom.kind === 'depth' ? downWell(layer, topM, bottom.depthM, range[1]) : alongLine(layer, range);
    if (bottom.kind === 'depth') topM = bottom.depthM;
    return [{ kind: 'delay', name: entry.name, layerId: entry.id, along: alongOf(dataset), travel, ...curve }];
  });
}

/** The stretches where the delay is negative, which is where the slow pick lies above the fast one. */
export function negativeStretches(points: readonly Point[]): [from: number, to: number][] {
  const zeroBetween = ([x0, y0]: Point, [x1, y1]: Point) => x0 + ((x1 - x0) * y0) / (y0 - y1);
  const stretches: [number, number][] = [];
  points.forEach((point, index) => {
    const wasNegative = index > 0 && points[index - 1][1] < 0;
    const isNegative = point[1] < 0;
    const edge = index > 0 && wasNegative !== isNegative ? zeroBetween(points[index - 1], point) : point[0];
    if (isNegative && !wasNegative) stretches.push([edge, point[0]]);
    else if (wasNegative) stretches[stretches.length - 1][1] = edge;
  });
  return stretches;
}
