import { extent } from 'd3';
import { directionLabel, shownDirection, type XAzimuthDeg } from '../../model/analysis/wording.ts';
import type { AnalysedLayer, CdpEstimate } from '../../model/analysis/analysis.ts';
import { unwrapAngles } from '../../model/curve.ts';
import type { Axis, ChartSpec, Mark, Pair } from '../chart-spec.ts';

/** Error bands reach this many standard errors to each side. */
export const BAND_ERRORS = 2;
const BAND_LABEL = `± ${BAND_ERRORS} errors`;

const stationsOf = (layer: AnalysedLayer) => layer.byCdp ?? [];

function cdpAxis(layer: AnalysedLayer): Axis {
  const [first = 0, last = 1] = extent(stationsOf(layer), ({ cdp }) => cdp);
  return { label: 'CDP', domain: [first, last] };
}

function along(layer: AnalysedLayer, value: (estimate: CdpEstimate) => number): [number, number][] {
  return stationsOf(layer).map((estimate) => [estimate.cdp, value(estimate)]);
}

function withBand(points: readonly Pair[], errors: readonly number[], colour: number): Mark[] {
  const reach = (at: number) => BAND_ERRORS * errors[at];
  const rows = points.map(([cdp, value], at) => [cdp, value - reach(at), value + reach(at)] as const);
  return [
    { kind: 'band', along: 'x', rows, colour, label: BAND_LABEL },
    { kind: 'line', points, colour },
  ];
}

/** Narrower than this, an axis would make a drama of nothing. */
const LEAST_ANGLE_SPAN_DEG = 6;

export function angleTrack(layer: AnalysedLayer, index: number, xAzimuthDeg: XAzimuthDeg): ChartSpec {
  const [title, x, label] = [
    `Layer ${index + 1}: fast direction`,
    cdpAxis(layer),
    `Fast ${directionLabel(xAzimuthDeg)}`,
  ];
  if (layer.angleDeg === null) {
    const note: Mark = {
      kind: 'note',
      at: [stationsOf(layer)[0].cdp, 90],
      text: 'Unresolved: the data show no splitting',
    };
    return { title, x, y: { label, domain: [0, 180] }, marks: [note] };
  }
  const points = unwrapAngles(along(layer, ({ angleDeg }) => shownDirection(angleDeg ?? 0, xAzimuthDeg)));
  const errors = stationsOf(layer).map(({ angleErrorDeg }) => angleErrorDeg ?? 0);
  const [low = 0, high = 0] = extent(points, ([, angleDeg]) => angleDeg);
  const room = Math.max(LEAST_ANGLE_SPAN_DEG / 2, 1.5 * BAND_ERRORS * (extent(errors)[1] ?? 0));
  return { title, x, y: { label, domain: [low - room, high + room] }, marks: withBand(points, errors, index) };
}

export function delayTrack(layer: AnalysedLayer, index: number): ChartSpec {
  const measured = along(layer, ({ measuredDelayMs }) => measuredDelayMs ?? NaN);
  const errors = stationsOf(layer).map(({ delayErrorMs }) => delayErrorMs);
  const bound: Mark[] = [{ kind: 'rule', axis: 'y', at: layer.delayBoundMs ?? 0, dashed: true, text: 'Upper bound' }];
  return {
    title: `Layer ${index + 1}: delay`,
    x: cdpAxis(layer),
    y: { label: 'Delay (ms, two-way)' },
    marks: [
      { kind: 'points', points: measured, radius: 1.5, colour: 'muted', opacity: 0.6, label: 'Each CDP' },
      ...(layer.resolved
        ? withBand(
            along(layer, ({ delayMs }) => delayMs),
            errors,
            index,
          )
        : bound),
    ],
  };
}

export function residualTrack(layer: AnalysedLayer, index: number): ChartSpec {
  return {
    title: `Layer ${index + 1}: residual`,
    x: cdpAxis(layer),
    y: { label: 'Energy on 12 and 21 (%)', includeZero: true },
    marks: [
      { kind: 'line', points: along(layer, (at) => 100 * at.residualBefore), colour: 'muted', label: 'Before' },
      { kind: 'line', points: along(layer, (at) => 100 * at.residualAfter), colour: index, label: 'After' },
    ],
  };
}

/** Every layer's bottom, with the range in which its change falls. */
export function bottomsTrack(layers: readonly AnalysedLayer[]): ChartSpec {
  const marks = layers.flatMap((layer, colour): Mark[] => {
    const points = along(layer, ({ bottomMs }) => bottomMs);
    const line: Mark = { kind: 'line', points, colour, label: `Layer ${colour + 1}` };
    if (!layer.bottomRange) return [line];
    const [above, below] = layer.bottomRange.map((end) => end - layer.bottom);
    const rows = points.map(([cdp, timeMs]) => [cdp, timeMs + above, timeMs + below] as const);
    return [{ kind: 'band', along: 'x', rows, colour }, line];
  });
  const y = { label: 'Fast two-way time (ms)', reversed: true, includeZero: true };
  return { title: 'Bottoms, and where each change may lie', x: cdpAxis(layers[0]), y, marks };
}
