import { describe, expect, it } from 'vitest';
import { snapToExtreme } from '../../../src-core/analysis/picking/snap.ts';
import { EventTracker } from '../../../src-core/analysis/picking/track.ts';
import { createRandom } from '../../../src-core/synthetic/random.ts';
import { ricker } from '../../support/split-event.ts';

const traceOf = (valueAtMs, intervalMs = 2) =>
  Float32Array.from({ length: 400 }, (_, at) => valueAtMs(intervalMs * at));

describe('snapping', () => {
  it.each([2, 4])('finds a peak to a hundredth of a %i ms sample', (intervalMs) => {
    for (let peak = 100; peak < 101; peak += 0.1) {
      const samples = traceOf((ms) => ricker(ms - peak * intervalMs), intervalMs);
      expect(Math.abs(snapToExtreme(samples, 97, 1, 15) - peak)).toBeLessThan(0.01);
    }
  });

  it('finds the nearer trough, which for a Ricker wavelet lies at sqrt(1.5) / (pi f)', () => {
    const troughMs = (1000 * Math.sqrt(1.5)) / (Math.PI * 25);
    const samples = traceOf((ms) => ricker(ms - 200));
    expect(2 * snapToExtreme(samples, 101, -1, 15)).toBeCloseTo(200 + troughMs, 0);
    expect(2 * snapToExtreme(samples, 99, -1, 15)).toBeCloseTo(200 - troughMs, 0);
  });

  it('finds nothing out of reach, in silence or beside a NaN', () => {
    expect(
      snapToExtreme(
        traceOf((ms) => ricker(ms - 200)),
        120,
        1,
        15,
      ),
    ).toBeUndefined();
    expect(snapToExtreme(new Float32Array(50), 20, 1, 15)).toBeUndefined();
    expect(snapToExtreme(Float32Array.of(0, NaN, 1, 0, Infinity, 0), 2, 1, 15)).toBeUndefined();
  });
});

describe('tracking', () => {
  function track(traces, seedMs) {
    const tracker = new EventTracker(traces[0], snapToExtreme(traces[0], seedMs / 2, 1, 15), 1);
    return traces.slice(1).map((samples) => (tracker.isLost ? 'lost' : 2 * (tracker.follow(samples) ?? NaN)));
  }

  it('follows a steep, noisy event beside a stronger one, and across dead traces', () => {
    const random = createRandom(3);
    const timeMs = (trace) => 100 + 9 * trace + 20 * Math.sin(trace / 8);
    const isDead = (trace) => trace >= 20 && trace < 25;
    const traces = Array.from({ length: 60 }, (_, trace) =>
      isDead(trace)
        ? undefined
        : traceOf((ms) => ricker(ms - timeMs(trace)) + 2 * ricker(ms - timeMs(trace) - 70) + 0.03 * random.normal()),
    );
    track(traces, 100).forEach((foundMs, index) => {
      if (isDead(index + 1)) expect(foundMs).toBeNaN();
      else expect(Math.abs(foundMs - timeMs(index + 1))).toBeLessThan(2);
    });
  });

  it('stops where the event ends instead of wandering through noise', () => {
    const random = createRandom(4);
    const traces = Array.from({ length: 30 }, (_, trace) =>
      traceOf((ms) => (trace < 10 ? ricker(ms - 300) : 0) + 0.05 * random.normal()),
    );
    const found = track(traces, 300);
    expect(found.filter(Number.isFinite)).toHaveLength(9);
    expect(found.at(-1)).toBe('lost');
  });
});
