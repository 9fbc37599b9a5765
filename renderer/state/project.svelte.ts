import type { ErrorRecord } from '../../src-core/model/errors.ts';
import {
  applyEdits,
  invertChanges,
  mergeChange,
  toChanges,
  type Change,
  type Edit,
} from '../../src-core/model/project/edits.ts';
import { EMPTY_PROJECT, findEntry, type Project, type ProjectSnapshot } from '../../src-core/model/project/project.ts';
import { SaveQueue, type CatalogLink } from './save-queue.ts';
import { showError, toast } from './toasts.svelte.ts';

interface UndoStep {
  label: string;
  changes: Change[];
}

const UNDO_DEPTH = 500;

/** The open project. Every edit shows at once, is saved at once, and can be undone. */
export class ProjectStore {
  data: Project = $state.raw(EMPTY_PROJECT);
  /** Null while no project is open. */
  folder = $state<string | null>(null);
  name = $state('');
  isSaving = $state(false);
  /** Why the latest edits are not on disk. They are kept, and tried again with the next edit. */
  saveError = $state.raw<ErrorRecord | null>(null);

  #undoSteps = $state.raw<UndoStep[]>([]);
  #redoSteps = $state.raw<UndoStep[]>([]);
  #queue: SaveQueue | undefined;

  readonly undoLabel = $derived(this.#undoSteps.at(-1)?.label);
  readonly redoLabel = $derived(this.#redoSteps.at(-1)?.label);

  open({ folder, name, revision, project: data }: ProjectSnapshot, link: CatalogLink): void {
    this.close();
    [this.folder, this.name, this.data] = [folder, name, data];
    this.#queue = new SaveQueue(link, revision, {
      onState: (isSaving, error) => ([this.isSaving, this.saveError] = [isSaving, error]),
      onReload: (reloaded) => (this.data = reloaded),
      onRefusal: showError,
    });
  }

  close(): void {
    this.#queue?.abandon();
    [this.folder, this.name, this.data, this.#queue] = [null, '', EMPTY_PROJECT, undefined];
    [this.#undoSteps, this.#redoSteps, this.isSaving, this.saveError] = [[], [], false, null];
  }

  /** `label` completes "Undo …". */
  edit(label: string, ...edits: Edit[]): void {
    const changes = this.#apply(edits);
    if (changes.length === 0) return;
    this.#undoSteps = [...this.#undoSteps.slice(1 - UNDO_DEPTH), { label, changes }];
    this.#redoSteps = [];
  }

  /** For what nobody would want to undo, such as hiding a curve or recording a finished run. */
  editQuietly(...edits: Edit[]): void {
    this.#apply(edits);
  }

  undo(): void {
    const reverted = this.#revert(this.#undoSteps.at(-1));
    this.#undoSteps = this.#undoSteps.slice(0, -1);
    this.#redoSteps = [...this.#redoSteps, ...reverted];
  }

  redo(): void {
    const reverted = this.#revert(this.#redoSteps.at(-1));
    this.#redoSteps = this.#redoSteps.slice(0, -1);
    this.#undoSteps = [...this.#undoSteps, ...reverted];
  }

  /** Resolves once every edit has been saved, or has failed to be. */
  async flush(): Promise<void> {
    await this.#queue?.flush();
  }

  async discardUnsaved(): Promise<void> {
    [this.#undoSteps, this.#redoSteps] = [[], []];
    await this.#queue?.discard();
  }

  /** Takes in what other windows have saved. */
  async refresh(): Promise<void> {
    await this.#queue?.refresh();
  }

  #apply(edits: readonly Edit[]): Change[] {
    const changes = toChanges(this.data, $state.snapshot(edits));
    if (changes.length === 0) return changes;
    this.data = applyEdits(this.data, changes);
    this.#queue?.add(changes);
    return changes;
  }

  /** Reverts only the fields that the step changed, and gives the step that would restore them. */
  #revert(step: UndoStep | undefined): UndoStep[] {
    if (!step) return [];
    const edits: Edit[] = [];
    for (const change of invertChanges(step.changes)) {
      const current = findEntry(applyEdits(this.data, edits), change.table, change.id) ?? null;
      const after = change.after && mergeChange(change, current);
      if (after === undefined) {
        toast(`"${step.label}" cannot be reverted, because the same thing has been changed since.`);
        return [];
      }
      edits.push({ table: change.table, id: change.id, after });
    }
    return [{ label: step.label, changes: this.#apply(edits) }];
  }
}

export const project = new ProjectStore();
