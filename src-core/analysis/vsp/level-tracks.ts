import { advanceSamples, SINC_TAPS } from '../../kernels/sinc.ts';
import type { LevelEstimate } from '../../model/analysis/analysis.ts';
import { toRadians } from '../../model/angles.ts';
import { mapFour } from '../../model/components.ts';
import { measureSplitting } from '../measurement/measure.ts';
import { momentsOf, offDiagonalShare } from '../measurement/moments.ts';
import type { Gate } from '../measurement/window.ts';

export interface KnownLayer {
  angleDeg: number;
  delayMs: number;
}

/** A copy of the gate with `margin` samples on either side. */
function cutOut({ traces, first, end }: Gate, margin: number): Gate {
  const cut = (trace: Float32Array) =>
    advanceSamples(trace, first - margin, new Float32Array(end - first + 2 * margin));
  return { traces: mapFour(traces, cut), first: margin, end: margin + end - first };
}

/** Advances what the slow source sent to each geophone, and stays in the frame of the data. */
function stripAbove(gate: Gate, { angleDeg, delayMs }: KnownLayer, intervalS: number): Gate {
  const [c, s] = [Math.cos(toRadians(angleDeg)), Math.sin(toRadians(angleDeg))];
  const changes = [0, 1].map((receiver) => {
    const slow = gate.traces[receiver].map((value, at) => c * gate.traces[2 + receiver][at] - s * value);
    const advanced = advanceSamples(slow, delayMs / 1000 / intervalS, new Float32Array(slow.length));
    return advanced.map((value, at) => value - slow[at]);
  });
  const traces = mapFour(gate.traces, (trace, index) =>
    trace.map((value, at) => value + (index < 2 ? -s : c) * changes[index % 2][at]),
  );
  return { ...gate, traces };
}

/**
 * Measures a level on its own once the layers `above` are stripped, which checks the joint fit by another method.
 * `own` is what the fit says of the level's layer, down to the level.
 */
export function trackLevel(
  gate: Gate,
  depthM: number,
  above: readonly KnownLayer[],
  own: KnownLayer,
  intervalS: number,
): LevelEstimate {
  const maxDelayMs = Math.abs(own.delayMs) + (1000 * intervalS * (gate.end - gate.first)) / 8;
  const reachMs = above.reduce((total, layer) => total + layer.delayMs, maxDelayMs);
  const cut = cutOut(gate, Math.ceil(reachMs / 1000 / intervalS) + SINC_TAPS);
  const exposed = above.reduce((stripped, layer) => stripAbove(stripped, layer, intervalS), cut);
  const { resolved, angleDeg, angleErrorDeg, delayMs, delayErrorMs, asymmetry } = measureSplitting(
    [exposed],
    intervalS,
    { maxDelayMs },
  );
  return {
    depthM,
    resolved,
    angleDeg,
    angleErrorDeg,
    delayMs,
    delayErrorMs,
    fittedDelayMs: own.delayMs,
    residualBefore: offDiagonalShare(momentsOf([gate])),
    residualAfter: offDiagonalShare(momentsOf([stripAbove(exposed, own, intervalS)])),
    asymmetry,
  };
}
