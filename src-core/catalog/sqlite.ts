import { createRequire } from 'node:module';
import type BetterSqlite3 from 'better-sqlite3';
import { ShearstripError } from '../model/errors.ts';

export type Database = BetterSqlite3.Database;

/** Version 13 needs Node-API 10, and crashes an older Node instead of failing to load. */
export function sqlitePackageFor(napiVersion: number): string {
  return napiVersion >= 10 ? 'better-sqlite3' : 'better-sqlite3-node20';
}

let loaded: typeof BetterSqlite3 | undefined;

/** Loads the native module on first use, so that commands that keep no catalog run without it. */
export function loadSqlite(packageName?: string): typeof BetterSqlite3 {
  if (loaded && packageName === undefined) return loaded;
  const name = packageName ?? sqlitePackageFor(Number(process.versions.napi));
  try {
    const Sqlite = createRequire(import.meta.url)(name) as typeof BetterSqlite3;
    // The binary itself is not loaded until a database is opened.
    new Sqlite(':memory:').close();
    return (loaded = Sqlite);
  } catch (error) {
    const reason = error instanceof Error ? error.message.split('\n')[0] : String(error);
    throw new ShearstripError(
      'no-sqlite',
      `Projects need the package ${name}, which did not load on Node ${process.versions.node} (${reason}).`,
      'Use Node 22.14 or later, or install Shearstrip again with its optional dependencies and a C++ compiler. ' +
        'The commands that process files work without it.',
    );
  }
}
