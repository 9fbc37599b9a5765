// One dipping event, split by a known angle and delay, written out from the formula so that nothing of the product
// stands between a test and its expected values.
import { join } from 'node:path';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';

export const INTERVAL_MS = 2;

export function ricker(timeMs, peakHz = 25) {
  const phase = ((Math.PI * peakHz * timeMs) / 1000) ** 2;
  return (1 - 2 * phase) * Math.exp(-phase);
}

/** 11, 12, 21 and 22 where the fast wave has amplitude `fast` and the slow one `slow`. */
export function splitAmplitudes(fast, slow, angleDeg) {
  const [c, s] = [Math.cos((angleDeg * Math.PI) / 180), Math.sin((angleDeg * Math.PI) / 180)];
  return [c * c * fast + s * s * slow, c * s * (fast - slow), c * s * (fast - slow), s * s * fast + c * c * slow];
}

/** The four traces of events given as `{ timeMs, angleDeg, delayMs, amplitude? }`. */
export function splitTraces(events, sampleCount) {
  const traces = [0, 1, 2, 3].map(() => new Float32Array(sampleCount));
  for (const { timeMs, angleDeg, delayMs, amplitude = 1 } of events) {
    for (let sample = 0; sample < sampleCount; sample++) {
      const lateMs = sample * INTERVAL_MS - timeMs;
      splitAmplitudes(ricker(lateMs), ricker(lateMs - delayMs), angleDeg).forEach((value, component) => {
        traces[component][sample] += amplitude * value;
      });
    }
  }
  return traces;
}

/** Writes ROOT.11 to ROOT.22 from `station(index) => ({ headers, samples })`, and gives them as an input. */
export function writeSet(folder, root, traceCount, station, options = {}) {
  const files = ['11', '12', '21', '22'].map((component) => join(folder, `${root}.${component}`));
  const sampleCount = station(0).samples[0].length;
  writeTraces(
    { files },
    { traceCount, sampleCount, intervalS: INTERVAL_MS / 1000, station, ...options },
    { force: true },
  );
  return { files };
}
