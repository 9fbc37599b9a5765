import type { QcSeries } from '../../model/qc-series.ts';
import { formatCsv } from './csv.ts';
import { POSITION_TITLES } from './curve-table.ts';

/** Finer than any pick, and coarse enough to hide the noise of subtracting two times. */
export const roundDelay = (delayMs: number): number => Math.round(delayMs * 1e6) / 1e6 + 0;

/** `delay_ms` for one series; several carry their layers' names. */
export function delayTitle(series: readonly QcSeries[], index: number): string {
  return series.length === 1 ? 'delay_ms' : `${series[index].name || `layer ${index + 1}`} delay_ms`;
}

/** A row for each CDP or depth, and a column of signed delays for each series. */
export function formatDelayCsv(series: readonly QcSeries[]): string {
  const delays = series.map(({ points }) => new Map(points));
  const positions = [...new Set(delays.flatMap((delayAt) => [...delayAt.keys()]))].sort((a, b) => a - b);
  return formatCsv([
    [POSITION_TITLES[series.at(0)?.along ?? 'cdp'], ...series.map((_, index) => delayTitle(series, index))],
    ...positions.map((position) => [position, ...delays.map((delayAt) => roundDelay(delayAt.get(position) ?? NaN))]),
  ]);
}
