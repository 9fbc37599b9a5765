import { median } from '../statistics.ts';
import { CELLS_PER_PERIOD, type Envelopes } from './envelopes.ts';

/** Around each level's pick. The tapers lie inside it. */
export interface DirectWindow {
  beforeS: number;
  afterS: number;
  taperS: number;
}

/** The arrival lasts while its envelope stands this far above the background, as a share of its peak. */
const EDGE_SHARE = 0.04;
const REACH_PERIODS = 5;
const MARGIN_PERIODS = 0.25;
const TAPER_PERIODS = 0.6;
const DEPTH_RANGES = 4;

/** How many cells the arrival lasts before and after the picks, on a run of levels. */
function extentOf(levels: readonly Float64Array[], cells: readonly number[]): [number, number] {
  const reach = REACH_PERIODS * CELLS_PER_PERIOD;
  const profile = Array.from({ length: 2 * reach + 1 }, (_, index) =>
    median(levels.map((envelope, level) => envelope[cells[level] + index - reach] || 0)),
  );
  const background = median(levels.map((envelope) => median(envelope)));
  const edge = 2 * background + EDGE_SHARE * profile[reach];
  const isArrival = (value: number, index: number) => value > edge || Math.abs(index - reach) <= CELLS_PER_PERIOD / 2;
  return [reach - profile.findIndex(isArrival), profile.findLastIndex(isArrival) - reach];
}

/** Long enough to hold the fast and the slow wave whole at every depth, unless the user gives its length. */
export function chooseWindow(envelopes: Envelopes, picksS: readonly number[], lengthMs?: number): DirectWindow {
  const { levels, startS, cellS, periodS } = envelopes;
  if (lengthMs !== undefined) return { beforeS: lengthMs / 2000, afterS: lengthMs / 2000, taperS: lengthMs / 6000 };
  const cells = picksS.map((timeS) => Math.round((timeS - startS) / cellS));
  const runLength = Math.ceil(levels.length / DEPTH_RANGES);
  let [before, after] = [0, 0];
  for (let end = levels.length; end > 0; end -= runLength) {
    const first = Math.max(0, end - runLength);
    const extent = extentOf(levels.slice(first, end), cells.slice(first, end));
    [before, after] = [Math.max(before, extent[0]), Math.max(after, extent[1])];
  }
  const marginS = (MARGIN_PERIODS + TAPER_PERIODS) * periodS;
  return { beforeS: before * cellS + marginS, afterS: after * cellS + marginS, taperS: TAPER_PERIODS * periodS };
}

/** The window's weight at a time from the pick: flat, with half a cosine at each end. */
export function taperAt({ beforeS, afterS, taperS }: DirectWindow, lagS: number): number {
  const inside = Math.min(lagS + beforeS, afterS - lagS) / taperS;
  return inside <= 0 ? 0 : inside >= 1 ? 1 : (1 - Math.cos(Math.PI * inside)) / 2;
}
