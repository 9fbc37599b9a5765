import { turnDegrees } from '../../src-core/model/angles.ts';
import { randomVspModel } from '../../src-core/synthetic/random-models.ts';
import { createRandom } from '../../src-core/synthetic/random.ts';
import { evenDepths } from '../../src-core/synthetic/vsp.ts';

/** A short well that is quick to make and to analyse. */
export const SMALL_WELL = {
  depthsM: evenDepths(60, 20, 48),
  layers: [
    { bottomM: 500, angleDeg: 30, delayMs: 10 },
    { bottomM: 1000, angleDeg: 70, delayMs: 8 },
  ],
  surfaceVelocity: 1200,
  intervalMs: 4,
  noiseRms: 0.03,
};

/** A random VSP that also has spreading, absorption, multiples and upgoing waves. */
export function variedVspModel(seed, conditions = {}) {
  const model = randomVspModel(seed, conditions);
  const random = createRandom(seed, 50);
  const [deepestM, fading] = [model.depthsM.at(-1), random.between(0, 0.4)];
  return {
    ...model,
    amplitudeAt: (depthM) => 1 / (1 + (fading * depthM) / deepestM),
    quality: random.between(400, 2000),
    multiples: [{ lagMs: random.between(50, 150), strength: random.between(-0.3, 0.3) }],
    reflectors: model.layers.map(({ bottomM }) => ({ depthM: bottomM, strength: random.between(-0.25, 0.25) })),
  };
}

/** How far each layer lies from the model's; null unless the count is right and every layer is resolved. */
export function vspMisses({ layers }, model) {
  if (layers.length !== model.layers.length || layers.some((layer) => !layer.resolved)) return null;
  const spacingM = model.depthsM[1] - model.depthsM[0];
  return layers.map((layer, index) => {
    const expected = model.layers[index];
    const [angleDeg, delayMs] = [turnDegrees(expected.angleDeg, layer.angleDeg), layer.delayMs - expected.delayMs];
    return {
      angleDeg: Math.abs(angleDeg),
      delayMs: Math.abs(delayMs),
      levels: Math.abs(layer.bottom - expected.bottomM) / spacingM,
      angleInErrors: angleDeg / layer.angleErrorDeg,
      delayInErrors: delayMs / layer.delayErrorMs,
    };
  });
}

export const VSP_LIMITS = { angleDeg: 4, delayMs: 1, levels: 3 };

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
