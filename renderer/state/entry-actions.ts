import { put, remove } from '../../src-core/model/project/edits.ts';
import type { AnyEntry, TableName } from '../../src-core/model/project/project.ts';
import { project } from './project.svelte.ts';
import { toast } from './toasts.svelte.ts';

export function renameEntry(table: TableName, entry: AnyEntry, typed: string): void {
  const name = typed.trim();
  if (name) project.edit(`Rename ${entry.name}`, put(table, { ...entry, name }));
}

/** Nothing is asked first, since it can be undone and no file is touched. */
export function removeEntry(table: TableName, { id, name }: AnyEntry): void {
  const label = `Remove ${name}`;
  project.edit(label, remove(table, id));
  const undo = () => (project.undoLabel === label ? project.undo() : toast('Undo the later edits first.'));
  const kept = table === 'datasets' || table === 'runs' ? ' Its trace files are untouched.' : '';
  toast(`Removed "${name}".${kept}`, { action: { label: 'Undo', run: undo } });
}
