import { max, mean, range } from 'd3';
import { toRadians } from '../../model/angles.ts';
import {
  durationOf,
  type ErrorSurface,
  SPLIT_METHOD_LABELS,
  type SplitMethod,
  type Splitting,
  SURFACE_COLUMNS,
  type TwoComponentRecord,
  type WindowDiagnosis,
  type WindowScan,
  type WindowWaves,
} from '../../model/split/split.ts';
import type { Axis, ChartSpec, Mark, Pair } from '../chart-spec.ts';

export type Correction = 'before' | 'after';

const MOST_LINE_POINTS = 3000;
/** The colours of a surface span at most this ratio, however clean the data. */
const DEEPEST_MISFIT = 1e-5;
const AZIMUTH_AXIS: Axis = { label: 'Fast azimuth (° clockwise from north)', ticks: range(0, 181, 30) };
const UNIT_AXIS = { domain: [-1.1, 1.1], ticks: [-1, 0, 1] } as const;
const STAGE_NAMES: Record<Correction, string> = { before: 'recorded', after: 'corrected' };

/** Every sample, or the least and greatest of each run where there are more than a chart can show. */
function trace(samples: Float64Array, timeAt: (index: number) => number, scale: number): Pair[] {
  const run = Math.ceil((2 * samples.length) / MOST_LINE_POINTS);
  const point = (index: number): Pair => [timeAt(index), samples[index] / scale];
  if (run <= 2) return range(samples.length).map(point);
  return range(0, samples.length, run).flatMap((first) => {
    let [low, high] = [first, first];
    for (let at = first; at < Math.min(samples.length, first + run); at++) {
      if (samples[at] < samples[low]) low = at;
      if (samples[at] > samples[high]) high = at;
    }
    return [point(Math.min(low, high)), point(Math.max(low, high))];
  });
}

/** The lines of the record within a range of time, each about its own mean and both to one scale. */
export function recordLines(record: TwoComponentRecord, [fromS, toS]: Pair): Mark[] {
  const first = Math.max(0, Math.floor(fromS / record.intervalS));
  const shown = [record.north, record.east].map((samples) => {
    const part = samples.subarray(first, Math.ceil(toS / record.intervalS) + 1);
    const centre = mean(part) ?? 0;
    return part.map((value) => value - centre);
  });
  const peak = max(shown, (samples) => max(samples, Math.abs)) || 1;
  return shown.map((samples, index) => ({
    kind: 'line',
    points: trace(samples, (at) => (first + at) * record.intervalS, peak),
    label: ['North', 'East'][index],
    colour: (['ink', 2] as const)[index],
    width: 1.2,
  }));
}

export function recordChart(lines: readonly Mark[], rangeS: Pair, windowS?: Pair): ChartSpec {
  const window: Mark[] = windowS
    ? [
        { kind: 'span', axis: 'x', from: windowS[0], to: windowS[1], colour: 'accent' },
        ...windowS.map((at): Mark => ({ kind: 'rule', axis: 'x', at, colour: 'accent' })),
      ]
    : [];
  return {
    x: { label: 'Time from the first common sample (s)', domain: rangeS },
    y: { label: 'Amplitude', ...UNIT_AXIS },
    marks: [...window, ...lines],
  };
}

/** The window with two of its lengths on either side. */
export function rangeAround(record: TwoComponentRecord, [startS, endS]: Pair): Pair {
  const marginS = 2 * (endS - startS);
  return [Math.max(0, startS - marginS), Math.min(durationOf(record), endS + marginS)];
}

/** The misfit on a logarithmic scale, its 95 % region outlined and its minimum marked. */
export function surfaceChart(
  method: SplitMethod,
  surface: ErrorSurface,
  best: Splitting,
  trial?: Splitting,
): ChartSpec {
  const rows = surface.misfits.length / SURFACE_COLUMNS;
  const greatest = surface.misfits.reduce((most, misfit) => Math.max(most, misfit), Number.MIN_VALUE);
  const least = Math.max(surface.least, DEEPEST_MISFIT * greatest);
  const level = (misfit: number) => Math.log10(Math.max(misfit, least) / least);
  const grid = {
    values: surface.misfits.map(level),
    columns: SURFACE_COLUMNS,
    rows,
    x: [0, SURFACE_COLUMNS - 1],
    y: [0, (rows - 1) * surface.delayStepS],
  } as const;
  const marker = ({ azimuthDeg, delayS }: Splitting) => ({ kind: 'points', points: [[azimuthDeg, delayS]] }) as const;
  const marks: Mark[] = [
    {
      kind: 'raster',
      ...grid,
      map: 'viridis',
      range: [0, level(greatest) || 1],
      barLabel: 'log₁₀ (misfit / least)',
      smooth: true,
    },
    {
      kind: 'contour',
      ...grid,
      level: Math.min(level(surface.limit), level(greatest) + 1),
      colour: 'slow',
      label: '95 % region',
      width: 2,
    },
    { ...marker(best), colour: 'slow', hollow: true, radius: 3.5, label: 'Best fit' },
  ];
  if (trial) marks.push({ ...marker(trial), colour: 'ink', hollow: true, radius: 5 });
  return {
    title: `${SPLIT_METHOD_LABELS[method]} surface`,
    x: { ...AZIMUTH_AXIS, domain: [-0.5, SURFACE_COLUMNS - 0.5] },
    y: { label: 'Delay, one-way (s)', domain: grid.y },
    marks,
  };
}

