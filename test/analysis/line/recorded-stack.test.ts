import { expect, it } from 'vitest';
import { analyzeLine } from '../../../src-core/analysis/line/analyze-line.ts';
import { loadSurvey } from '../../../src-core/engine/analysis/load-survey.ts';
import { advanceSamples } from '../../../src-core/kernels/sinc.ts';
import { toRadians, turnDegrees } from '../../../src-core/model/angles.ts';
import { describeWith, sharedPath } from '../../support/needs.ts';

const INTERVAL_MS = 4;
const FADE_MS = 100;

/** One pass through a layer: the part of the pair that lies along the slow direction is delayed. */
function pass([x, y], angleDeg, delayMs) {
  const [c, s] = [Math.cos(toRadians(angleDeg)), Math.sin(toRadians(angleDeg))];
  const fast = x.map((_, at) => c * x[at] + s * y[at]);
  const across = x.map((_, at) => c * y[at] - s * x[at]);
  const slow = advanceSamples(across, -delayMs / INTERVAL_MS, new Float32Array(x.length));
  return [fast.map((one, at) => c * one - s * slow[at]), fast.map((one, at) => s * one + c * slow[at])];
}

/** The four components of a recorded trace under two layers, of which the lower fades in around `changeMs`. */
function split(trace, upper, lower, changeMs) {
  const share = (at) => Math.min(1, Math.max(0, 0.5 + ((at + 1) * INTERVAL_MS - changeMs) / FADE_MS));
  return [0, 1].flatMap((source) => {
    const shot = [0, 1].map((axis) => trace.map((value) => (axis === source ? value : 0)));
    const deep = shot.map((one) => one.map((value, at) => value * share(at)));
    const shallow = shot.map((one) => one.map((value, at) => value * (1 - share(at))));
    const down = (pair) => pass(pair, upper.angleDeg, upper.delayMs / 2);
    const [early, late] = [down(shallow), pass(down(deep), lower.angleDeg, lower.delayMs)];
    return down(early.map((one, axis) => one.map((value, at) => value + late[axis][at])));
  });
}

function analyse(upper, lower, changeMs) {
  const files = Array(4).fill(sharedPath('data', 'field-line', 'original.sgy'));
  const survey = loadSurvey({ files }, [], { mode: 'reflection' });
  const stations = survey.stations.map((station, at) => {
    const delayMs = upper.delayMs * (1 + 0.28 * Math.sin(at / 40));
    return { ...station, traces: split(station.traces[0], { ...upper, delayMs }, lower, changeMs) };
  });
  return analyzeLine({ ...survey, stations }).layers;
}

describeWith(['shared'], 'on a recorded stack with splitting imposed', () => {
  it('places a change that brings half a period of delay at once', () => {
    const layers = analyse({ angleDeg: 74, delayMs: 11 }, { angleDeg: 101, delayMs: 20 }, 1600);
    expect(layers.map(({ angleDeg }) => Math.round(angleDeg))).toEqual([74, 101]);
    expect(Math.abs(layers[0].bottom - 1600)).toBeLessThan(2 * FADE_MS);
  });

  it('makes no layers of what stripping leaves when the change cuts through a strong reflection', () => {
    const layers = analyse({ angleDeg: 0, delayMs: 10 }, { angleDeg: 30, delayMs: 20 }, 2300);
    expect(layers).toHaveLength(2);
    expect(Math.abs(turnDegrees(30, layers[1].angleDeg))).toBeLessThan(2);
  });
});
