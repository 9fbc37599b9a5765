import { afterAll, describe, expect, it } from 'vitest';
import { borrowWorkspace, returnWorkspace } from '../../src-core/engine/executor/workspaces.ts';
import { Neighbours } from '../../src-core/kernels/across-traces.ts';
import { floatCurve } from '../../src-core/kernels/float-curve.ts';
import { medianNetwork } from '../../src-core/kernels/median-network.ts';
import { Moveout } from '../../src-core/kernels/moveout.ts';
import { createStacker, muteTrace, sineTaper } from '../../src-core/kernels/mute-stack.ts';
import { fillSinc8Table, SINC8_TABLE_LENGTH } from '../../src-core/kernels/sinc8-table.ts';
import { createRandom } from '../../src-core/synthetic/random.ts';
import * as plain from '../support/old-arithmetic.ts';

const workspace = borrowWorkspace();
afterAll(() => returnWorkspace(workspace));

const random = createRandom(4);
const noise = (count) => Float32Array.from({ length: count }, () => random.normal());
const SAMPLE_COUNTS = [1, 2, 3, 7, 32, 33, 130];
const GUARD = 12345;

/** A copy in kernel memory, followed by a value that no kernel may change. */
function guarded(samples) {
  const array = workspace.floats(samples.length + 1);
  array.set([...samples, GUARD]);
  return array.subarray(0, -1);
}
const guardOf = (samples) => new Float32Array(samples.buffer, samples.byteOffset + samples.byteLength, 1)[0];

describe('the 32-bit curve', () => {
  it('agrees to the bit with its twin on rising, falling and stepped lists', () => {
    for (let trial = 0; trial < 300; trial++) {
      const direction = trial % 2 === 0 ? 1 : -1;
      const xs = Array.from({ length: random.integer(1, 6) }, () => 70 * random.integer(-4, 4)).sort(
        (a, b) => direction * (a - b),
      );
      const ys = xs.map(() => random.between(0, 3));
      const at = floatCurve(xs.map((x, index) => [x, ys[index]]));
      const positions = [...xs, -999, 999, random.between(-300, 300)];
      expect(positions.map((x) => at(x, 9))).toEqual(positions.map((x) => plain.plainCurve(xs, ys, x, 9)));
    }
  });
});

describe.each(SAMPLE_COUNTS)('kernels against their twins, on %i samples', (count) => {
  it.each([0, 1, 12, 1e9])('mute and stack with a taper of %i', (taperLength) => {
    const traces = Array.from({ length: 5 }, () => noise(count).fill(0, 0, random.integer(0, count)));
    const starts = traces.map(() => random.integer(0, count));
    const taper = sineTaper(workspace, taperLength, count);
    const stacker = createStacker(workspace, 1, count, taper);
    const stacked = guarded(noise(count));
    for (let gather = 0; gather < 2; gather++) {
      traces.forEach((trace, index) => stacker.add([guarded(trace)], starts[index]));
      stacker.finish([stacked]);
    }
    expect(plain.largestDifference(stacked, plain.plainStack(traces, starts, taperLength))).toBe(0);

    const muted = guarded(traces[0]);
    muteTrace(workspace, muted, starts[0], taper);
    const weights = plain.plainWeights(count, starts[0], taperLength);
    expect(
      plain.largestDifference(
        muted,
        traces[0].map((sample, i) => sample * weights[i]),
      ),
    ).toBe(0);
    expect([guardOf(stacked), guardOf(muted)]).toEqual([GUARD, GUARD]);
  });

  it.each([false, true])('moveout, inverse %s', (inverse) => {
    const table = fillSinc8Table(new Float32Array(SINC8_TABLE_LENGTH));
    for (const [startS, offset, minSlope] of [
      [0, 0, 0.5],
      [0, 150, 0.5],
      [0.1, -400, 0.8],
      [-0.02, 90, 0.3],
      [0, 1e7, 0.5],
    ]) {
      const settings = { sampleCount: count, intervalS: 0.004, inverse, minSlope, rampS: 0.01, alwaysMute: true };
      const velocities = new Float32Array(count).map((_, i) => 1500 + 7 * i);
      const trace = noise(count);
      const moveout = new Moveout(workspace, settings);
      const corrected = guarded(trace);
      moveout.setVelocities(velocities, startS);
      moveout.correct(corrected, offset);
      const expected = plain.plainMoveout(table, trace, velocities, offset, { ...settings, startS });
      expect(plain.largestDifference(corrected, expected)).toBeLessThan(2e-6);
      expect(guardOf(corrected)).toBe(GUARD);
    }
  });

  function estimateOf(stations, shifts, estimate) {
    const neighbours = new Neighbours(workspace, stations.length, stations[0].length, count);
    stations.forEach((components, slot) => {
      components.forEach((samples, component) => neighbours.store(slot, component, guarded(samples)));
      neighbours.choose(slot, shifts[slot], slot + 1);
    });
    estimate(neighbours);
    return stations[0].map((_, component) => {
      const output = guarded(noise(count));
      neighbours.copyEstimate(component, output);
      return output;
    });
  }

  it.each([1, 2, 3, 4, 11, 40])('mix and median of %i traces', (width) => {
    const stations = Array.from({ length: width }, () => [noise(count)]);
    const shifts = stations.map((_, slot) => (slot === 2 ? 1e9 : random.integer(-3, 3)));
    const columns = Array.from({ length: count }, (_, j) =>
      stations.map(([trace], slot) => trace[j + shifts[slot]] ?? 0),
    );
    const [median] = estimateOf(stations, shifts, (neighbours) => neighbours.median());
    const [mix] = estimateOf(stations, shifts, (neighbours) => neighbours.mix(1000));
    const mixes = columns.map((column) => column.reduce((sum, value, slot) => sum + (value * (slot + 1)) / 1000, 0));
    expect(plain.largestDifference(median, columns.map(plain.plainMedian))).toBe(0);
    expect(plain.largestDifference(mix, mixes)).toBeLessThan(1e-6);
  });

  it.each([1, 1e-30, 1e30])('vector median of amplitudes near %d', (scale) => {
    const stations = Array.from({ length: 7 }, () =>
      [0, 1, 2, 3].map(() => noise(count).map((value) => scale * value)),
    );
    const median = estimateOf(stations, Array(7).fill(0), (neighbours) => neighbours.median());
    for (let j = 0; j < count; j++) {
      const vectors = stations.map((components) => components.map((samples) => samples[j]));
      expect(median.map((samples) => samples[j])).toEqual(plain.plainVectorMedian(vectors));
    }
  });
});

