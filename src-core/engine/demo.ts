import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { formatJson } from '../formats/json-text.ts';
import { formatPmx } from '../formats/picks/write-picks.ts';
import { formatAngleCsv } from '../formats/tables/curve-table.ts';
import type { Point } from '../model/curve.ts';
import type { SurveyMode } from '../model/layers.ts';
import type { Survey } from '../model/survey.ts';
import {
  EXAMPLE_FAULTY_VSP,
  EXAMPLE_GATHERS,
  EXAMPLE_LINE,
  EXAMPLE_VSP,
  synthesizeOppositeShots,
  toolAngleDeg,
} from '../synthetic/example-survey.ts';
import { cdpsOf, synthesizeLine } from '../synthetic/line.ts';
import { synthesizeVsp } from '../synthetic/vsp.ts';
import { setPaths } from './traces/input-paths.ts';
import { DEMO_RECORDS } from './split/demo-records.ts';
import { writeFilesWhole, type StagedFiles, type StagingOptions } from './files/staged-files.ts';
import { attempt } from './files/system-errors.ts';
import { surveySupply } from './traces/write-survey.ts';
import { stageTraces } from './traces/write-traces.ts';

/** One entry of the example project: a set, or a single file. */
export interface DemoItem {
  name: string;
  description: string;
  stage(files: StagedFiles, path: string): void;
}

const PICK_EVERY_CDPS = 5;
const toMicroseconds = (timeMs: number) => Number(timeMs.toFixed(3));

function setItem(name: string, description: string, mode: SurveyMode, synthesize: () => Survey): DemoItem {
  const text = [
    'Shearstrip example: synthetic four-component data',
    description,
    'Component ij is source i, receiver j',
  ];
  return {
    name,
    description,
    stage: (files, root) => stageTraces(files, { files: setPaths(root) }, surveySupply(synthesize(), mode, text)),
  };
}

function textItem(name: string, description: string, format: () => string): DemoItem {
  return { name, description, stage: (files, path) => files.write(path, format()) };
}

function alongLine(valueAt: (cdp: number) => number): Point[] {
  return cdpsOf(EXAMPLE_LINE)
    .filter((_, index, all) => index % PICK_EVERY_CDPS === 0 || index === all.length - 1)
    .map((cdp) => [cdp, toMicroseconds(valueAt(cdp))]);
}

function trueValues() {
  const lineLayers = EXAMPLE_LINE.layers.map(({ angleDeg, bottomMs, delayMs }) => ({
    angleDeg,
    byCdp: cdpsOf(EXAMPLE_LINE).map((cdp) => ({
      cdp,
      bottomMs: toMicroseconds(bottomMs(cdp)),
      delayMs: toMicroseconds(delayMs(cdp)),
    })),
  }));
  const vspLayers = EXAMPLE_VSP.layers.map(({ bottomM, angleDeg, delayMs }) => ({
    bottom: bottomM,
    angleDeg,
    delayMs,
  }));
  return {
    conventions: "Angles run from x toward y. Delays are each layer's own: two-way on the line, one-way in the VSP.",
    vsp: { mode: 'vsp', layers: vspLayers },
    'vsp-faulty': { mode: 'vsp', source2Gain: EXAMPLE_FAULTY_VSP.faults.source2Gain, layers: vspLayers },
    line: { mode: 'reflection', layers: lineLayers },
  };
}

const [TOP] = EXAMPLE_LINE.layers;

export const DEMO_ITEMS: readonly DemoItem[] = [
  setItem('line', 'a stacked reflection line with two layers', 'reflection', () => synthesizeLine(EXAMPLE_LINE)),
  textItem('fast.pmx', "the top layer's bottom, picked on the fast section", () =>
    formatPmx({ name: 'fast', picks: alongLine(TOP.bottomMs) }),
  ),
  textItem('slow.pmx', 'the same, picked on the slow section', () =>
    formatPmx({ name: 'slow', picks: alongLine((cdp) => TOP.bottomMs(cdp) + TOP.delayMs(cdp)) }),
  ),
  textItem('angles.csv', "the top layer's fast direction by CDP", () =>
    formatAngleCsv({ along: 'cdp', points: alongLine(() => TOP.angleDeg) }),
  ),
  setItem('gathers', "the line's first CDPs, before moveout and stack", 'reflection', () =>
    synthesizeLine(EXAMPLE_GATHERS),
  ),
  setItem('vsp', 'a zero-offset VSP with three layers', 'vsp', () => synthesizeVsp(EXAMPLE_VSP)),
  setItem('vsp-faulty', 'the same well, with a weak source and a spinning tool', 'vsp', () =>
    synthesizeVsp(EXAMPLE_FAULTY_VSP),
  ),
  textItem('orientation.csv', "that tool's direction at each level", () =>
    formatAngleCsv({ along: 'depth', points: EXAMPLE_VSP.depthsM.map((depthM) => [depthM, toolAngleDeg(depthM)]) }),
  ),
  setItem('vsp-shots', 'the top of the well, as pairs of opposite shots', 'vsp', synthesizeOppositeShots),
  ...DEMO_RECORDS,
  textItem('truth.json', 'the layers that made the data', () => formatJson(trueValues())),
];

/** Writes the example project, whole or not at all, and returns its files. The same bytes every time. */
export function writeDemo(folder: string, options: StagingOptions = {}): string[] {
  attempt(folder, 'write', () => mkdirSync(folder, { recursive: true }));
  return writeFilesWhole(options, (files) => {
    for (const item of DEMO_ITEMS) item.stage(files, join(folder, item.name));
  });
}
