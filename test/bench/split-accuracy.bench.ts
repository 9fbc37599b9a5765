import { measureSplitting } from '../../src-core/analysis/split/measure.ts';
import { turnDegrees } from '../../src-core/model/angles.ts';
import { verdictOf } from '../../src-core/model/split/split.ts';
import { createRandom } from '../../src-core/synthetic/random.ts';
import { synthesizeSplitRecord } from '../../src-core/synthetic/split-record.ts';
import { printResult } from './harness.ts';

export const title = 'Two-component splitting: verdicts and error bars on made records';
export const onlyOnRequest = true;

const TRIALS = 200;
const RECORDING = { intervalMs: 100, peakHz: 0.12, arrivalS: 30, sampleCount: 600 };
const SETTINGS = { windowS: [20, 42], maxDelayS: 4, band: null, polarisationDeg: null };

function trial(kind, noiseRms, seed) {
  const random = createRandom(seed, 1);
  const fastAzimuthDeg = random.between(0, 180);
  const delayS = kind === 'isotropic' ? 0 : random.between(0.8, 2);
  const polarisationDeg =
    fastAzimuthDeg + (kind === 'on an axis' ? 0 : random.between(25, 65)) + 90 * random.integer(0, 3);
  const record = synthesizeSplitRecord({ ...RECORDING, seed, noiseRms, fastAzimuthDeg, delayS, polarisationDeg });
  const { result } = measureSplitting(record, SETTINGS);
  const found = result.estimates.eigenvalue;
  const isCovered =
    Math.abs(turnDegrees(fastAzimuthDeg, found.azimuthDeg)) <= 2 * found.azimuthErrorDeg &&
    Math.abs(found.delayS - delayS) <= 2 * found.delayErrorS;
  return { verdict: verdictOf(result), isCovered };
}

export function run() {
  for (const kind of ['split', 'isotropic', 'on an axis']) {
    for (const noiseRms of [0.01, 0.05, 0.1]) {
      const trials = Array.from({ length: TRIALS }, (_, seed) => trial(kind, noiseRms, seed));
      const share = (holds) => `${Math.round((100 * trials.filter(holds).length) / TRIALS)} %`;
      const verdicts = ['split', 'poor', 'null'].map((name) => `${name} ${share(({ verdict }) => verdict === name)}`);
      const coverage = kind === 'split' ? [`within two errors ${share(({ isCovered }) => isCovered)}`] : [];
      printResult(`${kind}, noise ${100 * noiseRms} % of the peak`, [...verdicts, ...coverage].join(', '));
    }
  }
}
