import { VIEW_LIMITS } from '../../../src-core/api/methods/view.ts';
import { view } from '../../state/view.svelte.ts';
import { measuringWindow } from '../measuring-window.svelte.ts';
import { pictures } from '../pictures.svelte.ts';
import { section } from '../section.svelte.ts';

/** The curves wait this long for a drag or a zoom to end. */
export const SCAN_REST_MS = 150;
const USUAL_REACH_SAMPLES = 20;

/** How far the delay is searched either way. It doubles to hold a longer trial delay. */
export function delayReachMs(): number {
  let reachMs = USUAL_REACH_SAMPLES * section.extent.intervalMs;
  while (reachMs < Math.abs(view.trialDelayMs)) reachMs *= 2;
  return Math.min(reachMs, VIEW_LIMITS.delayMs);
}

/** The measuring window as the engine is asked about it, on these of its columns. */
export function scanWindow(columns: readonly number[]) {
  // The first picture goes ahead of the curves.
  if (!view.source || !pictures.hasBeenReady || section.description.isPending || columns.length === 0) return null;
  const { startMs, endMs } = measuringWindow.bounds;
  const stations = columns.map((column) => section.stationAt(column));
  return { source: view.source, stations, startMs, endMs, maxDelayMs: delayReachMs() };
}
