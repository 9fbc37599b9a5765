// Small projects in memory, for tests of the model and the catalog.
import { join } from 'node:path';
import { newDataset } from '../../src-core/model/project/datasets.ts';
import { applyEdits, put } from '../../src-core/model/project/edits.ts';
import { newHorizon } from '../../src-core/model/project/horizons.ts';
import { newLayer } from '../../src-core/model/project/layers.ts';
import { EMPTY_PROJECT, TABLE_NAMES } from '../../src-core/model/project/project.ts';

const SUMMARY = { format: 'segy', traceCount: 101, sampleCount: 501, intervalMs: 4, startMs: 0 };

/** A line from CDP 100 to 200, or a well from 100 to 2000 m, whose files need not exist. */
export function madeDataset(fields = {}, folder = '/survey') {
  const files = ['11', '12', '21', '22'].map((component) => join(folder, 'data', `line.${component}`));
  return newDataset(EMPTY_PROJECT, {
    name: 'line',
    mode: 'reflection',
    input: { files },
    fingerprints: files.map((_, index) => ({ bytes: 2 ** 33 + index, modifiedMs: 1.5e12 + 0.25, digest: `d${index}` })),
    summary: { ...SUMMARY, cdpRange: [100, 200], depthRangeM: [100, 2000] },
    ...fields,
  });
}

/** Two layers, each with a fast and a slow horizon picked at its own stage. The delays are 10 to 20 ms, and 8 ms. */
export function twoLayerProject(folder) {
  const dataset = madeDataset({}, folder);
  let project = applyEdits(EMPTY_PROJECT, [put('datasets', dataset)]);
  const add = (table, entry) => {
    project = applyEdits(project, [put(table, entry)]);
    return entry;
  };
  const layers = [
    { angleDeg: 30, fast: [800, 800], slow: [810, 820] },
    { angleDeg: 75, fast: [1500, 1500], slow: [1508, 1508] },
  ];
  layers.forEach((layer, stage) => {
    const [fast, slow] = Object.entries({ fast: '11', slow: '22' }).map(([role, component]) => {
      const picks = layer[role].map((timeMs, end) => [120 + 60 * end, timeMs]);
      const name = `${role} ${stage + 1}`;
      return add('horizons', newHorizon(project, dataset.id, { name, picks, component, stage }));
    });
    const fields = {
      bottom: { kind: 'horizon', horizonId: fast.id },
      angle: { kind: 'constant', angleDeg: layer.angleDeg },
      delay: { kind: 'horizons', fastId: fast.id, slowId: slow.id },
    };
    add('layers', newLayer(project, dataset.id, fields));
  });
  return project;
}

/** The edits that would make the project from nothing. */
export const editsOf = (project) => TABLE_NAMES.flatMap((table) => project[table].map((entry) => put(table, entry)));
