import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { catalogPath, createCatalog, readProject, saveChanges } from '../../src-core/catalog/catalog.ts';
import { migrate, MIGRATIONS } from '../../src-core/catalog/migrations.ts';
import { loadSqlite, sqlitePackageFor } from '../../src-core/catalog/sqlite.ts';
import { put, remove, toChanges } from '../../src-core/model/project/edits.ts';
import { EMPTY_PROJECT, TABLE_NAMES } from '../../src-core/model/project/project.ts';
import { temporaryFolder } from '../support/commands.ts';
import { editsOf, madeDataset, twoLayerProject } from '../support/projects.ts';

function savedProject() {
  const folder = join(temporaryFolder(), 'prøject one');
  const project = twoLayerProject(folder);
  mkdirSync(folder);
  createCatalog(folder);
  saveChanges(folder, toChanges(EMPTY_PROJECT, editsOf(project)));
  /** Saves as a window would that has not heard of any other. */
  const save = (...edits) => saveChanges(folder, toChanges(project, edits));
  return { folder, project, save, read: () => readProject(folder).project };
}

function openRaw(path) {
  const database = new (loadSqlite())(path);
  onTestFinished(() => void database.close());
  return database;
}

const failsWith = (code) => expect.objectContaining({ code });

describe('the catalog', () => {
  it('gives back what was saved, in order', () => {
    const { project, read } = savedProject();
    expect(read()).toEqual(project);
  });

  it('has a strict table for each kind of entry', () => {
    const tables = openRaw(catalogPath(savedProject().folder)).pragma('table_list');
    const strict = tables.filter(({ strict }) => strict).map(({ name }) => name);
    expect(strict.sort()).toEqual([...TABLE_NAMES, 'component_files', 'picks', 'project'].sort());
  });

  it('keeps any name as text', () => {
    const { project, save, read } = savedProject();
    const name = `x'); DROP TABLE picks; -- <b>"é"</b> =1+1`;
    save(put('horizons', { ...project.horizons[0], name }));
    expect(read().horizons[0]).toEqual({ ...project.horizons[0], name });
  });

  it('moves with its folder, and still points at files outside it', () => {
    const { folder, save } = savedProject();
    const outside = madeDataset({ name: 'outside' }, `${folder}-sibling`);
    save(put('datasets', outside));
    const moved = join(temporaryFolder(), 'moved');
    renameSync(folder, moved);
    const [first, second] = readProject(moved).project.datasets;
    expect(first.input.files[3]).toBe(join(moved, 'data', 'line.22'));
    expect(second.input).toEqual(outside.input);
    expect(() => save(remove('datasets', first.id))).toThrow(failsWith('catalog-missing'));
  });

  it('leaves no picks behind when a dataset is removed', () => {
    const { folder, project, save, read } = savedProject();
    save(remove('datasets', project.datasets[0].id));
    expect(read()).toEqual(EMPTY_PROJECT);
    expect(openRaw(catalogPath(folder)).prepare('SELECT count(*) FROM picks').pluck().get()).toBe(0);
  });
});

describe('two windows on one project', () => {
  it('keep both edits to different fields of one horizon', () => {
    const { project, save, read } = savedProject();
    const [horizon] = project.horizons;
    save(put('horizons', { ...horizon, picks: [[130, 801.25]] }));
    save(put('horizons', { ...horizon, name: 'top' }));
    expect(read().horizons[0]).toMatchObject({ name: 'top', picks: [[130, 801.25]] });
  });

  it("refuse, whole, an edit that would overwrite the other's", () => {
    const { project, save, read } = savedProject();
    const [horizon] = project.horizons;
    save(put('horizons', { ...horizon, picks: [[130, 801]] }));
    const before = read();
    const edits = [remove('layers', project.layers[1].id), put('horizons', { ...horizon, picks: [[130, 802]] })];
    expect(() => save(...edits)).toThrow(/Another window changed "fast 1"/);
    expect(read()).toEqual(before);
  });

  it('do not let one remove a dataset to which the other has added', () => {
    const { project, save, read } = savedProject();
    save(put('horizons', { ...project.horizons[0], id: 'new' }));
    expect(() => save(remove('datasets', project.datasets[0].id))).toThrow(failsWith('edit-clash'));
    expect(read().horizons).toHaveLength(5);
  });
});

describe('versions', () => {
  it('refuses a newer catalog, and changes no byte of it', () => {
    const { folder, project, save, read } = savedProject();
    openRaw(catalogPath(folder)).pragma(`user_version = ${MIGRATIONS.length + 1}`);
    const before = readFileSync(catalogPath(folder));
    expect(read).toThrow(/newer Shearstrip/);
    expect(() => save(remove('layers', project.layers[0].id))).toThrow(failsWith('catalog-newer'));
    expect(readFileSync(catalogPath(folder)).equals(before)).toBe(true);
    expect(readdirSync(folder)).toEqual(['project.shearstrip']);
  });

  it('copies an older catalog, then migrates it', () => {
    const path = catalogPath(savedProject().folder);
    const database = openRaw(path);
    migrate(database, [...MIGRATIONS, 'ALTER TABLE picks ADD COLUMN quality REAL']);
    const backup = openRaw(`${path}.v${MIGRATIONS.length}.bak`);
    const state = (of) => [of.pragma('user_version', { simple: true }), of.prepare('SELECT * FROM picks').raw().all()];
    const [version, picks] = state(backup);
    expect([version, picks.length]).toEqual([MIGRATIONS.length, 8]);
    expect(state(database)).toEqual([version + 1, picks.map((pick) => [...pick, null])]);
  });

  it('is left as it was by a migration that fails', () => {
    const { folder, project, read } = savedProject();
    expect(() => migrate(openRaw(catalogPath(folder)), [...MIGRATIONS, 'DELETE FROM picks', 'nonsense'])).toThrow();
    expect(read()).toEqual(project);
  });
});

describe('what is not a catalog', () => {
  it("is named, whether text, another program's database or a damaged entry", () => {
    const [text, foreign] = [temporaryFolder(), temporaryFolder()];
    writeFileSync(catalogPath(text), 'cdp,time\n'.repeat(200));
    openRaw(catalogPath(foreign)).exec('CREATE TABLE wells (name)');
    for (const folder of [text, foreign]) expect(() => readProject(folder)).toThrow(failsWith('not-a-catalog'));

    const { folder, read } = savedProject();
    openRaw(catalogPath(folder)).exec(`UPDATE layers SET details = '{}'`);
    expect(read).toThrow(/"Layer 1" among the layers/);
  });
});

describe('the SQLite module', () => {
  it('is the one that this Node can load, and its absence is explained', () => {
    expect([9, 10].map(sqlitePackageFor)).toEqual(['better-sqlite3-node20', 'better-sqlite3']);
    expect(() => loadSqlite('./no-such-module')).toThrow(/did not load.*optional dependencies/);
  });
});
