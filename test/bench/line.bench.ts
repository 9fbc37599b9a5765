import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeModel } from '../support/analysed-sets.ts';
import { isWithin, missesOf, truthOf, WITHOUT_HELP } from '../support/line-trials.ts';
import { command, compareWithBaseline, inScratchFolder, printResult } from './harness.ts';

export const title = 'Finding the layers of a reflection line';

const TARGET_S = 10;

const swell = (mean, height, lengthCdps) => (cdp) => mean + height * Math.sin((2 * Math.PI * cdp) / lengthCdps);
const MODEL = {
  cdpCount: 2000,
  sampleCount: 2000,
  noiseRms: 0.05,
  reflectorsPerSecond: 10,
  layers: [
    { bottomMs: swell(1100, 40, 310), angleDeg: 25, delayMs: swell(18, 4, 190) },
    { bottomMs: swell(2400, 50, 430), angleDeg: 70, delayMs: swell(14, 3, 270) },
    { bottomMs: swell(3700, 30, 370), angleDeg: 115, delayMs: swell(12, 3, 230) },
  ],
};

export function run() {
  return inScratchFolder(async (cwd) => {
    writeModel(cwd, 'line', MODEL);
    const { jobSeconds } = await compareWithBaseline({
      name: '2000 x 2000, three layers, against one rotate',
      cwd,
      job: `${command('shearstrip')} analyze line --reflection --json > result.json`,
      baseline: `${command('shearstrip')} rotate line -o turned --angle 25`,
      clean: 'rm -f result.json turned.*',
      verify() {
        const result = JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
        if (!isWithin(missesOf(result, truthOf(MODEL)), WITHOUT_HELP)) throw new Error('the layers are wrong');
      },
    });
    printResult('The whole command', `${jobSeconds.toFixed(1)} s`, {
      text: `${TARGET_S} s`,
      met: jobSeconds < TARGET_S,
    });
  });
}
