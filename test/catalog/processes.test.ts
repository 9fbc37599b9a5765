import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { catalogPath, createCatalog, readProject, saveChanges } from '../../src-core/catalog/catalog.ts';
import { toChanges } from '../../src-core/model/project/edits.ts';
import { EMPTY_PROJECT } from '../../src-core/model/project/project.ts';
import { temporaryFolder } from '../support/commands.ts';
import { projectRoot } from '../support/needs.ts';
import { editsOf, twoLayerProject } from '../support/projects.ts';

function startingProject() {
  const folder = temporaryFolder();
  createCatalog(folder);
  saveChanges(folder, toChanges(EMPTY_PROJECT, editsOf(twoLayerProject(folder))));
  return folder;
}

/** `sizeLimit` is for `ulimit -f`, past which writes fail as they do on a full disk. */
function startWriter(folder, saves, picks, sizeLimit = 'unlimited') {
  const command = [process.execPath, '--import', 'tsx', join(import.meta.dirname, 'writer.ts'), folder, saves, picks];
  const child = spawn('sh', ['-c', `ulimit -f ${sizeLimit} && exec "$@"`, 'sh', ...command], { cwd: projectRoot });
  const heard = { saves: 0, message: '' };
  child.stdout.on('data', (dots) => (heard.saves += dots.length));
  child.stderr.on('data', (text) => (heard.message += text));
  return { child, ended: once(child, 'close').then(() => heard) };
}

const addedHorizons = (folder) => readProject(folder).project.horizons.slice(4);

describe.skipIf(process.platform === 'win32')('a catalog under other processes', () => {
  it('keeps every save of two that write at once', async () => {
    const folder = startingProject();
    const results = await Promise.all([startWriter(folder, 20, 50).ended, startWriter(folder, 20, 50).ended]);
    expect(results).toEqual(results.map(() => ({ saves: 20, message: '' })));
    expect(addedHorizons(folder)).toHaveLength(80);
    expect(readProject(folder).revision).toBe(41);
  });

  it('holds whole saves only, after its writer is killed in the middle of one', async () => {
    const folder = startingProject();
    const { child, ended } = startWriter(folder, 1000, 10_000);
    await once(child.stdout, 'data');
    await expect.poll(() => existsSync(`${catalogPath(folder)}-journal`), { interval: 1, timeout: 60_000 }).toBe(true);
    child.kill('SIGKILL');
    const { saves } = await ended;
    const lengths = addedHorizons(folder).map(({ picks }) => picks.length);
    expect([2 * saves, 2 * saves + 2]).toContain(lengths.length);
    expect(new Set(lengths)).toEqual(new Set([10_000]));
  });

  it('says so when it has no room, and keeps the earlier saves', async () => {
    const folder = startingProject();
    const { saves, message } = await startWriter(folder, 1000, 2000, 2048).ended;
    expect(message).toMatch(/project\.shearstrip: .*space/);
    expect(saves).toBeGreaterThan(0);
    expect(addedHorizons(folder)).toHaveLength(2 * saves);
  });
});
