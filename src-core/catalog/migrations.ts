import { existsSync } from 'node:fs';
import { ShearstripError } from '../model/errors.ts';
import type { Database } from './sqlite.ts';

/** "SHST", in the file's header. */
const APPLICATION_ID = 0x53485354;

/** `details` holds the entry's other fields, which its schema checks on the way in and out. */
const entryTable = (name: string) => `
  CREATE TABLE ${name} (
    id TEXT PRIMARY KEY,
    dataset_id TEXT REFERENCES datasets (id) DEFERRABLE INITIALLY DEFERRED,
    name TEXT NOT NULL,
    details TEXT NOT NULL CHECK (json_valid(details))
  ) STRICT;`;

const FIRST_TABLES = [
  'datasets',
  'horizons',
  'layers',
  'runs',
  'qcPlots',
  'analyses',
  'splitRecords',
  'splitMeasurements',
];

/** Migration n takes a catalog from version n - 1 to n. Once released, one is never changed: add another. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE project (revision INTEGER NOT NULL) STRICT;
   INSERT INTO project VALUES (0);
   ${FIRST_TABLES.map(entryTable).join('')}
   CREATE TABLE component_files (
     dataset_id TEXT NOT NULL REFERENCES datasets (id) ON DELETE CASCADE,
     position INTEGER NOT NULL,
     path TEXT NOT NULL,
     bytes INTEGER NOT NULL,
     modified_ms REAL NOT NULL,
     digest TEXT NOT NULL,
     PRIMARY KEY (dataset_id, position)
   ) STRICT, WITHOUT ROWID;
   CREATE TABLE picks (
     horizon_id TEXT NOT NULL REFERENCES horizons (id) ON DELETE CASCADE,
     position REAL NOT NULL,
     time_ms REAL NOT NULL,
     PRIMARY KEY (horizon_id, position)
   ) STRICT, WITHOUT ROWID;`,
];

const readNumber = (database: Database, pragma: string) => Number(database.pragma(pragma, { simple: true }));

function checkedVersion(database: Database, newestVersion: number): number {
  const file = database.name;
  const isBlank = readNumber(database, 'schema_version') === 0;
  if (!isBlank && readNumber(database, 'application_id') !== APPLICATION_ID) {
    throw new ShearstripError('not-a-catalog', "This database is another program's.", 'Choose another folder.', {
      file,
    });
  }
  const version = readNumber(database, 'user_version');
  if (version <= newestVersion) return version;
  throw new ShearstripError(
    'catalog-newer',
    `The project was saved by a newer Shearstrip (catalog version ${version}; this one reads up to ${newestVersion}).`,
    'Update Shearstrip to open it. Nothing was changed.',
    { file },
  );
}

function backUp(database: Database, version: number): void {
  let path = `${database.name}.v${version}.bak`;
  for (let copy = 2; existsSync(path); copy++) path = `${database.name}.v${version}-${copy}.bak`;
  database.prepare('VACUUM INTO ?').run(path);
}

/** Brings the catalog up to date, all or nothing, after copying it. One that is up to date is only read. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const found = database.transaction(checkedVersion)(database, migrations.length);
  if (found === migrations.length) return;
  if (found > 0) backUp(database, found);
  const upgrade = database.transaction(() => {
    // Another process may have done it while this one waited for the lock.
    for (const script of migrations.slice(checkedVersion(database, migrations.length))) database.exec(script);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}
