import { range } from 'd3';
import { toDegrees, turnDegrees } from '../../model/angles.ts';
import type { Observations } from './normal-equations.ts';
import { covarianceOf, refine, type Covariance, type Fit, type Run } from './refine.ts';
import { scatterOf, type Scatter } from './scatter.ts';
import { bestMerge } from './search.ts';
import { angleOf, sizeOf, splittingIn, type Segment, type Splitting } from './segments.ts';

/** A model, with what it takes to put an error on anything derived from it. */
export interface Appraisal {
  segments: Segment[];
  scatter: Scatter;
  /** Scaled by the scatter. */
  covariance: Covariance;
  deepestM: number;
}

export interface Estimate {
  resolved: boolean;
  angleDeg: number;
  angleErrorDeg: number;
  delayMs: number;
  delayErrorMs: number;
}

/** Layers are runs of segments: within one the delay may build up unevenly, but the angle holds. */
export interface Layering extends Appraisal {
  runs: Run[];
  /** Depths inside a layer at which fast and slow change places, which its one angle fits without a miss. */
  exchangesM: number[];
}

/** Rock that does not split passes this once in about 25 000 layers. */
const LEAST_DELAY_IN_ERRORS = 4.5;
const LEAST_DELAY_MS = 0.05;
/** A smaller turn, or one within this many errors, does not make a new layer. */
const LEAST_TURN = { degrees: 8, errors: 4 };

export function appraise(segments: Segment[], observations: Observations, tied: readonly Run[] = []): Appraisal {
  const scatter = scatterOf(segments, observations);
  const unscaled = covarianceOf(segments, observations, tied);
  const deepestM = observations.levels[observations.levels.length - 1].depthM;
  return { segments, scatter, deepestM, covariance: (a, b) => scatter.variance * unscaled(a, b) };
}

/** The delay and angle of some splitting that follows from the model, with their errors. */
export function estimate({ segments, covariance }: Appraisal, splittingOf: (model: Segment[]) => Splitting): Estimate {
  const own = splittingOf(segments);
  const doubledAngle = Math.atan2(own.y, own.x);
  const errorAlong = (direction: number) =>
    Math.sqrt(
      covariance((model) => splittingOf(model).x * Math.cos(direction) + splittingOf(model).y * Math.sin(direction)),
    );
  const [delayMs, delayErrorMs, acrossMs] = [
    sizeOf(own),
    errorAlong(doubledAngle),
    errorAlong(doubledAngle + Math.PI / 2),
  ];
  return {
    resolved:
      delayMs > Math.max(LEAST_DELAY_MS, LEAST_DELAY_IN_ERRORS * Math.min(delayErrorMs, acrossMs), 3 * delayErrorMs),
    angleDeg: angleOf(own),
    angleErrorDeg: toDegrees(acrossMs / delayMs / 2),
    delayMs,
    delayErrorMs,
  };
}

export const estimateRun = (appraisal: Appraisal, { first, end }: Run): Estimate =>
  estimate(appraisal, (model) => splittingIn(model, first, end, appraisal.deepestM));

function thicknessOf({ segments, deepestM }: Appraisal, { first, end }: Run): number {
  return Math.min(deepestM, segments[end - 1].bottomM) - segments[Math.max(0, first - 1)].bottomM;
}

function areOneLayer(appraisal: Appraisal, upper: Run, lower: Run): boolean {
  const [above, below] = [upper, lower].map((run) => estimateRun(appraisal, run));
  if (above.resolved && below.resolved) {
    const errorDeg = Math.hypot(above.angleErrorDeg, below.angleErrorDeg);
    const turnDeg = Math.abs(turnDegrees(above.angleDeg, below.angleDeg));
    return turnDeg < Math.max(LEAST_TURN.degrees, LEAST_TURN.errors * errorDeg);
  }
  if (upper.end > 1) return above.resolved === below.resolved;
  // No level lies inside the overburden, so it stands alone only if it splits and the rock below clearly splits less.
  const [overburdenM, belowM] = [appraisal.segments[0].bottomM, thicknessOf(appraisal, lower)];
  return !above.resolved || (below.delayMs + 3 * below.delayErrorMs) * overburdenM > above.delayMs * belowM;
}

function groupSegments(appraisal: Appraisal, givenM: readonly number[] | undefined): Run[] {
  const runs = [{ first: 0, end: 1 }];
  for (let index = 1; index < appraisal.segments.length; index++) {
    const [upper, lower] = [runs[runs.length - 1], { first: index, end: index + 1 }];
    const isJoined = givenM
      ? !givenM.includes(appraisal.segments[index - 1].bottomM)
      : areOneLayer(appraisal, upper, lower);
    if (isJoined) upper.end = lower.end;
    else runs.push(lower);
  }
  return runs;
}

function exchangesWithin(appraisal: Appraisal, { first, end }: Run): number[] {
  return range(Math.max(first, 1) + 1, end).flatMap((index) => {
    const [above, below] = [index - 1, index].map((one) => estimateRun(appraisal, { first: one, end: one + 1 }));
    const isExchange = above.resolved && below.resolved && Math.abs(turnDegrees(above.angleDeg, below.angleDeg)) > 45;
    return isExchange ? [appraisal.segments[index - 1].bottomM] : [];
  });
}

/** Groups the segments into layers, gives each resolved layer one angle, and refines them all together. */
export function formLayers(
  fit: Fit,
  observations: Observations,
  givenM?: readonly number[],
  mostLayers = Infinity,
): Layering {
  const free = appraise(fit.segments, observations);
  const runs = groupSegments(free, givenM);
  if (!givenM && runs.length > mostLayers) {
    const merged = bestMerge(fit, observations);
    return merged ? formLayers(merged, observations, undefined, mostLayers) : formLayers(fit, observations, []);
  }
  const tied = runs.filter((run) => estimateRun(free, run).resolved);
  const { segments } = refine(fit.segments, observations, { tied });
  const exchangesM = runs.flatMap((run) => exchangesWithin(free, run));
  return { ...appraise(segments, observations, tied), runs, exchangesM };
}
