import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { catalogPath, readProject } from '../../../src-core/catalog/catalog.ts';
import { setPaths } from '../../../src-core/engine/traces/input-paths.ts';
import { JobManager } from '../../../src-core/engine/jobs/job-manager.ts';
import { createRecipe } from '../../../src-core/model/recipe.ts';
import { temporaryFolder } from '../../support/commands.ts';
import { parseSegy, writeSet } from '../../support/hand-made-files.ts';
import { createProject } from '../../support/panels.ts';
import { startService } from '../../support/service.ts';

async function projectToExport() {
  const folder = temporaryFolder();
  const input = { files: writeSet(join(folder, 'in'), (component) => [{ cdp: 7, samples: [component + 1, 0] }]) };
  await createProject(folder, { name: 'in', input, xAzimuthDeg: 90 });
  const { call, service } = startService(folder);
  const recipe = createRecipe(input, [{ operator: 'rotate', parameters: { angleDeg: 90 } }], {
    files: setPaths(join(folder, 'out')),
  });
  const datasetId = readProject(folder).project.datasets[0].id;
  const start = (more) => call('jobs:runRecipe', { folder, datasetId, name: 'Turn', recipe, ...more });
  async function outcome() {
    await expect.poll(() => service.isBusy(), { timeout: 120_000 }).toBe(false);
    return (await call('jobs:list')).at(-1);
  }
  return { folder, call, service, recipe, start, outcome, read: () => readProject(folder).project };
}

describe('an export job', () => {
  it('writes the traces and the recipe, and records the run with its lineage', async () => {
    const { folder, recipe, start, outcome, read } = await projectToExport();
    const delays = [{ kind: 'delay', name: 'top', along: 'cdp', travel: 'two-way', points: [[7, 12]] }];
    await start({ recipePath: join(folder, 'out.json'), delays });
    expect(await outcome()).toMatchObject({ state: 'done', fraction: 1 });

    // A quarter turn swaps the diagonals, and swaps and negates the others.
    expect(recipe.output.files.map((file) => parseSegy(file)[0].samples[0])).toEqual([4, -3, -2, 1]);
    expect(JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8')).input.files[0]).toBe('in.11');
    const { datasets, runs, qcPlots } = read();
    expect(runs).toMatchObject([{ datasetId: datasets[0].id, recipe }]);
    expect(datasets[1]).toMatchObject({ name: 'out', madeByRunId: runs[0].id, xAzimuthDeg: null });
    expect(qcPlots).toMatchObject([{ runId: runs[0].id, series: delays[0] }]);
  });

  it('replaces files only when forced, and then keeps one dataset for them', async () => {
    const { start, outcome, read } = await projectToExport();
    const states = [];
    for (const force of [false, false, true]) states.push(await start({ force }).then(outcome));
    expect(states.map(({ state }) => state)).toEqual(['done', 'failed', 'done']);
    expect(states[1].error.place.file).toMatch(/out\.11$/);
    const { datasets, runs } = read();
    expect(datasets.map(({ madeByRunId }) => madeByRunId)).toEqual([null, runs[1].id]);
  });

  it('makes quitting ask first, and leaves nothing when cancelled', async () => {
    const { folder, call, service, start, outcome, read } = await projectToExport();
    const before = readdirSync(folder);
    const { id } = await start();
    expect(service.isBusy()).toBe(true);
    await call('jobs:cancel', { id });
    expect((await outcome()).state).toBe('cancelled');
    expect([readdirSync(folder), read().runs]).toEqual([before, []]);
  });

  it('says so if its files were written but could not be recorded', async () => {
    const { folder, start, outcome } = await projectToExport();
    await start();
    rmSync(catalogPath(folder));
    expect(await outcome()).toMatchObject({ state: 'done', notices: [{ code: 'run-not-recorded' }] });
  });

  it('writes only into opened folders', async () => {
    const { recipe, start } = await projectToExport();
    const output = { ...recipe.output, delayGraph: join(temporaryFolder(), 'graph') };
    await expect(start({ recipe: { ...recipe, output } })).rejects.toMatchObject({ code: 'not-opened' });
  });
});

describe('the job manager', () => {
  it('reports progress as it comes, and waits for its jobs when it closes', async () => {
    const seen = [];
    const manager = new JobManager(({ state, fraction }) => seen.push([state, fraction]));
    manager.start('Wait', ({ progress, signal }) => {
      progress(0.25);
      return new Promise((resolve) => signal.addEventListener('abort', resolve));
    });
    await manager.close();
    expect(seen.flat()).toEqual(['running', null, 'running', 0.25, 'cancelling', 0.25, 'done', 1]);
  });
});
