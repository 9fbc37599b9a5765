import { longestDelayMs, type Level } from './level-spectra.ts';
import { costOf, type Observations } from './normal-equations.ts';
import { refine, type Fit } from './refine.ts';
import type { Segment } from './segments.ts';

export const SHALLOW_LEVELS = 4;
const DIRECTIONS = 12;
const STARTS = 3;

/** An eighth of the period at the frequency that says most about delay. */
function gridStepMs(levels: readonly Level[]): number {
  const bins = levels.flatMap((level) => level.bins);
  const moment = (power: number) => bins.reduce((total, bin) => total + bin.weight * bin.halfOmega ** power, 0);
  return Math.PI / 8 / Math.sqrt(moment(2) / moment(0)) || Infinity;
}

/** The one layer that best explains the shallowest levels, by a search that does not depend on a starting guess. */
export function fitOverburden({ levels, freeGeophones }: Observations, maxDelayMs: number): Fit {
  const shallow = { levels: levels.slice(0, SHALLOW_LEVELS), freeGeophones };
  // A first segment without a bottom gives every level the same splitting.
  const trial = (x: number, y: number): Segment[] => [{ x, y, bottomM: Infinity, pinned: true, gradient: 0 }];
  const trials = [trial(0, 0)];
  const mostMs = Math.min(maxDelayMs, longestDelayMs(levels[0]));
  const stepMs = Math.max(gridStepMs(shallow.levels), mostMs / 200);
  for (let delayMs = stepMs; delayMs <= mostMs; delayMs += stepMs) {
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const doubledAngle = (2 * Math.PI * direction) / DIRECTIONS;
      trials.push(trial(delayMs * Math.cos(doubledAngle), delayMs * Math.sin(doubledAngle)));
    }
  }
  return trials
    .map((segments) => ({ segments, cost: costOf(segments, shallow) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, STARTS)
    .map(({ segments }) => refine(segments, shallow))
    .reduce((best, fit) => (fit.cost < best.cost ? fit : best));
}
