import type { LazySeries, QcSeries } from '../../model/qc-series.ts';
import { formatCsv } from './csv.ts';
import { POSITION_TITLES } from './curve-table.ts';

/** Finer than any pick, and coarse enough to hide the noise of subtracting two times. */
export const roundDelay = (delayMs: number): number => Math.round(delayMs * 1e6) / 1e6 + 0;

/** `delay_ms` for one series; several carry their layers' names. */
export function delayTitle(series: readonly LazySeries[], index: number): string {
  return series.length === 1 ? 'delay_ms' : `${series[index].name || `layer ${index + 1}`} delay_ms`;
}

/** A row for each CDP or depth, and a column of signed delays for each series. Positions must rise. */
export function* delayCsvLines(series: readonly LazySeries[]): Generator<string> {
  yield formatCsv([
    [POSITION_TITLES[series.at(0)?.along ?? 'cdp'], ...series.map((_, index) => delayTitle(series, index))],
  ]);
  const cursors = series.map(({ points }) => points[Symbol.iterator]());
  const advance = (index: number) => {
    const next = cursors[index].next();
    return next.done ? [Infinity, NaN] : next.value;
  };
  const heads = cursors.map((_, index) => advance(index));
  for (let position: number; (position = Math.min(...heads.map(([at]) => at))) < Infinity;) {
    const delays = heads.map(([at, delayMs], index) => {
      if (at !== position) return NaN;
      heads[index] = advance(index);
      return roundDelay(delayMs);
    });
    yield formatCsv([[position, ...delays]]);
  }
}

export function formatDelayCsv(series: readonly QcSeries[]): string {
  const sorted = series.map((each) => ({ ...each, points: each.points.toSorted((a, b) => a[0] - b[0]) }));
  return [...delayCsvLines(sorted)].join('');
}
