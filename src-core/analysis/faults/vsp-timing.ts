import type { AnalysisWarning } from '../../model/analysis/analysis.ts';
import { appraise, type Appraisal } from '../vsp/layering.ts';
import type { Observations } from '../vsp/normal-equations.ts';
import { refine, type Fit } from '../vsp/refine.ts';
import { prune } from '../vsp/search.ts';
import { pathTo, withGradient, type Segment } from '../vsp/segments.ts';
import { LEAST_FAULT, timingWarning } from './warnings.ts';

const LEAST_DELAY_IN_ERRORS = 4;
/** A delay this far off the axes, as a share of its size, may still be one of timing: about 4 degrees. */
const OFF_AXIS_SHARE = 0.15;
/** In units of the scatter: how much worse than a free overburden the timing fault may fit. */
const MOST_COST_RISE = 15;

/** Along and across the x axis: the overburden's splitting, less what a `path` through the rock below it would make. */
function unexplained({ segments, covariance }: Appraisal, path: number) {
  return (['x', 'y'] as const).map((part) => {
    const quantity = (model: Segment[]) => model[0][part] - path * model[1][part];
    return { ms: quantity(segments), errorMs: Math.sqrt(covariance(quantity)) };
  });
}

/** A late source is a delay along the axes that is still there when the top layer is followed up to the surface. */
export function testTiming(fit: Fit, observations: Observations): AnalysisWarning[] {
  const asFitted = appraise(fit.segments, observations);
  const firstDepthM = fit.segments[0].bottomM;
  const surfaceM = Math.min(0, firstDepthM);
  const path = pathTo(firstDepthM, fit.segments[0].gradient) - surfaceM;
  // Rock that starts to split anywhere above the first level, or splits a little more there, is no fault.
  const isRock = [0, 0.25, 0.5, 0.75, 1, 1.25].some((share) =>
    unexplained(asFitted, share * path).every(({ ms, errorMs }) => Math.abs(ms) < 2.5 * errorMs),
  );
  if (isRock) return [];

  const [{ ms: x }] = unexplained(asFitted, path);
  const start = fit.segments.with(0, { ...fit.segments[0], x, y: 0, bottomM: surfaceM });
  // The fault may have swayed the choice between growth with depth and with time.
  const byDepth = withGradient(start, 0, asFitted.deepestM);
  const [atSurface] = [start, byDepth]
    .map((model) => prune(refine(model, observations), observations))
    .sort((a, b) => a.cost - b.cost);
  const boundariesSaved = fit.segments.length - atSurface.segments.length;
  if (atSurface.cost - fit.cost > MOST_COST_RISE * (1 + boundariesSaved) * asFitted.scatter.perParameter) return [];
  const [along, across] = unexplained(appraise(atSurface.segments, observations), 0);
  const isLate = Math.abs(along.ms) > Math.max(LEAST_FAULT.delayMs, LEAST_DELAY_IN_ERRORS * along.errorMs);
  const isOnAxis = Math.abs(across.ms) < 3 * across.errorMs + OFF_AXIS_SHARE * Math.abs(along.ms);
  return isLate && isOnAxis ? [timingWarning(along.ms)] : [];
}
