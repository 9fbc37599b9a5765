import { quantile } from 'd3';
import type { Sections } from '../../model/analysis/sections.ts';
import { directionLabel, shownDirection, SURVEY_TERMS, type XAzimuthDeg } from '../../model/analysis/wording.ts';
import type { AnalysedLayer } from '../../model/analysis/analysis.ts';
import { wrapDegrees } from '../../model/angles.ts';
import type { ChartSpec, Mark, RasterMark } from '../chart-spec.ts';

export const ANGLE_TICKS = [0, 45, 90, 135, 180];

const TIME_AXIS = { label: 'Time (ms)', reversed: true };

function bottomMarks(layers: readonly AnalysedLayer[]): Mark[] {
  return layers.map(({ byCdp, bottom }): Mark => {
    if (!byCdp) return { kind: 'rule', axis: 'x', at: bottom, dashed: true, colour: 'ink' };
    return { kind: 'line', points: byCdp.map((at) => [at.cdp, at.bottomMs]), dashed: true, colour: 'ink', width: 1 };
  });
}

/** Angle, delay and residual against position and time, under the layers' bottoms. */
export function sectionCharts(sections: Sections, layers: readonly AnalysedLayer[], xAzimuthDeg: XAzimuthDeg) {
  const { mode, positions, timesMs, columns, rows, confidence, signal } = sections;
  const chart = (title: string, raster: Omit<RasterMark, 'kind' | 'columns' | 'rows' | 'x' | 'y'>): ChartSpec => ({
    title,
    x: { label: SURVEY_TERMS[mode].position, domain: positions },
    y: { ...TIME_AXIS, domain: timesMs },
    marks: [{ kind: 'raster', columns, rows, x: positions, y: timesMs, ...raster }, ...bottomMarks(layers)],
  });
  const scaled = (cells: (number | null)[], scale: number, least: number) => {
    const values = cells.map((cell) => (cell ?? NaN) * scale);
    const trusted = values.filter((_, at) => signal[at] > 0.6);
    return { values, weights: signal, range: [0, Math.max(least, quantile(trusted, 0.98) ?? 0)] as const };
  };
  return [
    chart('Apparent fast direction', {
      values: sections.angleDeg.map((angleDeg) => (angleDeg === null ? NaN : shownDirection(angleDeg, xAzimuthDeg))),
      weights: confidence,
      map: 'cyclic',
      range: [0, 180],
      barLabel: `Fast ${directionLabel(xAzimuthDeg)}`,
    }),
    chart('Apparent delay', {
      ...scaled(sections.delayMs, 1, 2),
      map: 'viridis',
      barLabel: `Delay (ms, ${SURVEY_TERMS[mode].travel})`,
    }),
    chart('Residual', { ...scaled(sections.residual, 100, 2), map: 'magma', barLabel: 'Left on 12 and 21 (%)' }),
  ];
}

/** The energy on 12 and 21 for every trial angle. Its troughs lie along the fast and the slow direction. */
export function energyChart(sections: Sections, layers: readonly AnalysedLayer[], xAzimuthDeg: XAzimuthDeg): ChartSpec {
  const { angles, ends, shares } = sections.energy;
  const stepDeg = 180 / angles;
  const [columns, rows] = [angles + 1, shares.length / angles];
  const values = Float32Array.from({ length: rows * columns }, (_, cell) => {
    const place = wrapDegrees((cell % columns) * stepDeg - (xAzimuthDeg ?? 0)) / stepDeg;
    const shareAt = (step: number) => shares[Math.floor(cell / columns) * angles + (step % angles)] ?? NaN;
    return 100 * (shareAt(Math.floor(place)) * (1 - (place % 1)) + shareAt(Math.ceil(place)) * (place % 1));
  });
  const fastDirections = layers.flatMap(({ angleDeg, top, bottom }): Mark[] => {
    if (angleDeg === null) return [];
    const points = [top, bottom].map((end) => [shownDirection(angleDeg, xAzimuthDeg), end] as const);
    return [{ kind: 'line', points, colour: 'fast', width: 3, label: 'Fast direction of each layer' }];
  });
  return {
    title:
      sections.mode === 'vsp'
        ? 'Energy against angle, on the direct wave'
        : 'Energy against angle, over the whole line',
    x: { label: `Trial ${directionLabel(xAzimuthDeg)}`, domain: [0, 180], ticks: ANGLE_TICKS },
    y: { ...(sections.mode === 'vsp' ? { label: 'Depth (m)', reversed: true } : TIME_AXIS), domain: ends },
    marks: [
      { kind: 'raster', values, columns, rows, x: [0, 180], y: ends, map: 'magma', barLabel: 'On 12 and 21 (%)' },
      ...layers.map(({ bottom }): Mark => ({ kind: 'rule', axis: 'y', at: bottom, dashed: true })),
      ...fastDirections,
    ],
  };
}