/** One scale for every chart of a window, so that before and after can be compared. */
function peakOf({ before, after }: WindowDiagnosis): number {
  const peak = ({ north, east }: WindowWaves) => max(north, (value, index) => Math.hypot(value, east[index]));
  return max([before, after], peak) || 1;
}

function waveChart(stage: Correction, { timesS }: WindowDiagnosis, marks: Mark[]): ChartSpec {
  const domain: Pair = [timesS[0], timesS[timesS.length - 1]];
  return {
    title: `Waves, ${STAGE_NAMES[stage]}`,
    x: { label: 'Time (s)', domain },
    y: { label: 'Amplitude', ...UNIT_AXIS },
    marks,
  };
}

/** The slow wave is drawn reversed where that makes the two match, and the legend says so. */
export function fastSlowChart(diagnosis: WindowDiagnosis, stage: Correction): ChartSpec {
  const { fast, slow } = diagnosis[stage];
  const { after, before, timesS } = diagnosis;
  const isReversed = after.fast.reduce((sum, value, index) => sum + value * after.slow[index], 0) < 0;
  const peak = max([before.fast, before.slow, after.fast, after.slow], (wave) => max(wave, Math.abs)) || 1;
  const timeAt = (index: number) => timesS[index];
  return waveChart(stage, diagnosis, [
    { kind: 'line', points: trace(fast, timeAt, peak), colour: 'fast', label: 'Fast' },
    {
      kind: 'line',
      points: trace(slow, timeAt, isReversed ? -peak : peak),
      colour: 'slow',
      label: isReversed ? 'Slow × −1' : 'Slow',
    },
  ]);
}

export function radialTransverseChart(diagnosis: WindowDiagnosis, stage: Correction): ChartSpec {
  const { radial, transverse } = diagnosis[stage];
  const [peak, timeAt] = [peakOf(diagnosis), (index: number) => diagnosis.timesS[index]];
  return waveChart(stage, diagnosis, [
    { kind: 'line', points: trace(radial, timeAt, peak), colour: 'ink', label: 'Radial' },
    { kind: 'line', points: trace(transverse, timeAt, peak), colour: 3, label: 'Transverse' },
  ]);
}

/** Seen from above. The dashed line is the polarisation. */
export function particleMotionChart(diagnosis: WindowDiagnosis, stage: Correction): ChartSpec {
  const { north, east } = diagnosis[stage];
  const peak = peakOf(diagnosis);
  const radians = toRadians(diagnosis.polarisationDeg);
  const polarisation = [-2, 2].map((length): Pair => [length * Math.sin(radians), length * Math.cos(radians)]);
  const shown = range(0, north.length, Math.ceil(north.length / MOST_LINE_POINTS));
  return {
    title: `Motion, ${STAGE_NAMES[stage]}`,
    x: { label: 'East', ...UNIT_AXIS },
    y: { label: 'North', ...UNIT_AXIS },
    equalScales: true,
    marks: [
      { kind: 'line', points: polarisation, colour: 'muted', dashed: true, width: 1 },
      { kind: 'line', points: shown.map((index) => [east[index] / peak, north[index] / peak]), colour: 'accent' },
    ],
  };
}

/** Where each window's answer falls, on the axes of the surface. */
export function scanChart({ windows }: WindowScan, maxDelayS: number): ChartSpec {
  const pointsWhere = (agrees: boolean) =>
    windows.filter((window) => window.agrees === agrees).map(({ azimuthDeg, delayS }): Pair => [azimuthDeg, delayS]);
  return {
    title: 'Window scan',
    x: { ...AZIMUTH_AXIS, domain: [0, 180] },
    y: { label: 'Delay, one-way (s)', domain: [0, 1.02 * maxDelayS] },
    marks: [
      { kind: 'points', points: pointsWhere(true), colour: 'accent', opacity: 0.6, radius: 2.5, label: 'Agrees' },
      { kind: 'points', points: pointsWhere(false), colour: 'warning', hollow: true, radius: 2.5, label: 'Differs' },
    ],
  };
}
