import type { AnalysedLayer } from '../../model/analysis/analysis.ts';
import { toRadians } from '../../model/angles.ts';
import { fitLine } from '../linear-system.ts';
import type { Gate } from '../measurement/window.ts';
import { mean } from '../statistics.ts';
import { estimate, estimateRun, type Layering } from './layering.ts';
import { trackLevel, type KnownLayer } from './level-tracks.ts';
import type { Run } from './refine.ts';
import { splittingIn } from './segments.ts';

/** One level's direct wave. */
export interface Arrival {
  depthM: number;
  gate: Gate;
  /** Midway between the fast and the slow wave. */
  meanTimeMs: number;
}

const FEWEST_LEVELS_FOR_VELOCITY = 3;
const NO_VELOCITIES = { anisotropyPercent: null, anisotropyErrorPercent: null, fastVelocity: null, slowVelocity: null };

/** From the part of the layer that has levels in it. Anisotropy is growth in delay over the slow wave's time. */
function describeVelocities(layering: Layering, run: Run, arrivals: readonly Arrival[], resolved: boolean) {
  const { segments, deepestM } = layering;
  const inner = { first: Math.max(1, run.first), end: run.end };
  const thicknessM = Math.min(deepestM, segments[run.end - 1].bottomM) - segments[inner.first - 1].bottomM;
  const msPerM = fitLine(
    arrivals.map((a) => a.depthM),
    arrivals.map((a) => a.meanTimeMs),
  ).slope;
  const growth = estimate(layering, (model) => splittingIn(model, inner.first, inner.end, deepestM));
  const delayMs = resolved ? growth.delayMs : 0;
  const [fastMs, slowMs] = [msPerM * thicknessM - delayMs / 2, msPerM * thicknessM + delayMs / 2];
  if (arrivals.length < FEWEST_LEVELS_FOR_VELOCITY || !(fastMs > 0)) return NO_VELOCITIES;
  return {
    anisotropyPercent: resolved ? (100 * delayMs) / slowMs : null,
    anisotropyErrorPercent: resolved ? (100 * growth.delayErrorMs) / slowMs : null,
    fastVelocity: (1000 * thicknessM) / fastMs,
    slowVelocity: (1000 * thicknessM) / slowMs,
  };
}

function describeBottom({ segments, covariance, deepestM }: Layering, { end }: Run, spacingM: number) {
  const { bottomM, pinned } = segments[end - 1];
  if (pinned) return { bottom: Math.min(bottomM, deepestM), bottomRange: null };
  const reachM = Math.max(spacingM / 2, 2 * Math.sqrt(covariance((model) => model[end - 1].bottomM)));
  const bottomRange: [number, number] = [
    Math.max(segments[0].bottomM, bottomM - reachM),
    Math.min(deepestM, bottomM + reachM),
  ];
  return { bottom: bottomM, bottomRange };
}

/** The layers as the user sees them, each with its levels measured one by one. */
export function describeLayers(
  layering: Layering,
  arrivals: readonly Arrival[],
  intervalS: number,
  maxDelayMs: number,
): AnalysedLayer[] {
  const { segments, runs, deepestM } = layering;
  const spacingM = (deepestM - arrivals[0].depthM) / Math.max(1, arrivals.length - 1);
  const above: KnownLayer[] = [];
  return runs.map((run) => {
    const { resolved, angleDeg, angleErrorDeg, delayMs, delayErrorMs } = estimateRun(layering, run);
    const topM = run.first === 0 ? -Infinity : segments[run.first - 1].bottomM;
    const inside = arrivals.filter(({ depthM }) => depthM > topM && depthM <= segments[run.end - 1].bottomM);
    const byLevel = inside.map(({ gate, depthM }) => {
      const { x, y } = splittingIn(segments, run.first, run.end, depthM);
      const fittedMs = resolved ? x * Math.cos(2 * toRadians(angleDeg)) + y * Math.sin(2 * toRadians(angleDeg)) : 0;
      return trackLevel(gate, depthM, above, { angleDeg, delayMs: fittedMs }, intervalS);
    });
    if (resolved) above.push({ angleDeg, delayMs });
    return {
      top: run.first === 0 ? Math.min(0, arrivals[0].depthM) : topM,
      ...describeBottom(layering, run, spacingM),
      resolved,
      angleDeg: resolved ? angleDeg : null,
      angleErrorDeg: resolved ? angleErrorDeg : null,
      delayMs: resolved ? delayMs : Math.min(delayMs, maxDelayMs),
      delayErrorMs: Math.min(delayErrorMs, maxDelayMs),
      delayBoundMs: resolved ? null : Math.min(delayMs + 2 * delayErrorMs, maxDelayMs),
      ...describeVelocities(layering, run, inside, resolved),
      residualBefore: mean(byLevel.map((level) => level.residualBefore)) || 0,
      residualAfter: mean(byLevel.map((level) => level.residualAfter)) || 0,
      byLevel,
    };
  });
}
