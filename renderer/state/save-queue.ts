import { toErrorRecord, type ErrorRecord } from '../../src-core/model/errors.ts';
import type { Change } from '../../src-core/model/project/edits.ts';
import type { Project, ProjectSnapshot } from '../../src-core/model/project/project.ts';

/** One project's catalog, as the window reaches it. Every save raises the revision by one. */
export interface CatalogLink {
  save(changes: Change[]): Promise<number>;
  /** Null if the catalog is still at that revision. */
  readIfChanged(revision: number): Promise<ProjectSnapshot | null>;
}

interface Listener {
  onState(isSaving: boolean, error: ErrorRecord | null): void;
  onReload(project: Project): void;
  /** An edit was dropped, as when another window changed the same thing first. */
  onRefusal(error: ErrorRecord): void;
}

/** An edit that failed in one of these ways can never be saved, and must not hold up those that follow it. */
const REFUSALS = ['edit-clash', 'invalid-input', 'too-large', 'not-opened'];

/** Saves edits in order, keeps those that fail, and reloads when another window has written too. */
export class SaveQueue {
  readonly #pending: Change[][] = [];
  #working: Promise<void> | undefined;
  #mustCompare = false;
  #isAbandoned = false;

  constructor(
    private readonly link: CatalogLink,
    private revision: number,
    private readonly listener: Listener,
  ) {}

  add(changes: Change[]): void {
    this.#pending.push(changes);
    void this.flush();
  }

  refresh(): Promise<void> {
    this.#mustCompare = true;
    return this.flush();
  }

  flush(): Promise<void> {
    return (this.#working ??= this.#work());
  }

  /** Gives up the edits that could not be saved, and goes back to what the catalog holds. */
  discard(): Promise<void> {
    this.#pending.length = 0;
    this.revision = -1;
    return this.refresh();
  }

  abandon(): void {
    this.#isAbandoned = true;
  }

  async #work(): Promise<void> {
    let failure: ErrorRecord | null = null;
    // Lets `flush` note that work is under way before any of it can end.
    await Promise.resolve();
    try {
      while (this.#pending.length > 0 || this.#mustCompare) {
        await (this.#pending.length > 0 ? this.#saveNext() : this.#compare());
      }
    } catch (error) {
      if (this.#pending.length > 0) failure = toErrorRecord(error);
    }
    this.#working = undefined;
    this.#tell()?.onState(false, failure);
  }

  #tell(): Listener | undefined {
    return this.#isAbandoned ? undefined : this.listener;
  }

  async #saveNext(): Promise<void> {
    this.#tell()?.onState(true, null);
    try {
      const saved = await this.link.save(this.#pending[0]);
      if (saved === this.revision + 1) this.revision = saved;
      else this.#mustCompare = true;
    } catch (error) {
      const record = toErrorRecord(error);
      if (!REFUSALS.includes(record.code)) throw error;
      this.#tell()?.onRefusal(record);
      [this.revision, this.#mustCompare] = [-1, true];
    }
    this.#pending.shift();
  }

  async #compare(): Promise<void> {
    this.#mustCompare = false;
    const snapshot = await this.link.readIfChanged(this.revision);
    if (!snapshot) return;
    // An edit made meanwhile is not in the snapshot: save it first, then read again.
    this.#mustCompare ||= this.#pending.length > 0;
    if (this.#pending.length > 0) return;
    this.revision = snapshot.revision;
    this.#tell()?.onReload(snapshot.project);
  }
}
