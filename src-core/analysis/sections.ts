import { bisectCenter, max, mean, min, range } from 'd3';
import type { Sections } from '../model/analysis/sections.ts';
import type { Point } from '../model/curve.ts';
import type { SurveyMode } from '../model/layers.ts';
import type { Station, Survey } from '../model/survey.ts';
import { measureSplitting, type Measurement } from './measurement/measure.ts';
import { energyAgainstAngle, momentsOf, totalEnergy } from './measurement/moments.ts';
import { gateOf, type TimeWindow } from './measurement/window.ts';

export interface SectionOptions {
  mode: SurveyMode;
  windowMs: number;
  maxDelayMs?: number;
  /** VSP: energy against angle is taken on these `[depth in metres, ms]` picks, or without them on whole traces. */
  firstArrivals?: Point[];
}

const MOST_COLUMNS = 100;
const MOST_ROWS = 120;
const ANGLE_STEPS = 72;
/** Stations pooled on each side of a column. Levels of a VSP are not, since their delay changes from one to the next. */
const NEIGHBOURS = { reflection: 2, vsp: 0 };
/** An angle with this error is drawn at half strength. */
const HALF_TRUSTED_DEG = 6;
/** Windows with less of the mean energy than this fade out, however clean they are. */
const FAINT_SHARE = 0.003;
/** Two short windows of noise can be lined up this well. */
const CHANCE_CORRELATION = 0.75;

function evenSteps([first, last]: [number, number], count: number): number[] {
  return range(count).map((step) => first + (count > 1 ? ((last - first) * step) / (count - 1) : 0));
}

const rounded = (value: number) => Number(value.toPrecision(4));

function describeCells(cells: readonly Measurement[]) {
  const faint = FAINT_SHARE * (mean(cells, ({ moments }) => totalEnergy(moments)) ?? 0);
  const loudness = ({ moments }: Measurement) => Math.min(1, totalEnergy(moments) / faint) || 0;
  const trust = ({ angleErrorDeg }: Measurement) => 1 / (1 + ((angleErrorDeg ?? Infinity) / HALF_TRUSTED_DEG) ** 2);
  const likeness = ({ resolved, correlation }: Measurement) =>
    resolved ? 1 : Math.max(0, (correlation - CHANCE_CORRELATION) / (1 - CHANCE_CORRELATION));
  const ifMeasured = (pick: (cell: Measurement) => number | null) =>
    cells.map((cell) => {
      const value = cell.stationsUsed > 0 ? pick(cell) : null;
      return value !== null && Number.isFinite(value) ? rounded(value) : null;
    });
  return {
    angleDeg: ifMeasured((cell) => cell.angleDeg),
    delayMs: ifMeasured((cell) => cell.delayMs),
    residual: ifMeasured((cell) => cell.residual),
    confidence: cells.map((cell) => rounded(trust(cell) * loudness(cell))),
    signal: cells.map((cell) => rounded(likeness(cell) * loudness(cell) || 0)),
  };
}

/** The stations must be usable and sorted, as `usableStations` leaves them, and there must be at least one. */
export function measureSections(survey: Survey, options: SectionOptions, checkCancelled?: () => void): Sections {
  const { stations, intervalS, sampleCount } = survey;
  const { mode, windowMs, maxDelayMs, firstArrivals } = options;
  const along = stations.map(({ position }) => position);
  const positions: [number, number] = [along[0], along[along.length - 1]];
  const timesMs: [number, number] = [
    1000 * (min(stations, ({ startS }) => startS) ?? 0),
    1000 * ((max(stations, ({ startS }) => startS) ?? 0) + (sampleCount - 1) * intervalS),
  ];
  const columns = Math.min(MOST_COLUMNS, new Set(along).size);
  const rows = Math.min(MOST_ROWS, Math.ceil((4 * (timesMs[1] - timesMs[0])) / windowMs) + 1);

  const pools = evenSteps(positions, columns).map((position) => {
    const nearest = bisectCenter(along, position);
    return stations.slice(Math.max(0, nearest - NEIGHBOURS[mode]), nearest + NEIGHBOURS[mode] + 1);
  });
  const windows = evenSteps(timesMs, rows).map((timeMs): TimeWindow => ({
    kind: 'fixed',
    fromMs: timeMs - windowMs / 2,
    toMs: timeMs + windowMs / 2,
  }));
  const gatesOf = (pool: Station[], window: TimeWindow) => pool.map((station) => gateOf(station, window, intervalS));
  const cells = windows.flatMap((window) => {
    checkCancelled?.();
    return pools.map((pool) => measureSplitting(gatesOf(pool, window), intervalS, { maxDelayMs }));
  });

  const direct: TimeWindow = firstArrivals?.length
    ? { kind: 'following', picks: firstArrivals, beforeMs: windowMs / 2, afterMs: windowMs / 2 }
    : { kind: 'fixed', fromMs: timesMs[0], toMs: timesMs[1] };
  const energyRows =
    mode === 'vsp' ? pools.map((pool) => gatesOf(pool, direct)) : windows.map((window) => gatesOf(stations, window));
  const shares = energyRows
    .map(momentsOf)
    .flatMap((moments) =>
      Array.from(energyAgainstAngle(moments, ANGLE_STEPS), (share) =>
        totalEnergy(moments) > 0 ? rounded(share) : null,
      ),
    );
  const energy = { angles: ANGLE_STEPS, ends: mode === 'vsp' ? positions : timesMs, shares };
  return { mode, windowMs, positions, timesMs, columns, rows, ...describeCells(cells), energy };
}
