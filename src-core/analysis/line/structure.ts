import { maxIndex } from 'd3';
import { refinePeak } from './best-path.ts';
import type { Channels } from './channels.ts';
import type { Line } from './line-data.ts';

export const LEVELS_PER_PERIOD = 4;

/** For each station, the sample at each level. A level follows the reflections from the middle of the line outward. */
export type Structure = Float32Array[];

/** How much of an event's say in the dip is left one period away. */
const DIP_MEMORY = 0.25;

/** For each period of the trace, the correlation of two stations at each lag, and their energy. */
function correlateBlocks(here: Channels, next: Channels, period: number, reach: number) {
  const { xi, eta, zeta } = here;
  const { xi: nextXi, eta: nextEta, zeta: nextZeta } = next;
  return Array.from({ length: Math.ceil(xi.length / period) }, (_, block) => {
    const first = Math.max(reach, Math.round(block * period));
    const end = Math.min(xi.length - reach, Math.round((block + 1) * period));
    const products = new Float64Array(2 * reach + 1);
    for (let lag = -reach; lag <= reach; lag++) {
      // Each trace moves half the lag, so the edges of a block favour neither direction.
      const back = (lag + (block & 1)) >> 1;
      let sum = 0;
      for (let a = first - back, b = a + lag; a < end - back; a++, b++) {
        sum += xi[a] * nextXi[b] + eta[a] * nextEta[b] + zeta[a] * nextZeta[b];
      }
      products[lag + reach] = sum;
    }
    let energy = 0;
    for (let at = first; at < end; at++) {
      energy += xi[at] ** 2 + eta[at] ** 2 + zeta[at] ** 2 + nextXi[at] ** 2 + nextEta[at] ** 2 + nextZeta[at] ** 2;
    }
    return { products, energy: energy / 2 };
  });
}

function spreadBothWays(values: Float64Array): Float64Array {
  const [down, up] = [values.slice(), values.slice()];
  for (let at = 1; at < values.length; at++) down[at] += DIP_MEMORY * down[at - 1];
  for (let at = values.length - 2; at >= 0; at--) up[at] += DIP_MEMORY * up[at + 1];
  return values.map((value, at) => down[at] + up[at] - value);
}

/** How much later events are on `next`, in the middle of each period. Quiet stretches borrow from the events nearby. */
function dipsBetween(here: Channels, next: Channels, period: number): Float64Array {
  const reach = Math.ceil(period / 3);
  const blocks = correlateBlocks(here, next, period, reach);
  const [weights, weighted] = [new Float64Array(blocks.length), new Float64Array(blocks.length)];
  const pooled = new Float64Array(2 * reach + 1);
  blocks.forEach((_, block) => {
    let energy = 0;
    pooled.fill(0);
    for (const neighbour of blocks.slice(Math.max(0, block - 1), block + 2)) {
      const share = neighbour === blocks[block] ? 1 : 0.7;
      for (let lag = 0; lag < pooled.length; lag++) pooled[lag] += share * neighbour.products[lag];
      energy += share * neighbour.energy;
    }
    const peak = maxIndex(pooled);
    if (!(pooled[peak] > 0 && energy > 0)) return;
    weights[block] = pooled[peak] * Math.min(1, pooled[peak] / energy) ** 2;
    weighted[block] = weights[block] * (refinePeak(pooled, peak) - reach);
  });
  const totals = spreadBothWays(weights);
  return spreadBothWays(weighted).map((sum, block) => (totals[block] > 0 ? sum / totals[block] : 0));
}

function carryLevels(levels: Float32Array, dips: Float64Array, period: number): Float32Array {
  const dipAt = (sample: number) => {
    const place = Math.max(0, Math.min(dips.length - 1, sample / period - 0.5));
    const block = Math.floor(place);
    return dips[block] + (place - block) * (dips[Math.min(block + 1, dips.length - 1)] - dips[block]);
  };
  return levels.map((sample) => sample + dipAt(sample + dipAt(sample) / 2));
}

/** Follows the dips from station to station. All three channels are correlated together, so the frame does not matter. */
export function followStructure({ stations, period, sampleCount }: Line, afterStation: () => void): Structure {
  const middle = stations.length >> 1;
  const step = period / LEVELS_PER_PERIOD;
  const structure: Structure = new Array<Float32Array>(stations.length);
  structure[middle] = Float32Array.from({ length: Math.ceil(sampleCount / step) + 1 }, (_, level) => level * step);
  for (const way of [-1, 1]) {
    for (let at = middle + way; at >= 0 && at < stations.length; at += way) {
      structure[at] = carryLevels(structure[at - way], dipsBetween(stations[at - way], stations[at], period), period);
      afterStation();
    }
  }
  return structure;
}
