import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SaveQueue } from '../../renderer/state/save-queue.ts';
import { readProject } from '../../src-core/catalog/catalog.ts';
import { put, toChanges } from '../../src-core/model/project/edits.ts';
import { EMPTY_PROJECT } from '../../src-core/model/project/project.ts';
import { temporaryFolder } from '../support/commands.ts';
import { editsOf, twoLayerProject } from '../support/projects.ts';
import { startService } from '../support/service.ts';

/** Two windows, each with an engine of its own, on one project. */
async function twoWindows() {
  const parent = temporaryFolder();
  const folder = join(parent, 'project');
  const project = twoLayerProject(folder);
  const engines = [startService(parent), startService(parent)];
  await engines[0].call('project:open', { path: folder });
  const revision = await engines[0].call('project:save', {
    folder,
    changes: toChanges(EMPTY_PROJECT, editsOf(project)),
  });
  const windows = engines.map(({ call }) => {
    const heard = { reloaded: null, refusals: [], error: null };
    const link = {
      save: (changes) => call('project:save', { folder, changes }),
      readIfChanged: (known) => call('project:readIfChanged', { folder, revision: known }),
    };
    const queue = new SaveQueue(link, revision, {
      onState: (_, error) => (heard.error = error),
      onReload: (state) => (heard.reloaded = state),
      onRefusal: ({ code }) => heard.refusals.push(code),
    });
    const edit = (index, fields) =>
      queue.add(toChanges(project, [put('layers', { ...project.layers[index], ...fields })]));
    return { heard, queue, edit };
  });
  return { folder, windows };
}

const layerNames = ({ layers }) => layers.map(({ name }) => name);

describe("a window's saves", () => {
  it("need no reload while it is alone, and bring in the other window's work when it is not", async () => {
    const [first, second] = (await twoWindows()).windows;
    first.edit(0, { name: 'first' });
    await first.queue.refresh();
    expect(first.heard.reloaded).toBeNull();
    second.edit(1, { name: 'second' });
    await second.queue.flush();
    expect(layerNames(second.heard.reloaded)).toEqual(['first', 'second']);
  });

  it('report an edit that clashes or is invalid, and go on to those after it', async () => {
    const [first, second] = (await twoWindows()).windows;
    first.edit(0, { name: 'first' });
    await first.queue.flush();
    second.edit(0, { name: 'too late' });
    second.edit(1, { order: 'deepest' });
    second.edit(1, { name: 'second' });
    await second.queue.flush();
    expect(second.heard.refusals).toEqual(['edit-clash', 'invalid-input']);
    expect(layerNames(second.heard.reloaded)).toEqual(['first', 'second']);
  });

  it('are kept while the catalog is out of reach, until they are saved or discarded', async () => {
    const { folder, windows } = await twoWindows();
    renameSync(folder, `${folder}-away`);
    windows.forEach(({ edit }, index) => edit(index, { name: 'kept' }));
    await Promise.all(windows.map(({ queue }) => queue.flush()));
    expect(windows[0].heard.error.code).toBe('catalog-missing');

    renameSync(`${folder}-away`, folder);
    await windows[0].queue.flush();
    await windows[1].queue.discard();
    expect(windows.map(({ heard }) => heard.error)).toEqual([null, null]);
    expect(layerNames(readProject(folder).project)).toEqual(['kept', 'Layer 2']);
  });
});
