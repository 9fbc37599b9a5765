import { wrapDegrees } from '../model/angles.ts';
import type { LineModel } from './line.ts';
import { createRandom, type Random } from './random.ts';
import { evenDepths, type VspModel } from './vsp.ts';

/** What a study may fix. The defaults are the conditions under which accuracy is stated. */
export interface ModelConditions {
  /** By default 1 to 4 in a VSP and 1 to 3 on a line. */
  layerCount?: number;
  /** The least and most delay of a layer. */
  delayRangeMs?: readonly [number, number];
  /** The least turn between neighbouring layers. Default 25. */
  leastTurnDeg?: number;
  /** Default 0.05. */
  noiseRms?: number;
}

/** A turn near 90 degrees only exchanges fast and slow, so turns stay as far from it as from zero. */
function drawAngles(random: Random, count: number, leastTurnDeg = 25): number[] {
  let angleDeg = random.between(0, 180);
  return Array.from({ length: count }, () => {
    const turnDeg = random.between(leastTurnDeg, Math.max(leastTurnDeg, 90 - leastTurnDeg));
    angleDeg = wrapDegrees(angleDeg + (random.integer(0, 1) === 0 ? turnDeg : -turnDeg));
    return angleDeg;
  });
}

/** Rising fractions that end at 1, with no step less than half the largest. */
function drawBottoms(random: Random, count: number): number[] {
  let total = 0;
  const bottoms = Array.from({ length: count }, () => (total += random.between(1, 2)));
  return bottoms.map((bottom) => bottom / total);
}

/** Varies the layers, the wavelet's frequency and phase, the interval, the levels and the velocities. */
export function randomVspModel(seed: number, conditions: ModelConditions = {}): VspModel & { depthsM: number[] } {
  const random = createRandom(seed, 2);
  const drawnCount = random.integer(1, 4);
  const { layerCount = drawnCount, delayRangeMs = [7, 15], noiseRms = 0.05 } = conditions;
  const spacingM = [10, 15, 20, 25][random.integer(0, 3)];
  const depthsM = evenDepths(spacingM * random.integer(3, 8), spacingM, random.integer(80, 120));
  const anglesDeg = drawAngles(random, layerCount, conditions.leastTurnDeg);
  return {
    seed,
    noiseRms,
    depthsM,
    layers: drawBottoms(random, layerCount).map((bottom, index) => ({
      bottomM: depthsM[Math.round(bottom * (depthsM.length - 1))],
      angleDeg: anglesDeg[index],
      delayMs: random.between(...delayRangeMs),
    })),
    peakHz: random.between(20, 35),
    phaseDeg: random.between(-180, 180),
    intervalMs: [1, 2, 2, 4][random.integer(0, 3)],
    surfaceVelocity: random.between(600, 1000),
    velocityGradient: random.between(0.3, 0.8),
  };
}

/** Bottoms and delays swell gently along the line; each layer's angle is constant. */
export function randomLineModel(seed: number, conditions: ModelConditions & { cdpCount?: number } = {}): LineModel {
  const random = createRandom(seed, 3);
  const drawnCount = random.integer(1, 3);
  const { layerCount = drawnCount, delayRangeMs = [7, 24], noiseRms = 0.05, cdpCount = 120 } = conditions;
  const swell = (mean: number, height: number) => {
    const [lengthCdps, phase] = [random.between(100, 250), random.between(0, 2 * Math.PI)];
    return (cdp: number) => mean + height * Math.sin((2 * Math.PI * cdp) / lengthCdps + phase);
  };
  const anglesDeg = drawAngles(random, layerCount, conditions.leastTurnDeg);
  const lastBottomMs = 200 + layerCount * random.between(500, 650);
  const layers = drawBottoms(random, layerCount).map((bottom, index) => {
    const heightMs = random.between(0.1, 0.25) * (delayRangeMs[1] - delayRangeMs[0]);
    return {
      bottomMs: swell(bottom * lastBottomMs, random.between(10, 35)),
      angleDeg: anglesDeg[index],
      delayMs: swell(random.between(delayRangeMs[0] + heightMs, delayRangeMs[1] - heightMs), heightMs),
      bottomStrength: random.integer(0, 1) === 0 ? 1 : -1,
    };
  });
  return { seed, noiseRms, cdpCount, layers, peakHz: random.between(20, 32) };
}