describe('moveout', () => {
  it('gives the same for an offset whatever came before it', () => {
    const settings = {
      sampleCount: 40,
      intervalS: 0.004,
      inverse: false,
      minSlope: 0.5,
      rampS: 0.01,
      alwaysMute: true,
    };
    const velocities = new Float32Array(40).fill(9000);
    const table = fillSinc8Table(new Float32Array(SINC8_TABLE_LENGTH));
    const trace = noise(40);
    const moveout = new Moveout(workspace, settings);
    moveout.setVelocities(new Float32Array(40).fill(1000), 0);
    moveout.correct(guarded(trace), 7);
    moveout.setVelocities(velocities, 0);
    for (const offset of [7, ...Array.from({ length: 900 }, () => random.integer(-400, 400))]) {
      const corrected = guarded(trace);
      moveout.correct(corrected, offset);
      const expected = plain.plainMoveout(table, trace, velocities, offset, { ...settings, startS: 0 });
      expect(plain.largestDifference(corrected, expected)).toBeLessThan(2e-6);
    }
  });
});

describe('the median network', () => {
  // A network that is right for every list of zeros and ones is right for all numbers.
  it.each([2, 3, 5, 8, 11, 13])('finds the middle of every %i zeros and ones', (count) => {
    const network = medianNetwork(count);
    const failures = Array.from({ length: 2 ** count }, (_, bits) => bits).filter((bits) => {
      const values = Array.from({ length: count }, (_, k) => (bits >> k) & 1);
      const expected = plain.plainMedian(values);
      for (let pair = 0; pair < network.length; pair += 2) {
        const [low, high] = [network[pair], network[pair + 1]];
        if (values[low] > values[high]) [values[low], values[high]] = [values[high], values[low]];
      }
      return (values[(count - 1) >> 1] + values[count >> 1]) / 2 !== expected;
    });
    expect(failures).toEqual([]);
  });
});

describe('the 8-point sinc', () => {
  it('interpolates a sine at 60 % of Nyquist to within 1 %', () => {
    const table = fillSinc8Table(new Float32Array(SINC8_TABLE_LENGTH));
    const wave = (position) => Math.sin(0.6 * Math.PI * position + 1);
    for (let row = 0; row <= 512; row += 16) {
      const value = table.subarray(8 * row, 8 * row + 8).reduce((sum, weight, j) => sum + weight * wave(j), 0);
      expect(Math.abs(value - wave(3 + row / 512))).toBeLessThan(0.01);
    }
  });
});
