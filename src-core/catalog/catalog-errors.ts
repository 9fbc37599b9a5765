import { ShearstripError } from '../model/errors.ts';

/** By the start of SQLite's result code: our code, the problem and the remedy. */
const EXPLANATIONS: Record<string, [code: string, problem: string, remedy: string]> = {
  SQLITE_BUSY: ['catalog-busy', 'Another program has kept the catalog locked.', 'Close that program and try again.'],
  SQLITE_FULL: ['disk-full', 'The disk is full.', 'Free some space and try again. The catalog is as it was.'],
  SQLITE_IOERR: ['catalog-io', 'The catalog could not be read or written.', 'Check the disk and its free space.'],
  SQLITE_READONLY: ['catalog-read-only', 'The project is read-only.', 'Get leave to write there, or work on a copy.'],
  SQLITE_CANTOPEN: ['catalog-closed', 'The catalog cannot be opened.', "Check the folder's permissions."],
  SQLITE_NOTADB: ['not-a-catalog', 'This is not a Shearstrip catalog.', 'Restore it from a backup, or rename it.'],
  SQLITE_CORRUPT: ['catalog-damaged', 'The catalog is damaged.', 'Restore it from a backup. Nothing was changed.'],
  SQLITE_CONSTRAINT_FOREIGNKEY: [
    'edit-clash',
    'Another window has removed this dataset or added to it, so your edit was not saved.',
    "That window's work is now shown.",
  ],
};

export function explainCatalogError(error: unknown, file: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const explanation = Object.entries(EXPLANATIONS).find(([start]) => code.startsWith(start))?.[1];
  return explanation ? new ShearstripError(...explanation, { file }) : error;
}

export function clashError(name: string): ShearstripError {
  return new ShearstripError(
    'edit-clash',
    `Another window changed "${name}" first, so your edit was not saved over it.`,
    "That window's version is now shown; make the edit again if you still want it.",
  );
}
