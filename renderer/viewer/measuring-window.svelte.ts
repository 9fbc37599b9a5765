import { max, range } from 'd3';
import { VIEW_LIMITS } from '../../src-core/api/methods/view.ts';
import type { SectionBounds } from '../../src-core/plot/panels/viewport.ts';
import { view } from '../state/view.svelte.ts';
import { positionsOf } from './navigation.svelte.ts';
import { section } from './section.svelte.ts';
import { viewer } from './viewer.svelte.ts';

/** The stretch of data that the curves of the rotation panel are measured on. */
class MeasuringWindow {
  readonly #strippedBottom = $derived(view.stage > 0 ? view.layers[view.stage - 1].bottom : undefined);

  /** Stripping holds only below this time, on every trace. */
  readonly validFromMs = $derived.by(() => {
    const bottom = this.#strippedBottom;
    if (bottom?.kind !== 'horizon') return bottom?.kind === 'time' ? bottom.timeMs : -Infinity;
    const picks = view.horizons.find(({ id }) => id === bottom.horizonId)?.picks ?? [];
    return max(picks, ([, timeMs]) => timeMs) ?? -Infinity;
  });

  /** Until one is drawn, it is whatever is in view below the stripped layers. */
  readonly bounds = $derived.by((): SectionBounds => {
    if (view.window) {
      const [first, last] = viewer.windowColumns ?? [0, Infinity];
      const { startMs, endMs } = view.window;
      return { columns: [section.nearestColumn(first), section.nearestColumn(last)], startMs, endMs };
    }
    const { columns, startMs, endMs } = section.visibleBounds;
    let [first, last] = columns;
    while (first < last && this.#isStrippedLevel(first)) first++;
    while (first < last && this.#isStrippedLevel(last)) last--;
    const fromMs = this.validFromMs < endMs ? Math.max(startMs, this.validFromMs) : startMs;
    return { columns: [first, last], startMs: fromMs, endMs };
  });

  /** Evenly spread over the window, leaving out the levels of a VSP that lie in the stripped layers. */
  readonly columns = $derived.by(() => {
    const [first, last] = this.bounds.columns;
    const stride = Math.ceil((last - first) / (VIEW_LIMITS.measuredStations - 1)) || 1;
    return [...range(first, last, stride), last].filter((column) => !this.#isStrippedLevel(column));
  });

  set({ columns, startMs, endMs }: SectionBounds): void {
    const [first, last] = columns.map((column) => section.nearestColumn(column)).sort((a, b) => a - b);
    viewer.windowColumns = [first, last];
    const times = { startMs: Math.min(startMs, endMs), endMs: Math.max(startMs, endMs) };
    view.window = { ...times, positions: positionsOf([first, last]) };
  }

  clear(): void {
    [view.window, viewer.windowColumns] = [null, null];
  }

  #isStrippedLevel(column: number): boolean {
    const bottom = this.#strippedBottom;
    return bottom?.kind === 'depth' && section.valueAt('depth', column) <= bottom.depthM;
  }
}

export const measuringWindow = new MeasuringWindow();
