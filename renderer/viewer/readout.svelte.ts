import { VIEW_LIMITS } from '../../src-core/api/methods/view.ts';
import { rotationWeights } from '../../src-core/model/amplitude-grid.ts';
import { toRadians } from '../../src-core/model/angles.ts';
import { COMPONENTS, mapFour } from '../../src-core/model/components.ts';
import { clamp } from '../../src-core/plot/panels/viewport.ts';
import { Query } from './query.svelte.ts';
import { section } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';

/** Stretches of a long trace overlap by half, so that there is always room for a window around the cursor. */
const STRETCH_STEP = VIEW_LIMITS.readoutSamples / 2;

/** The station under the cursor at full resolution, turned like the panels but without their AGC. */
class Readout {
  readonly #query = new Query('view:samples');

  /** The sample nearest to the cursor. */
  readonly sample = $derived.by(() => {
    const { startMs, intervalMs, sampleCount } = section.extent;
    return clamp(Math.round(((shown.cursor?.timeMs ?? startMs) - startMs) / intervalMs), 0, sampleCount - 1);
  });

  readonly station = $derived.by(() => {
    if (!this.#query.answer) return null;
    const { input, output } = this.#query.answer;
    const { buffer, byteOffset } = output.bytes;
    const stored = mapFour(
      COMPONENTS,
      (_, index) => new Float32Array(buffer, byteOffset + 4 * index * input.count, input.count),
    );
    return { index: input.station, firstSample: input.firstSample, isDead: output.header.dead, stored };
  });

  /** Whether `station` is the one under the cursor, and not the one before while the engine answers. */
  get isCurrent(): boolean {
    return this.station !== null && !this.#query.isPending;
  }

  /** `count` samples of a component from `first` on, as far as the trace has them. */
  samples(component: number, first: number, count: number): Float64Array {
    if (!this.station) return new Float64Array(0);
    const { stored, firstSample } = this.station;
    const [from, to] = [first, first + count].map((sample) => clamp(sample - firstSample, 0, stored[0].length));
    const turned = new Float64Array(to - from);
    rotationWeights(component, toRadians(shown.angleDeg)).forEach((weight, index) => {
      // A NaN on one component must not show on the others while nothing mixes them.
      if (weight !== 0) for (let at = from; at < to; at++) turned[at - from] += weight * stored[index][at];
    });
    return turned;
  }

  /** Call it while the panels start. */
  follow(): void {
    const station = $derived(shown.cursor && section.stationAt(shown.cursor.column));
    const firstSample = $derived(Math.max(0, Math.round(this.sample / STRETCH_STEP) - 1) * STRETCH_STEP);
    this.#query.follow(() => {
      const traces = shown.compare === 'before' && shown.before ? { source: shown.before } : shown.traces;
      const count = Math.min(VIEW_LIMITS.readoutSamples, section.extent.sampleCount - firstSample);
      return traces && station !== null ? { ...traces, station, firstSample, count } : null;
    });
  }
}

export const readout = new Readout();
