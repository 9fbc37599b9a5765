import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { put, toChanges } from '../../../src-core/model/project/edits.ts';
import { deepestStage } from '../../../src-core/model/project/steps.ts';
import { temporaryFolder } from '../../support/commands.ts';
import { writeSet } from '../../support/hand-made-files.ts';
import { projectRoot } from '../../support/needs.ts';
import { madeDataset } from '../../support/projects.ts';
import { startService } from '../../support/service.ts';

describe('opening a project', () => {
  it('makes one only when asked to, and remembers it', async () => {
    const path = temporaryFolder();
    const { call } = startService(path);
    await expect(call('project:open', { path, mustExist: true })).rejects.toThrow(/no project in this folder/);
    expect(readdirSync(path)).toEqual([]);
    await call('project:open', { path });
    await call('project:close');
    expect(await call('project:current')).toBeNull();
    expect(await call('project:open', { path: join(path, 'project.shearstrip') })).toMatchObject({ folder: path });
    expect(await call('app:recentProjects')).toMatchObject([{ folder: path }]);
  });

  it('opens the folders of its data, which a page cannot add without having opened them', async () => {
    const [folder, elsewhere] = [temporaryFolder(), temporaryFolder()];
    const input = { files: writeSet(join(elsewhere, 'line'), () => [{ samples: [1] }]) };
    const [narrow, wide] = [startService(folder), startService(folder, elsewhere)];
    const { project } = await narrow.call('project:open', { path: folder });
    const changes = toChanges(project, [put('datasets', madeDataset({ input }))]);
    await expect(narrow.call('project:save', { folder, changes })).rejects.toMatchObject({ code: 'not-opened' });
    await wide.call('project:save', { folder, changes });
    await narrow.call('project:open', { path: folder });
    expect((await narrow.call('datasets:inspect', { input, depthWord: 'gelev' })).summary.traceCount).toBe(1);
  });

  it("gives the example ready to use, and keeps the user's edits to it", async () => {
    const { call } = startService();
    const { folder, project } = await call('project:openExample');
    const [line, well] = project.datasets;
    expect([line.mode, well.mode, deepestStage(project, line.id)]).toEqual(['reflection', 'vsp', 1]);
    expect(project.datasets.flatMap(({ input }) => input.files).every(existsSync)).toBe(true);
    await call('project:save', { folder, changes: toChanges(project, [put('datasets', { ...line, name: 'mine' })]) });
    expect((await call('project:openExample')).project.datasets[0].name).toBe('mine');
  });
});

describe('the demo command, where SQLite is not installed', () => {
  it('still writes its traces, and says why there is no catalog', () => {
    const cwd = temporaryFolder();
    for (const part of ['node', 'wasm'])
      cpSync(join(projectRoot, 'out', part), join(cwd, 'out', part), { recursive: true });
    const options = { cwd, encoding: 'utf8', env: { ...process.env, NODE_PATH: '' } };
    const { status, stderr } = spawnSync(process.execPath, ['out/node/shearstrip.mjs', 'demo', 'example'], options);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/no catalog.*better-sqlite3/)]);
    const written = readdirSync(join(cwd, 'example'));
    expect(written).toContain('line.22');
    expect(written).not.toContain('project.shearstrip');
  });
});
