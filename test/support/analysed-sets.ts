import { join } from 'node:path';
import { setPaths } from '../../src-core/engine/traces/input-paths.ts';
import { surveySupply } from '../../src-core/engine/traces/write-survey.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { evenDepths, synthesizeVsp } from '../../src-core/synthetic/vsp.ts';

export const TWO_LAYER_WELL = {
  noiseRms: 0.02,
  depthsM: evenDepths(100, 20, 50),
  layers: [
    { bottomM: 560, angleDeg: 30, delayMs: 10 },
    { bottomM: 1080, angleDeg: 70, delayMs: 8 },
  ],
};

export const TWO_LAYER_LINE = {
  noiseRms: 0.03,
  cdpCount: 50,
  layers: [
    { bottomMs: (cdp) => 500 + 15 * Math.sin(cdp / 12), angleDeg: 30, delayMs: (cdp) => 12 + 2 * Math.sin(cdp / 15) },
    { bottomMs: 1000, angleDeg: 75, delayMs: 9 },
  ],
};

/** Writes a model as the set `name` in `folder`, and returns its input. */
export function writeModel(folder, name, model) {
  const mode = model.depthsM ? 'vsp' : 'reflection';
  const files = setPaths(join(folder, name));
  writeTraces({ files }, surveySupply(mode === 'vsp' ? synthesizeVsp(model) : synthesizeLine(model), mode));
  return { files };
}
