import { congruent, dot, solverFor, times, type Matrix } from '../linear-system.ts';
import { costOf, normalEquations, type Observations } from './normal-equations.ts';
import { splittingIn, type Segment } from './segments.ts';

export interface Fit {
  segments: Segment[];
  cost: number;
}

/** Segments `first` up to, but not including, `end`. */
export interface Run {
  first: number;
  end: number;
}

/** The numbers that are free to change, and the model that any values of them stand for. */
interface Parameters {
  values: number[];
  toSegments: (values: readonly number[]) => Segment[];
}

/** A fall in cost too small to matter: one standard error in one parameter is worth about 1. */
const SETTLED = 0.02;
const MOST_ITERATIONS = 30;
const MOST_DAMPING = 1e3;
const NUDGE = 1e-6;

/** A free segment has x and y. The segments of a run in `tied` share one doubled angle, and each has its own size. */
function parametersOf(segments: readonly Segment[], tied: readonly Run[], deepestM: number): Parameters {
  const values: number[] = [];
  const claim = (value: number) => values.push(value) - 1;
  const angles = tied.map(({ first, end }) => {
    const { x, y } = splittingIn(segments, first, end, deepestM);
    return claim(Math.atan2(y, x));
  });
  const builders = segments.map(({ x, y, bottomM, pinned, gradient }, index) => {
    const angle = angles.find((_, run) => index >= tied[run].first && index < tied[run].end);
    const bottom = pinned ? undefined : claim(bottomM);
    const first = claim(angle === undefined ? x : x * Math.cos(values[angle]) + y * Math.sin(values[angle]));
    const second = angle ?? claim(y);
    return (now: readonly number[]): Segment => ({
      x: angle === undefined ? now[first] : now[first] * Math.cos(now[second]),
      y: angle === undefined ? now[second] : now[first] * Math.sin(now[second]),
      bottomM: bottom === undefined ? bottomM : now[bottom],
      pinned,
      gradient,
    });
  });
  return { values, toSegments: (now) => builders.map((build) => build(now)) };
}

/** For each free number, how it changes the x, y and bottom of every segment. */
function chainRule({ toSegments }: Parameters, values: readonly number[]): Matrix {
  const flatten = (now: readonly number[]) => toSegments(now).flatMap((s) => [s.x, s.y, s.pinned ? 0 : s.bottomM]);
  const base = flatten(values);
  return values.map((value, index) =>
    Float64Array.from(flatten(values.with(index, value + NUDGE)), (moved, at) => (moved - base[at]) / NUDGE),
  );
}

/** A free bottom may not come nearer than this to its neighbours: two level spacings. */
export function thinnestM({ levels }: Observations): number {
  return (2 * (levels[levels.length - 1].depthM - levels[0].depthM)) / Math.max(1, levels.length - 1);
}

function keepApart(moved: Segment[], before: readonly Segment[], observations: Observations): Segment[] {
  const gapM = thinnestM(observations);
  const deepestM = observations.levels[observations.levels.length - 1].depthM;
  moved.forEach((segment, index) => {
    if (segment.pinned) return;
    const [leastM, mostM] = [moved[index - 1].bottomM + gapM, Math.min(before[index + 1].bottomM, deepestM) - gapM];
    segment.bottomM = leastM > mostM ? before[index].bottomM : Math.min(Math.max(segment.bottomM, leastM), mostM);
  });
  return moved;
}

/** Levenberg and Marquardt's descent on every angle, delay and free bottom together. */
export function refine(
  start: readonly Segment[],
  observations: Observations,
  { tied = [], iterations = MOST_ITERATIONS }: { tied?: readonly Run[]; iterations?: number } = {},
): Fit {
  const deepestM = observations.levels[observations.levels.length - 1].depthM;
  const first = parametersOf(start, tied, deepestM);
  let fit = { segments: first.toSegments(first.values), cost: NaN };
  fit.cost = costOf(fit.segments, observations);
  let damping = 1e-3;
  for (let iteration = 0; iteration < iterations; iteration++) {
    const parameters = parametersOf(fit.segments, tied, deepestM);
    const chain = chainRule(parameters, parameters.values);
    const equations = normalEquations(fit.segments, observations);
    const [curvature, descent] = [congruent(chain, equations.curvature), times(chain, equations.descent)];
    const before = fit;
    for (; fit === before && damping < MOST_DAMPING; damping *= fit === before ? 10 : 0.2) {
      const step = solverFor(curvature, damping)(descent);
      if (dot(step, descent) < SETTLED) break;
      const moved = parameters.toSegments(parameters.values.map((value, index) => value + step[index]));
      const segments = keepApart(moved, fit.segments, observations);
      const cost = costOf(segments, observations);
      if (cost < fit.cost) fit = { segments, cost };
    }
    if (before.cost - fit.cost < SETTLED) break;
  }
  return fit;
}

/** The covariance of any two smooth functions of the model, for data whose scatter is 1. */
export type Covariance = (a: (segments: Segment[]) => number, b?: (segments: Segment[]) => number) => number;

export function covarianceOf(
  segments: readonly Segment[],
  observations: Observations,
  tied: readonly Run[] = [],
): Covariance {
  const parameters = parametersOf(segments, tied, observations.levels[observations.levels.length - 1].depthM);
  const { values, toSegments } = parameters;
  const solve = solverFor(congruent(chainRule(parameters, values), normalEquations(segments, observations).curvature));
  const models = values.map((value, index) => toSegments(values.with(index, value + NUDGE)));
  const gradientOf = (quantity: (segments: Segment[]) => number) => {
    const base = quantity(toSegments(values));
    return models.map((model) => (quantity(model) - base) / NUDGE);
  };
  return (a, b = a) => dot(gradientOf(a), solve(gradientOf(b)));
}
