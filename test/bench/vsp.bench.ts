import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureAlong } from '../../src-core/analysis/measurement/measure.ts';
import { setPaths } from '../../src-core/engine/traces/input-paths.ts';
import { surveySupply } from '../../src-core/engine/traces/write-survey.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { evenDepths, synthesizeVsp } from '../../src-core/synthetic/vsp.ts';
import { isWithin } from '../support/line-trials.ts';
import { VSP_LIMITS, vspMisses } from '../support/vsp-trials.ts';
import { command, compareWithBaseline, inScratchFolder, median, printResult } from './harness.ts';

export const title = 'Window measurement, and the analysis of a VSP';

const TARGET = { stationMs: 0.05, wellS: 2 };
const WINDOW = { kind: 'fixed', fromMs: 300, toMs: 1300 };

const WELL = {
  depthsM: evenDepths(100, 20, 100),
  sampleCount: 2001,
  noiseRms: 0.05,
  layers: [
    { bottomM: 600, angleDeg: 20, delayMs: 9 },
    { bottomM: 1100, angleDeg: 60, delayMs: 12 },
    { bottomM: 1600, angleDeg: 105, delayMs: 8 },
    { bottomM: 2080, angleDeg: 70, delayMs: 10 },
  ],
};

/** The usual way: turn the window by every whole degree, and keep the turn that leaves least on 12 and 21. */
function scanAngles({ traces: [d11, d12, d21, d22] }, intervalS) {
  let best = { energy: Infinity };
  for (let angleDeg = 0; angleDeg < 90; angleDeg++) {
    const [c, s] = [Math.cos((angleDeg * Math.PI) / 180), Math.sin((angleDeg * Math.PI) / 180)];
    let energy = 0;
    for (let at = Math.round(WINDOW.fromMs / 1000 / intervalS); at <= WINDOW.toMs / 1000 / intervalS; at++) {
      const shared = c * s * (d22[at] - d11[at]);
      energy += (c * c * d12[at] - s * s * d21[at] + shared) ** 2 + (c * c * d21[at] - s * s * d12[at] + shared) ** 2;
    }
    if (energy < best.energy) best = { energy, angleDeg };
  }
  return best;
}

function timeWindows(intervalMs) {
  const layers = [{ bottomMs: 1250, angleDeg: 30, delayMs: 12 }];
  const line = synthesizeLine({ layers, cdpCount: 400, noiseRms: 0.05, intervalMs });
  const perStationMs = (measure) => {
    const started = performance.now();
    const angleDeg = median(measure().map((found) => found.angleDeg));
    if (Math.abs(angleDeg - 30) > 1) throw new Error(`found ${angleDeg} degrees, not 30`);
    return (performance.now() - started) / line.stations.length;
  };
  const ours = median(Array.from({ length: 15 }, () => perStationMs(() => measureAlong(line, WINDOW))).slice(5));
  const scan = () => line.stations.map((station) => scanAngles(station, line.intervalS));
  const usual = median([1, 2, 3].map(() => perStationMs(scan)));
  printResult(
    `1 s window at ${intervalMs} ms, for each station`,
    `${ours.toFixed(3)} ms, ${(usual / ours).toFixed(1)} x as fast as a scan for the angle alone`,
    { text: `${TARGET.stationMs} ms`, met: ours <= TARGET.stationMs },
  );
}

async function timeWell(cwd, name, faults, isRight) {
  writeTraces({ files: setPaths(join(cwd, 'well')) }, surveySupply(synthesizeVsp({ ...WELL, faults }), 'vsp'), {
    force: true,
  });
  const { jobSeconds } = await compareWithBaseline({
    name: `${name}, against info --stats`,
    cwd,
    job: `${command('shearstrip')} analyze well --vsp --json > result.json`,
    baseline: `${command('shearstrip')} info well --stats`,
    clean: 'rm -f result.json',
    verify() {
      if (!isRight(JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8')))) throw new Error('the result is wrong');
    },
  });
  printResult('  the whole command', `${jobSeconds.toFixed(2)} s`, {
    text: `${TARGET.wellS} s`,
    met: jobSeconds < TARGET.wellS,
  });
}

export async function run() {
  for (const intervalMs of [2, 1]) timeWindows(intervalMs);
  await inScratchFolder(async (cwd) => {
    await timeWell(cwd, '100 levels, 4 layers', undefined, (result) => isWithin(vspMisses(result, WELL), VSP_LIMITS));
    const spinning = { geophoneAngleDeg: (depthM) => (depthM ** 2 * 0.377) % 360 };
    await timeWell(cwd, 'with a spinning tool', spinning, ({ warnings }) => warnings[0].code === 'orientation');
  });
}
