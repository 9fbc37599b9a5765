import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { catalogPath, createCatalog, readProject, saveChanges } from '../../catalog/catalog.ts';
import { ShearstripError } from '../../model/errors.ts';
import { warning, type Notify } from '../../model/notice.ts';
import { likelyMode, newDataset } from '../../model/project/datasets.ts';
import { applyEdits, put, toChanges, type Edit } from '../../model/project/edits.ts';
import { newHorizon } from '../../model/project/horizons.ts';
import { proposeLayer } from '../../model/project/layers.ts';
import { EMPTY_PROJECT } from '../../model/project/project.ts';
import { EXAMPLE_LINE } from '../../synthetic/example-survey.ts';
import { writeDemo } from '../demo.ts';
import { setPaths } from '../traces/input-paths.ts';
import { demoRecordEntries } from '../split/demo-records.ts';
import { readHorizonFile } from '../files/table-files.ts';
import { inspectInput } from './inspect-input.ts';

const SETS = ['line', 'vsp', 'vsp-faulty', 'gathers'];
const HORIZONS = [
  { name: 'fast', component: '11' },
  { name: 'slow', component: '22' },
] as const;

/** The line's top layer is done, to show what one looks like. The rest is left for the user. */
function exampleEdits(folder: string): Edit[] {
  const datasets = SETS.map((name) => {
    const input = { files: setPaths(join(folder, name)) };
    const { summary, fingerprints } = inspectInput({ input, depthWord: 'gelev' });
    return newDataset(EMPTY_PROJECT, { name, input, summary, fingerprints, mode: likelyMode(summary) });
  });
  const [line] = datasets;
  const edits = datasets.map((dataset) => put('datasets', dataset));
  const soFar = () => applyEdits(EMPTY_PROJECT, edits);
  for (const { name, component } of HORIZONS) {
    const { picks } = readHorizonFile(join(folder, `${name}.pmx`), {}, () => undefined);
    edits.push(put('horizons', newHorizon(soFar(), line.id, { name, picks, component, stage: 0 })));
  }
  edits.push(...demoRecordEntries(folder).map((record) => put('splitRecords', record)));
  const { angleDeg } = EXAMPLE_LINE.layers[0];
  return [...edits, put('layers', proposeLayer(soFar(), line, { angleDeg, delayMs: 0 }))];
}

const hasDatasets = (folder: string) =>
  existsSync(catalogPath(folder)) && readProject(folder).project.datasets.length > 0;

/** Makes a project of the example's files. A catalog that already holds someone's work is left as it is. */
function fillCatalog(folder: string): void {
  if (hasDatasets(folder)) return;
  createCatalog(folder);
  saveChanges(folder, toChanges(EMPTY_PROJECT, exampleEdits(folder)));
}

/** The example's files serve the command line without a catalog, so the lack of SQLite is only reported. */
export function addExampleCatalog(folder: string, notify: Notify): void {
  try {
    fillCatalog(resolve(folder));
  } catch (error) {
    if (!(error instanceof ShearstripError && error.code === 'no-sqlite')) throw error;
    notify(warning(error.code, `The example has no catalog for the workbench. ${error.message}`));
  }
}

/** Writes the workbench's own copy of the example, unless it is there already. */
export function ensureExampleProject(folder: string): void {
  if (hasDatasets(folder)) return;
  writeDemo(folder, { force: true });
  fillCatalog(folder);
}
