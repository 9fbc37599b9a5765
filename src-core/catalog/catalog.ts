import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ShearstripError } from '../model/errors.ts';
import { mergeChange, type Change } from '../model/project/edits.ts';
import { buildProject, type ProjectSnapshot } from '../model/project/project.ts';
import { clashError, explainCatalogError } from './catalog-errors.ts';
import { EntryStore } from './entry-store.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { loadSqlite, type Database } from './sqlite.ts';

export const CATALOG_NAME = 'project.shearstrip';

const LOCK_WAIT_MS = 5000;

export const catalogPath = (folder: string): string => join(folder, CATALOG_NAME);

/**
 * The catalog is open only for the length of one call. Nothing then holds a lock or a stale handle, so several
 * windows can share a project. The rollback journal is kept, because WAL is unsafe on network disks.
 */
function withCatalog<Result>(folder: string, work: (database: Database) => Result, mayCreate = false): Result {
  const file = catalogPath(folder);
  const Sqlite = loadSqlite();
  if (!mayCreate && !existsSync(file)) {
    throw new ShearstripError(
      'catalog-missing',
      "The project's catalog is not there.",
      'If the folder was moved or renamed, put it back, or open it at its new place.',
      { file },
    );
  }
  let database: Database | undefined;
  try {
    database = new Sqlite(file, { timeout: LOCK_WAIT_MS });
    database.pragma('foreign_keys = ON');
    migrate(database, MIGRATIONS);
    return work(database);
  } catch (error) {
    throw explainCatalogError(error, file);
  } finally {
    database?.close();
  }
}

const revisionOf = (database: Database) => Number(database.prepare('SELECT revision FROM project').pluck().get());

/** Leaves a catalog that is already there as it is. */
export function createCatalog(folder: string): void {
  withCatalog(folder, revisionOf, true);
}

export function readRevision(folder: string): number {
  return withCatalog(folder, revisionOf);
}

export function readProject(folder: string): ProjectSnapshot {
  return withCatalog(folder, (database) => {
    const entries = new EntryStore(database, folder);
    const read = database.transaction(() => ({
      folder,
      name: basename(folder),
      revision: revisionOf(database),
      project: buildProject((table) => entries.readAll(table)),
    }));
    return read();
  });
}

/** Saves all the changes or none, and gives the new revision. What another window has saved is never overwritten. */
export function saveChanges(folder: string, changes: readonly Change[]): number {
  return withCatalog(folder, (database) => {
    const entries = new EntryStore(database, folder);
    const save = database.transaction(() => {
      for (const change of changes) {
        const merged = mergeChange(change, entries.read(change.table, change.id));
        if (merged === undefined) throw clashError((change.before ?? change.after)?.name ?? '');
        if (merged) entries.write(change.table, merged);
        else entries.remove(change.table, change.id);
      }
      database.exec('UPDATE project SET revision = revision + 1');
      return revisionOf(database);
    });
    return save.immediate();
  });
}
