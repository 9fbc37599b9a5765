// Each folder of test/fixtures/projects was saved by the version that it is named after. Never change one.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readProject, saveChanges } from '../../src-core/catalog/catalog.ts';
import { fileState } from '../../src-core/engine/project/fingerprints.ts';
import { runRecipe } from '../../src-core/engine/executor/run-recipe.ts';
import { put, toChanges } from '../../src-core/model/project/edits.ts';
import { staleReason } from '../../src-core/model/project/horizons.ts';
import { mapEntryPaths } from '../../src-core/model/project/paths.ts';
import { stepsFor } from '../../src-core/model/project/steps.ts';
import { temporaryFolder } from '../support/commands.ts';
import { largestDifference, parseSegy } from '../support/hand-made-files.ts';
import { projectRoot } from '../support/needs.ts';

const FIXTURES = join(projectRoot, 'test', 'fixtures', 'projects');
const VERSIONS = readdirSync(FIXTURES).filter((name) => /^\d/.test(name));

function openCopy(version) {
  const folder = temporaryFolder();
  cpSync(join(FIXTURES, version), folder, { recursive: true });
  return { folder, project: readProject(folder).project };
}

const samplesOf = (path) => parseSegy(path).flatMap(({ samples }) => samples);

describe.each(VERSIONS)('a project saved by version %s', (version) => {
  it('opens whole, with its files in place and no horizon stale, and can be edited', () => {
    const { folder, project } = openCopy(version);
    const contents = JSON.parse(readFileSync(join(folder, 'contents.json'), 'utf8'));
    for (const [table, entries] of Object.entries(contents)) {
      expect(entries).not.toEqual([]);
      expect(project[table]).toMatchObject(entries.map((entry) => mapEntryPaths(entry, (path) => join(folder, path))));
    }
    for (const { input, fingerprints } of project.datasets) {
      expect(input.files.filter((file, index) => fileState(file, fingerprints[index]) !== 'present')).toEqual([]);
    }
    expect(project.horizons.filter((horizon) => staleReason(project, horizon))).toEqual([]);

    saveChanges(folder, toChanges(project, [put('layers', { ...project.layers[0], name: 'renamed' })]));
    expect(readProject(folder).project.layers[0].name).toBe('renamed');
  });

  it('still gives the traces that it exported, from its recipe and from its layers', async () => {
    const { project } = openCopy(version);
    const [{ recipe, datasetId }] = project.runs;
    const fromLayers = stepsFor(project, datasetId, { stage: 2, splice: { taperMs: 40, marginMs: 60 } });
    for (const steps of [recipe.steps, fromLayers]) {
      const folder = temporaryFolder();
      const files = recipe.output.files.map((file) => join(folder, basename(file)));
      await runRecipe({ ...recipe, steps, output: { files } });
      const misfits = files.map((file, at) => largestDifference(samplesOf(file), samplesOf(recipe.output.files[at])));
      expect(Math.max(...misfits)).toBeLessThan(1e-3);
    }
  });
});
