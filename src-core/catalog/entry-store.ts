import * as z from 'zod';
import type { Point } from '../model/curve.ts';
import { ShearstripError } from '../model/errors.ts';
import { mapEntryPaths } from '../model/project/paths.ts';
import { ENTRY_SCHEMAS, type AnyEntry, type Fingerprint, type TableName } from '../model/project/project.ts';
import type { Database } from './sqlite.ts';
import { fromStoredPath, toStoredPath } from './stored-paths.ts';

interface EntryRow {
  id: string;
  datasetId: string | null;
  name: string;
  details: string;
}

type Fields = Record<string, unknown>;

const COLUMNS = 'id, dataset_id AS datasetId, name, details';

/** Entries to rows and back. Table names come from the model's fixed list; everything else is a bound value. */
export class EntryStore {
  constructor(
    private readonly database: Database,
    private readonly folder: string,
  ) {}

  /** In the order in which they were added. */
  readAll(table: TableName): AnyEntry[] {
    const rows = this.database.prepare<[], EntryRow>(`SELECT ${COLUMNS} FROM ${table} ORDER BY rowid`).all();
    return rows.map((row) => this.#toEntry(table, row));
  }

  read(table: TableName, id: string): AnyEntry | null {
    const row = this.database.prepare<[string], EntryRow>(`SELECT ${COLUMNS} FROM ${table} WHERE id = ?`).get(id);
    return row ? this.#toEntry(table, row) : null;
  }

  remove(table: TableName, id: string): void {
    this.database.prepare(`DELETE FROM ${table} WHERE id = ?`).run(id);
  }

  write(table: TableName, entry: AnyEntry): void {
    const stored = mapEntryPaths(entry, (path) => toStoredPath(this.folder, path));
    if (table === 'horizons') {
      const { picks, ...rest } = ENTRY_SCHEMAS.horizons.parse(stored);
      this.#writeRow(table, rest);
      this.#writePicks(entry.id, picks);
    } else if (table === 'datasets') {
      const { fingerprints, input, ...rest } = ENTRY_SCHEMAS.datasets.parse(stored);
      this.#writeRow(table, { ...rest, input: { ...input, files: undefined } });
      this.#writeFiles(entry.id, input.files, fingerprints);
    } else {
      this.#writeRow(table, ENTRY_SCHEMAS[table].parse(stored));
    }
  }

  #writeRow(table: TableName, { id, datasetId = null, name, ...details }: Fields): void {
    const upsert = `INSERT INTO ${table} VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
      SET dataset_id = excluded.dataset_id, name = excluded.name, details = excluded.details`;
    this.database.prepare(upsert).run(id, datasetId, name, JSON.stringify(details));
  }

  #writePicks(horizonId: string, picks: readonly Point[]): void {
    this.database.prepare('DELETE FROM picks WHERE horizon_id = ?').run(horizonId);
    const insert = this.database.prepare('INSERT INTO picks VALUES (?, ?, ?)');
    for (const [position, timeMs] of picks) insert.run(horizonId, position, timeMs);
  }

  #writeFiles(datasetId: string, files: readonly string[], fingerprints: readonly Fingerprint[]): void {
    this.database.prepare('DELETE FROM component_files WHERE dataset_id = ?').run(datasetId);
    const insert = this.database.prepare('INSERT INTO component_files VALUES (?, ?, ?, ?, ?, ?)');
    fingerprints.forEach(({ bytes, modifiedMs, digest }, position) => {
      insert.run(datasetId, position, files[position], bytes, modifiedMs, digest);
    });
  }

  #readPicks(horizonId: string): Fields {
    const select = 'SELECT position, time_ms FROM picks WHERE horizon_id = ? ORDER BY position';
    return { picks: this.database.prepare(select).raw().all(horizonId) };
  }

  #readFiles(datasetId: string, details: Fields): Fields {
    const select = `SELECT path, bytes, modified_ms AS modifiedMs, digest FROM component_files
      WHERE dataset_id = ? ORDER BY position`;
    const rows = this.database.prepare<[string], Fingerprint & { path: string }>(select).all(datasetId);
    return {
      input: Object.assign({ files: rows.map(({ path }) => path) }, details.input),
      fingerprints: rows.map(({ bytes, modifiedMs, digest }) => ({ bytes, modifiedMs, digest })),
    };
  }

  #toEntry(table: TableName, { id, datasetId, name, details }: EntryRow): AnyEntry {
    const fields = JSON.parse(details) as Fields;
    const schema = ENTRY_SCHEMAS[table];
    const parsed = schema.safeParse({
      ...fields,
      id,
      name,
      ...('datasetId' in schema.shape && { datasetId }),
      ...(table === 'horizons' && this.#readPicks(id)),
      ...(table === 'datasets' && this.#readFiles(id, fields)),
    });
    if (parsed.success) return mapEntryPaths(parsed.data, (path) => fromStoredPath(this.folder, path));
    throw new ShearstripError(
      'catalog-damaged',
      `The entry "${name}" among the ${table} cannot be read (${z.prettifyError(parsed.error).replace(/\s+/g, ' ')}).`,
      'Restore the catalog from a backup. Nothing was changed.',
      { file: this.database.name },
    );
  }
}
