// The example project. Its numbers are plausible for fractured sediments, and come from no real survey.
import { wrapDegrees } from '../model/angles.ts';
import { mapFour } from '../model/components.ts';
import type { Survey } from '../model/survey.ts';
import type { LineModel } from './line.ts';
import { createRandom } from './random.ts';
import { evenDepths, synthesizeVsp, type VspModel } from './vsp.ts';

const bump = (cdp: number, centre: number, width: number) => Math.exp(-(((cdp - centre) / width) ** 2));

/** An anticline, most fractured on its crest, over a deeper layer with another fracture direction. */
export const EXAMPLE_LINE = {
  seed: 11,
  firstCdp: 101,
  cdpCount: 300,
  sampleCount: 1001,
  peakHz: 26,
  noiseRms: 0.03,
  reflectorsPerSecond: 34,
  reflectorStrength: 0.22,
  layers: [
    {
      bottomMs: (cdp: number) => 900 - 110 * bump(cdp, 235, 70) + 0.15 * (cdp - 250),
      angleDeg: 32,
      delayMs: (cdp: number) => 11 + 8 * bump(cdp, 235, 55),
    },
    {
      bottomMs: (cdp: number) => 1780 - 190 * bump(cdp, 250, 85) + 0.3 * (cdp - 250),
      angleDeg: 74,
      delayMs: (cdp: number) => 10 + 4 * bump(cdp, 310, 60),
      bottomStrength: -1,
    },
  ],
} satisfies LineModel;

/** The first CDPs of the line, before moveout and stack. */
export const EXAMPLE_GATHERS = {
  ...EXAMPLE_LINE,
  cdpCount: 6,
  noiseRms: 0.08,
  offsetsM: Array.from({ length: 16 }, (_, index) => 50 + 50 * index),
} satisfies LineModel;

export const EXAMPLE_VSP = {
  seed: 12,
  depthsM: evenDepths(100, 20, 96),
  sampleCount: 1101,
  peakHz: 28,
  noiseRms: 0.02,
  surfaceVelocity: 750,
  velocityGradient: 0.55,
  quality: 400,
  amplitudeAt: (depthM: number) => 1 / (1 + depthM / 4000),
  multiples: [{ lagMs: 96, strength: -0.22 }],
  reflectors: [
    { depthM: 700, strength: 0.2 },
    { depthM: 1320, strength: -0.2 },
    { depthM: 1710, strength: 0.12 },
    { depthM: 2080, strength: 0.25 },
  ],
  layers: [
    { bottomM: 700, angleDeg: 32, delayMs: 9 },
    { bottomM: 1320, angleDeg: 74, delayMs: 12 },
    { bottomM: 2000, angleDeg: 115, delayMs: 10 },
  ],
} satisfies VspModel;

/** Geophone 1's direction at a level of the faulty VSP, whose tool spun freely on its cable. */
export const toolAngleDeg = (depthM: number): number => wrapDegrees(createRandom(13, depthM).integer(0, 359), 360);

export const EXAMPLE_FAULTY_VSP = {
  ...EXAMPLE_VSP,
  seed: 14,
  faults: { source2Gain: 0.75, geophoneAngleDeg: toolAngleDeg },
} satisfies VspModel;

/** The top of the well, each level shot one way and then the other. The P wave is the same in both. */
export function synthesizeOppositeShots(): Survey {
  const top = { ...EXAMPLE_VSP, depthsM: EXAMPLE_VSP.depthsM.slice(0, 24), sampleCount: 501 };
  const shots = [1, -1].map((sign) =>
    synthesizeVsp({ ...top, seed: 16 + sign, faults: { source1Polarity: sign, source2Polarity: sign } }),
  );
  const isotropic = [{ bottomM: 2000, angleDeg: 0, delayMs: 0 }];
  const compressional = synthesizeVsp({ ...top, layers: isotropic, noiseRms: 0, surfaceVelocity: 1700, peakHz: 45 });
  const stations = compressional.stations.flatMap(({ traces: [pWave] }, level) =>
    shots.map(({ stations: levels }) => ({
      ...levels[level],
      traces: mapFour(levels[level].traces, (trace) => trace.map((value, at) => value + 0.4 * pWave[at])),
    })),
  );
  return { ...compressional, stations };
}
