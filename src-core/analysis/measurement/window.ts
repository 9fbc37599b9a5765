import type { Four } from '../../model/components.ts';
import { interpolate, type Point } from '../../model/curve.ts';
import type { Station } from '../../model/survey.ts';

/** Samples `first` up to, but not including, `end` of one station. A shift may read the samples around them. */
export interface Gate {
  traces: Four<Float32Array>;
  first: number;
  end: number;
}

/** A window at fixed times, or one that follows picks: a horizon by CDP, or a direct arrival by depth. */
export type TimeWindow =
  | { kind: 'fixed'; fromMs: number; toMs: number }
  | { kind: 'following'; picks: readonly Point[]; beforeMs: number; afterMs: number };

function spanMs(window: TimeWindow, position: number): [number, number] {
  if (window.kind === 'fixed') return [window.fromMs, window.toMs];
  const pickMs = interpolate(window.picks, position);
  return [pickMs - window.beforeMs, pickMs + window.afterMs];
}

/** The part of the window that the station recorded, to the nearest samples. It is empty on a dead station. */
export function gateOf(station: Station, window: TimeWindow, intervalS: number): Gate {
  const { traces, startS, position, dead } = station;
  const [from, to] = spanMs(window, position).map((timeMs) => Math.round((timeMs / 1000 - startS) / intervalS));
  const first = Math.min(Math.max(from, 0), traces[0].length);
  return { traces, first, end: dead ? first : Math.max(first, Math.min(to + 1, traces[0].length)) };
}
