import { mean, range } from 'd3';
import { bestPath, refinePeak } from './best-path.ts';
import { createWaves, separateWaves, slopeAt, spanWithin, type Channels, type Span, type Waves } from './channels.ts';
import type { Line } from './line-data.ts';
import { cellOf, type Patch } from './patches.ts';
import { triangleSum } from './smoothing.ts';
import { LEVELS_PER_PERIOD, type Structure } from './structure.ts';

/** One patch in one frame, level by level, with its two waves aligned. Levels outside the scan hold zeros. */
export interface PatchScan {
  /** Signed, since the frame may lie along the fast direction or the slow one. */
  delays: Float64Array;
  /** The product of the aligned waves: the energy of the reflections, free of noise. */
  coherent: Float64Array;
  /** The same for their slopes. */
  coherentSlope: Float64Array;
  /** Sums of products of s = half the waves' difference, l = the leftover, and r = the slope of their aligned mean. */
  ss: Float64Array;
  sl: Float64Array;
  sr: Float64Array;
  ll: Float64Array;
  lr: Float64Array;
  rr: Float64Array;
}

export interface ScanSetting {
  line: Line;
  stripped: readonly Channels[];
  structure: Structure;
  /** In samples. */
  maxDelay: number;
}

/** What moving the delay by a whole period costs, in levels of perfect correlation. */
const PRICE_OF_A_CYCLE = 3;

type Turned = { waves: Waves; levels: Float32Array }[];

/** The sum of along(t - lag / 2) across(t + lag / 2) over the span, with the halves rounded so that they add to `lag`. */
function laggedProduct({ along, across }: Waves, lag: number, { first, end }: Span): number {
  const back = lag >> 1;
  const stop = Math.min(end - back, along.length, along.length - lag);
  let sum = 0;
  for (let at = Math.max(first - back, 0, -lag); at < stop; at++) sum += along[at] * across[at + lag];
  return sum;
}

function trackDelays(turned: Turned, scan: Span, { line, maxDelay }: ScanSetting, energies: Float64Array): number[] {
  const reach = Math.ceil(maxDelay);
  const byLag = range(-reach, reach + 1).map(() => new Float64Array(scan.end - scan.first));
  for (const { waves, levels } of turned) {
    for (let level = scan.first; level < scan.end; level++) {
      const cell = cellOf(levels, level, line.sampleCount);
      for (let lag = -reach; lag <= reach; lag++)
        byLag[lag + reach][level - scan.first] += laggedProduct(waves, lag, cell);
    }
  }
  const smoothed = byLag.map((products) => triangleSum(products, LEVELS_PER_PERIOD));
  const energy = triangleSum(energies.subarray(scan.first, scan.end), LEVELS_PER_PERIOD);
  const quiet = 0.3 * (mean(energy) ?? 0) || 1;
  const rows = Array.from(energy, (here, row) => {
    const scores = new Float64Array(smoothed.length);
    for (let lag = 0; lag < scores.length; lag++) scores[lag] = smoothed[lag][row] / (here + quiet);
    return scores;
  });
  return Array.from(bestPath(rows, PRICE_OF_A_CYCLE / line.period), (lag, row) => refinePeak(rows[row], lag) - reach);
}

function addProducts(result: PatchScan, level: number, waves: Waves, cell: Span): void {
  const { along, across, leftover } = waves;
  const lag = Math.round(result.delays[level]);
  const back = lag >> 1;
  result.coherent[level] += laggedProduct(waves, lag, cell);
  for (let at = cell.first; at < cell.end; at++) {
    const split = (along[at] - across[at]) / 2;
    const early = slopeAt(along, at - back);
    const late = slopeAt(across, at - back + lag);
    const slope = (early + late) / 2;
    result.coherentSlope[level] += early * late;
    result.ss[level] += split * split;
    result.sl[level] += split * leftover[at];
    result.sr[level] += split * slope;
    result.ll[level] += leftover[at] ** 2;
    result.lr[level] += leftover[at] * slope;
    result.rr[level] += slope * slope;
  }
}

/** Follows the delay down a span of levels. It may grow, stay or fall, but pays for every move. */
export function scanPatch(setting: ScanSetting, patch: Patch, angle: number, scan: Span): PatchScan {
  const { line, stripped, structure } = setting;
  const whole = spanWithin(0, Infinity, line.sampleCount);
  const turned = patch.stations.map((station) => ({
    waves: separateWaves(stripped[station], angle, whole, createWaves(line.sampleCount)),
    levels: structure[station],
  }));
  const [delays, coherent, coherentSlope, ss, sl, sr, ll, lr, rr] = Array.from({ length: 9 }, () =>
    patch.total.map(() => 0),
  );
  const result = { delays, coherent, coherentSlope, ss, sl, sr, ll, lr, rr };
  delays.set(trackDelays(turned, scan, setting, patch.total), scan.first);
  for (const { waves, levels } of turned) {
    for (let level = scan.first; level < scan.end; level++) {
      addProducts(result, level, waves, cellOf(levels, level, line.sampleCount));
    }
  }
  return result;
}
