import * as z from 'zod';
import {
  ENTRY_SCHEMAS,
  findEntry,
  TABLE_NAMES,
  type AnyEntry,
  type EntryOf,
  type Project,
  type TableName,
} from './project.ts';

/** What is wanted: an entry to add or replace, or null to remove it. */
export interface Edit {
  table: TableName;
  id: string;
  after: AnyEntry | null;
}

/** An edit with what it replaced, so that it can be undone, and refused if another window got there first. */
export interface Change extends Edit {
  before: AnyEntry | null;
}

export const changeSchema = z
  .strictObject({ table: z.enum(TABLE_NAMES), id: z.string(), before: z.unknown(), after: z.unknown() })
  .transform(({ table, id, before, after }, context): Change => {
    const check = (entry: unknown) => {
      const parsed = entry === null ? null : ENTRY_SCHEMAS[table].safeParse(entry);
      if (parsed?.error) context.addIssue(z.prettifyError(parsed.error));
      else if (parsed && parsed.data.id !== id) context.addIssue('the entry has another id than its change');
      return parsed?.data ?? null;
    };
    return { table, id, before: check(before), after: check(after) };
  });

export function put<Table extends TableName>(table: Table, entry: EntryOf<Table>): Edit {
  return { table, id: entry.id, after: entry };
}

export function remove(table: TableName, id: string): Edit {
  return { table, id, after: null };
}

export function applyEdits(project: Project, edits: readonly Edit[]): Project {
  return edits.reduce((edited, { table, id, after }) => {
    const entries: readonly AnyEntry[] = edited[table];
    const index = entries.findIndex((entry) => entry.id === id);
    const kept = after ? [after] : [];
    return { ...edited, [table]: index < 0 ? [...entries, ...kept] : entries.toSpliced(index, 1, ...kept) };
  }, project);
}

/** Whether two JSON values are equal, whatever the order of their keys. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSameValue(item, b[index]));
  }
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => isSameValue(Reflect.get(a, key), Reflect.get(b, key)));
}

/** Removing a dataset or a record first removes what belongs to it. */
function withDependants(project: Project, edit: Edit): Edit[] {
  if (edit.after || (edit.table !== 'datasets' && edit.table !== 'splitRecords')) return [edit];
  const ownerOf = (entry: AnyEntry) => ('recordId' in entry ? entry.recordId : datasetIdOf(entry));
  const dependants = TABLE_NAMES.flatMap((table) => {
    const entries: readonly AnyEntry[] = project[table];
    return entries.filter((entry) => ownerOf(entry) === edit.id).map(({ id }) => remove(table, id));
  });
  // Last first, so that undoing puts them back in their order.
  return [...dependants.reverse(), edit];
}

export function datasetIdOf(entry: AnyEntry): string | null {
  return 'datasetId' in entry ? entry.datasetId : null;
}

/** Edits that change nothing are left out. */
export function toChanges(project: Project, edits: readonly Edit[]): Change[] {
  const changes: Change[] = [];
  let edited = project;
  for (const wanted of edits) {
    for (const edit of withDependants(edited, wanted)) {
      const before = findEntry(edited, edit.table, edit.id) ?? null;
      if (isSameValue(before, edit.after)) continue;
      changes.push({ ...edit, before });
      edited = applyEdits(edited, [edit]);
    }
  }
  return changes;
}

/** Two changes to different fields of one entry both hold. Returns undefined where they clash. */
export function mergeChange({ before, after }: Change, current: AnyEntry | null): AnyEntry | null | undefined {
  if (isSameValue(current, before) || isSameValue(current, after)) return after;
  if (!before || !after || !current) return undefined;
  const merged = { ...current };
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [was, wanted, now] = [before, after, current].map((entry): unknown => Reflect.get(entry, key));
    if (isSameValue(was, wanted)) continue;
    if (!isSameValue(was, now) && !isSameValue(wanted, now)) return undefined;
    Reflect.set(merged, key, wanted);
  }
  return merged;
}

export function invertChanges(changes: readonly Change[]): Change[] {
  return changes.map((change) => ({ ...change, before: change.after, after: change.before })).reverse();
}
