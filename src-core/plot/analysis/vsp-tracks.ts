import { directionLabel, shownDirection, type XAzimuthDeg } from '../../model/analysis/wording.ts';
import type { AnalysedLayer, LevelEstimate } from '../../model/analysis/analysis.ts';
import { turnDegrees } from '../../model/angles.ts';
import type { Axis, ChartSpec, Mark } from '../chart-spec.ts';
import { BAND_ERRORS } from './line-tracks.ts';
import { ANGLE_TICKS } from './section-charts.ts';

const levelsOf = (layer: AnalysedLayer) => layer.byLevel ?? [];
const LEVEL_STYLE = { radius: 2, opacity: 0.55 };

function boundaryMarks(layers: readonly AnalysedLayer[]): Mark[] {
  return layers.slice(0, -1).flatMap(({ bottom, bottomRange }): Mark[] => {
    const rule: Mark = { kind: 'rule', axis: 'y', at: bottom, dashed: true };
    return bottomRange ? [{ kind: 'span', axis: 'y', from: bottomRange[0], to: bottomRange[1] }, rule] : [rule];
  });
}

function angleMarks(layer: AnalysedLayer, colour: number, xAzimuthDeg: XAzimuthDeg): Mark[] {
  const { angleDeg, angleErrorDeg, top, bottom } = layer;
  if (angleDeg === null) return [{ kind: 'note', at: [60, (top + bottom) / 2], text: 'Unresolved' }];
  const [shown, reach] = [shownDirection(angleDeg, xAzimuthDeg), BAND_ERRORS * (angleErrorDeg ?? 0)];
  const levels = levelsOf(layer).filter(({ resolved }) => resolved);
  const points = levels.map((at) => [shownDirection(at.angleDeg ?? 0, xAzimuthDeg), at.depthM] as const);
  return [
    { kind: 'points', points, xErrors: levels.map((at) => at.angleErrorDeg ?? 0), colour, ...LEVEL_STYLE },
    { kind: 'band', along: 'y', rows: [top, bottom].map((end) => [end, shown - reach, shown + reach]), colour },
    { kind: 'line', points: [top, bottom].map((end) => [shown, end]), colour, width: 2 },
  ];
}

/** A level whose fast direction is the layer's slow one has, in the layer's terms, a negative delay. */
function signedDelayMs({ angleDeg, delayMs }: LevelEstimate, layer: AnalysedLayer): number {
  const isAcross = angleDeg !== null && layer.angleDeg !== null && Math.abs(turnDegrees(layer.angleDeg, angleDeg)) > 45;
  return isAcross ? -Math.abs(delayMs) : delayMs;
}

function delayMarks(layer: AnalysedLayer, colour: number): Mark[] {
  const measured = (isResolved: boolean): Mark => {
    const levels = levelsOf(layer).filter(({ resolved }) => resolved === isResolved);
    const points = levels.map((at) => [signedDelayMs(at, layer), at.depthM] as const);
    if (isResolved)
      return { kind: 'points', points, xErrors: levels.map((at) => at.delayErrorMs), colour, ...LEVEL_STYLE };
    return { kind: 'points', points, hollow: true, colour: 'muted', ...LEVEL_STYLE };
  };
  if (!layer.resolved) return [measured(false), measured(true)];
  const reach = BAND_ERRORS * layer.delayErrorMs;
  const fitted = levelsOf(layer).map((at) => [at.fittedDelayMs, at.depthM] as const);
  return [
    measured(false),
    measured(true),
    { kind: 'band', along: 'y', rows: fitted.map(([ms, depthM]) => [depthM, ms - reach, ms + reach]), colour },
    { kind: 'line', points: fitted, colour, width: 2 },
  ];
}

/**
 * Fast direction, delay and residual against depth. Points are single levels, hollow where unresolved, and lines are the layers. They
 * share one depth axis, so none has a legend.
 */
export function vspTracks(layers: readonly AnalysedLayer[], xAzimuthDeg: XAzimuthDeg): ChartSpec[] {
  const y: Axis = { label: 'Depth (m)', reversed: true, domain: [layers[0].top, layers[layers.length - 1].bottom] };
  const track = (title: string, x: Axis, marks: Mark[]) => ({
    title,
    x,
    y,
    marks: [...boundaryMarks(layers), ...marks],
  });
  const percent = (share: (level: LevelEstimate) => number) =>
    layers.flatMap(levelsOf).map((level) => [100 * share(level), level.depthM] as const);
  return [
    track(
      'Fast direction',
      { label: `Fast ${directionLabel(xAzimuthDeg)}`, domain: [0, 180], ticks: ANGLE_TICKS },
      layers.flatMap((layer, index) => angleMarks(layer, index, xAzimuthDeg)),
    ),
    track('Delay within each layer', { label: 'Delay (ms, one-way)', includeZero: true }, layers.flatMap(delayMarks)),
    track('Residual (grey: before)', { label: 'Energy on 12 and 21 (%)', includeZero: true }, [
      { kind: 'line', points: percent((level) => level.residualBefore), colour: 'muted' },
      { kind: 'line', points: percent((level) => level.residualAfter), colour: 'accent' },
    ]),
  ];
}
