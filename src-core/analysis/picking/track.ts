import { snapToExtreme, type Polarity } from './snap.ts';
import { dot } from '../linear-system.ts';

/** Below this, a trace's waveform is not that of the event. */
const LEAST_LIKENESS = 0.7;
/** After this many live traces in a row without the event, it is lost. */
const MOST_MISSES = 3;
/** How much of each accepted waveform enters the model, which thus follows slow change but not one noisy trace. */
const LEARNING_RATE = 0.25;

/** The samples around `centre`, scaled to unit energy. */
function waveformAt(samples: Float32Array, centre: number, halfWidth: number): Float64Array {
  const waveform = Float64Array.from({ length: 2 * halfWidth + 1 }, (_, index) => {
    const at = centre - halfWidth + index;
    const below = Math.floor(at);
    if (below < 0 || below + 1 >= samples.length) return 0;
    return samples[below] + (at - below) * (samples[below + 1] - samples[below]);
  });
  const length = Math.sqrt(dot(waveform, waveform));
  return waveform.map((value) => value / length || 0);
}

/** The samples between the zero crossings around an extreme: half a period. */
function lobeWidth(samples: Float32Array, centre: number, polarity: Polarity): number {
  let [first, last] = [Math.round(centre), Math.round(centre)];
  while (first > 0 && polarity * samples[first - 1] > 0) first--;
  while (last < samples.length - 1 && polarity * samples[last + 1] > 0) last++;
  return Math.max(2, last - first + 1);
}

/** Follows a peak or trough from trace to trace, by its dip and its waveform. Times are in samples. */
export class EventTracker {
  private readonly halfPeriod: number;
  private model: Float64Array;
  private dip = 0;
  private picked = 0;
  private stepsSincePick = 0;
  private misses = 0;

  /** `time` must be an extreme of `seed`. */
  constructor(
    seed: Float32Array,
    private time: number,
    private readonly polarity: Polarity,
  ) {
    this.halfPeriod = lobeWidth(seed, time, polarity);
    this.model = this.waveform(seed, time);
  }

  get isLost(): boolean {
    return this.misses >= MOST_MISSES;
  }

  /** The event's time on the next trace, if it is there. Give a dead trace as undefined. */
  follow(samples: Float32Array | undefined): number | undefined {
    this.stepsSincePick++;
    if (!samples) return undefined;
    const expected = this.time + this.dip * this.stepsSincePick;
    const found = snapToExtreme(samples, expected, this.polarity, this.halfPeriod);
    const waveform = found === undefined ? undefined : this.waveform(samples, found);
    if (found === undefined || !waveform || this.likeness(waveform) < LEAST_LIKENESS) {
      this.misses++;
      return undefined;
    }
    const dip = (found - this.time) / this.stepsSincePick;
    this.dip += Math.max(LEARNING_RATE, 1 / ++this.picked) * (dip - this.dip);
    this.model = this.model.map((value, index) => value + LEARNING_RATE * (waveform[index] - value));
    [this.time, this.stepsSincePick, this.misses] = [found, 0, 0];
    return found;
  }

  private waveform(samples: Float32Array, centre: number): Float64Array {
    return waveformAt(samples, centre, 2 * this.halfPeriod);
  }

  private likeness(waveform: Float64Array): number {
    return dot(waveform, this.model) / Math.sqrt(dot(this.model, this.model));
  }
}
