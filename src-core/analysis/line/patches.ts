import { range } from 'd3';
import { spanWithin, type Channels, type Span } from './channels.ts';
import type { Line } from './line-data.ts';
import type { Structure } from './structure.ts';
import { spreadIndices } from './texture.ts';

/** Boundaries are sought in patches: runs of stations short enough to share an angle and a delay. */
const STATIONS_PER_PATCH = 10;
const MOST_PATCHES = 32;

/** One patch's sums of products, in the cell between each level and the next. */
export interface Patch {
  stations: number[];
  /** xi xi - eta eta and 2 xi eta: a vector that points at four times the Alford angle. */
  cosine: Float64Array;
  sine: Float64Array;
  /** xi xi + eta eta. */
  split: Float64Array;
  total: Float64Array;
  /** Of one channel. */
  noise: Float64Array;
  samples: Float64Array;
}

export function cellOf(levels: Float32Array, level: number, sampleCount: number): Span {
  return spanWithin(levels[level], levels[level + 1], sampleCount);
}

function chooseStations(stationCount: number): number[][] {
  const runs = Math.max(1, Math.round(stationCount / STATIONS_PER_PATCH));
  const edge = (run: number) => Math.round((run * stationCount) / runs);
  return spreadIndices(runs, MOST_PATCHES).map((run) => range(edge(run), edge(run + 1)));
}

/** `stripped` are the line's stations with the layers above removed. */
export function sumPatches(line: Line, stripped: readonly Channels[], structure: Structure): Patch[] {
  const cells = structure[0].length - 1;
  return chooseStations(stripped.length).map((stations) => {
    const [cosine, sine, split, total, noise, samples] = Array.from({ length: 6 }, () => new Float64Array(cells));
    for (const station of stations) {
      const { xi, eta, zeta } = stripped[station];
      const chi = line.noise[station];
      for (let level = 0; level < cells; level++) {
        const { first, end } = cellOf(structure[station], level, line.sampleCount);
        for (let at = first; at < end; at++) {
          cosine[level] += xi[at] ** 2 - eta[at] ** 2;
          sine[level] += 2 * xi[at] * eta[at];
          split[level] += xi[at] ** 2 + eta[at] ** 2;
          total[level] += xi[at] ** 2 + eta[at] ** 2 + zeta[at] ** 2;
          noise[level] += chi[at] ** 2;
        }
        samples[level] += end - first;
      }
    }
    return { stations, cosine, sine, split, total, noise, samples };
  });
}

export function sumOver(values: Float64Array, { first, end }: Span): number {
  let sum = 0;
  for (let at = first; at < end; at++) sum += values[at];
  return sum;
}

/** The sum over patches, level by level. */
export function poolLevels<T>(patches: readonly T[], pick: (patch: T) => Float64Array): Float64Array {
  const pooled = new Float64Array(pick(patches[0]).length);
  for (const patch of patches) pick(patch).forEach((value, level) => (pooled[level] += value));
  return pooled;
}

/** The fast or the slow direction over a span of levels. */
export function patchAngle({ cosine, sine }: Patch, levels: Span): number {
  return Math.atan2(sumOver(sine, levels), sumOver(cosine, levels)) / 4;
}
