import { median } from 'd3';
import { turnDegrees } from '../../src-core/model/angles.ts';
import { cdpsOf } from '../../src-core/synthetic/line.ts';
import { randomLineModel } from '../../src-core/synthetic/random-models.ts';
import { createRandom } from '../../src-core/synthetic/random.ts';
import { valueAt } from '../../src-core/synthetic/recording.ts';

export const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);

/** A random line whose wavelet, interval, length and reflectivity vary as well as its layers. */
export function variedLineModel(seed, conditions = {}) {
  const random = createRandom(seed, 40);
  const drawn = {
    cdpCount: random.integer(50, 130),
    phaseDeg: random.between(-180, 180),
    intervalMs: [2, 2, 4][random.integer(0, 2)],
    reflectorsPerSecond: random.between(6, 25),
    reflectorStrength: random.between(0.15, 0.3),
  };
  return { ...drawn, ...randomLineModel(seed, { cdpCount: drawn.cdpCount, ...conditions }) };
}

/** The model's layers in the shape of a `truth.json`. */
export function truthOf(model) {
  return model.layers.map((layer) => {
    const byCdp = cdpsOf(model).map((cdp) => ({
      cdp,
      bottomMs: valueAt(layer.bottomMs, cdp),
      delayMs: valueAt(layer.delayMs, cdp),
    }));
    return { angleDeg: valueAt(layer.angleDeg, byCdp[byCdp.length >> 1].cdp), byCdp };
  });
}

export const horizonsOf = (truth) =>
  truth.map(({ byCdp }, index) => ({ name: `bottom ${index + 1}`, picks: byCdp.map((at) => [at.cdp, at.bottomMs]) }));

/** How far each layer lies from the truth; null unless the count is right and every layer is resolved. */
export function missesOf({ layers }, truth) {
  if (layers.length !== truth.length || layers.some((layer) => !layer.resolved)) return null;
  return layers.map((layer, index) => {
    const expected = new Map(truth[index].byCdp.map((at) => [at.cdp, at]));
    const along = (key) => layer.byCdp.map((at) => at[key] - expected.get(at.cdp)[key]);
    const angleDeg = turnDegrees(truth[index].angleDeg, layer.angleDeg);
    const medianDelayMs = median(truth[index].byCdp, (at) => at.delayMs);
    return {
      angleDeg: Math.abs(angleDeg),
      delayMs: rms(along('delayMs')),
      bottomMs: Math.max(...along('bottomMs').map(Math.abs)),
      angleInErrors: angleDeg / layer.angleErrorDeg,
      delayInErrors: (layer.delayMs - medianDelayMs) / layer.delayErrorMs,
      cdpDelayInErrors: rms(along('delayMs').map((miss, at) => miss / layer.byCdp[at].delayErrorMs)),
    };
  });
}

export const WITH_HORIZONS = { angleDeg: 1, delayMs: 0.8 };
export const WITHOUT_HELP = { angleDeg: 2, delayMs: 1.2, bottomMs: 60 };

export const isWithin = (misses, limits) =>
  misses !== null && misses.every((miss) => Object.entries(limits).every(([key, limit]) => miss[key] <= limit));
