import type { Observations } from './normal-equations.ts';
import { fitOverburden, SHALLOW_LEVELS } from './overburden.ts';
import { refine, thinnestM, type Fit } from './refine.ts';
import { scatterOf } from './scatter.ts';
import { pathIn, segmentAt, splittingIn, withGradient, type Segment } from './segments.ts';

export interface SearchSettings {
  /** Boundaries that must be there, in rising order, each with a level below it. */
  pinnedM: readonly number[];
  maxDelayMs: number;
  mostSegments: number;
  /** Of the velocity, as in a `Segment`. */
  gradient: number;
  /** Called often, with the share of the search that is done. */
  onStep: (fraction: number) => void;
}

/** In units of the scatter. A boundary is tried on less evidence than it needs to stay, since deeper levels add more. */
const GAIN_TO_TRY = 20;
const GAIN_TO_KEEP = 35;

const GROWTH_STEPS = 16;
const QUICK = { iterations: 4 };

const deepestOf = ({ levels }: Observations) => levels[levels.length - 1].depthM;
const cheapest = (fits: Fit[]) => fits.sort((a, b) => a.cost - b.cost).at(0);

function withBoundary(segments: readonly Segment[], bottomM: number, pinned: boolean): Segment[] {
  const index = segmentAt(segments, bottomM);
  if (segments[index].bottomM === bottomM) return segments.with(index, { ...segments[index], pinned: true });
  return segments.toSpliced(index, 0, { ...segments[index], bottomM, pinned });
}

/** Joins a segment to the one below, keeping the splitting that they build up together. */
function withoutBoundary(segments: readonly Segment[], index: number, deepestM: number): Segment[] {
  const { x, y } = splittingIn(segments, index, index + 2, deepestM);
  const path = pathIn(segments, index, deepestM) + pathIn(segments, index + 1, deepestM);
  return segments.toSpliced(index, 2, { ...segments[index + 1], x: x / path, y: y / path });
}

/** The best model with one more boundary, starting from each of the depths that has room for one. */
function bestSplit({ segments }: Fit, observations: Observations, depthsM: readonly number[]): Fit | undefined {
  const gapM = thinnestM(observations);
  const edgesM = [...segments.map(({ bottomM }) => bottomM), deepestOf(observations)];
  const roomy = depthsM.filter(
    (depthM) => depthM > edgesM[0] && edgesM.every((edgeM) => Math.abs(edgeM - depthM) >= gapM),
  );
  const best = cheapest(roomy.map((depthM) => refine(withBoundary(segments, depthM, false), observations, QUICK)));
  return best && refine(best.segments, observations, QUICK);
}

function gainOf(simple: Fit, rich: Fit, observations: Observations): number {
  return (simple.cost - rich.cost) / scatterOf(rich.segments, observations).perParameter;
}

/** Takes in a few more levels at a time, so that the model never has to guess by a cycle. */
function growDownward(all: Observations, { pinnedM, maxDelayMs, mostSegments, onStep }: SearchSettings): Fit {
  const { levels } = all;
  let fit = fitOverburden(all, maxDelayMs);
  fit.segments = [
    { ...fit.segments[0], bottomM: levels[0].depthM },
    { x: 0, y: 0, bottomM: Infinity, pinned: true, gradient: 0 },
  ];
  const step = Math.ceil(levels.length / GROWTH_STEPS);
  for (let count = SHALLOW_LEVELS, isDone = false; !isDone; count += step) {
    isDone = count >= levels.length;
    onStep(0.6 * Math.min(1, count / levels.length));
    const seen = { ...all, levels: levels.slice(0, count) };
    const deepestM = deepestOf(seen);
    const reached = pinnedM.filter((bottomM) => bottomM < deepestM);
    fit = refine(
      reached.reduce((segments, bottomM) => withBoundary(segments, bottomM, true), fit.segments),
      seen,
      QUICK,
    );
    if (fit.segments.length >= mostSegments) continue;
    const recentM = deepestM - levels[Math.max(0, seen.levels.length - Math.max(4, step + 1))].depthM;
    const split = bestSplit(fit, seen, [deepestM - recentM, deepestM - 2 * recentM]);
    if (split && gainOf(fit, split, seen) > GAIN_TO_TRY) fit = split;
  }
  return refine(fit.segments, all);
}

/** The best model with one boundary fewer, if any may go. */
export function bestMerge({ segments }: Fit, observations: Observations): Fit | undefined {
  const merged = segments.flatMap(({ pinned }, index) =>
    pinned ? [] : [refine(withoutBoundary(segments, index, deepestOf(observations)), observations, QUICK)],
  );
  const best = cheapest(merged);
  return best && refine(best.segments, observations);
}

/** Takes out every boundary that does not earn its place. */
export function prune(start: Fit, observations: Observations): Fit {
  for (let fit = start; ;) {
    const merged = bestMerge(fit, observations);
    if (!merged || gainOf(merged, fit, observations) > GAIN_TO_KEEP) return fit;
    fit = merged;
  }
}

/** Whether delay grows evenly with depth or with travel time is for the data to say. */
function chooseGrowth(byDepth: Fit, observations: Observations, gradient: number): Fit {
  if (gradient === 0) return byDepth;
  const byTime = prune(
    refine(withGradient(byDepth.segments, gradient, deepestOf(observations)), observations),
    observations,
  );
  const boundariesSaved = byDepth.segments.length - byTime.segments.length;
  return gainOf(byTime, byDepth, observations) < GAIN_TO_KEEP * boundariesSaved ? byTime : byDepth;
}

/** The fewest segments that explain the levels: grown downward, pruned, then challenged in every segment. */
export function searchSegments(observations: Observations, settings: SearchSettings): Fit {
  let fit = chooseGrowth(prune(growDownward(observations, settings), observations), observations, settings.gradient);
  for (let round = 0; round < settings.mostSegments && fit.segments.length < settings.mostSegments; round++) {
    settings.onStep(1 - 0.3 / (round + 1));
    const edgesM = fit.segments.map(({ bottomM }) => Math.min(bottomM, deepestOf(observations)));
    const thirdsM = edgesM
      .slice(1)
      .flatMap((endM, above) => [(2 * edgesM[above] + endM) / 3, (edgesM[above] + 2 * endM) / 3]);
    const split = bestSplit(fit, observations, thirdsM);
    if (!split || gainOf(fit, split, observations) < GAIN_TO_TRY) break;
    const challenger = prune(refine(split.segments, observations), observations);
    if (challenger.cost > fit.cost - 1) break;
    fit = challenger;
  }
  return fit;
}
