import { put } from '../../src-core/model/project/edits.ts';
import type { Step } from '../../src-core/model/recipe.ts';
import { host } from '../host/host.ts';
import { project } from '../state/project.svelte.ts';
import { attempt, toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';

/** The selected step while it differs from what is saved: it is incomplete, being checked, or being dragged. */
interface Draft {
  step: Step;
  isNew: boolean;
}

/** Edits the flow of the dataset in view. Only complete steps are saved, so the data can always be shown. */
export class FlowEditor {
  #index = $state<number | null>(null);
  #drafted = $state.raw<{ draft: Draft; flowJson: string } | null>(null);

  readonly saved = $derived(view.dataset?.flow ?? []);
  readonly isNew = $derived(this.#draft?.isNew ?? false);
  /** Null when no step is selected, as after an undo has taken it away. */
  readonly index = $derived(
    this.#index !== null && this.#index < this.saved.length + Number(this.isNew) ? this.#index : null,
  );
  readonly steps = $derived(
    this.#draft && this.index !== null
      ? this.saved.toSpliced(this.index, this.isNew ? 0 : 1, this.#draft.step)
      : this.saved,
  );
  readonly step = $derived(this.index === null ? undefined : this.steps[this.index]);

  /** An undo, or another window, may change the flow under a draft, which then no longer has a place in it. */
  get #draft(): Draft | null {
    return this.#drafted?.flowJson === JSON.stringify(this.saved) ? this.#drafted.draft : null;
  }

  set #draft(draft: Draft | null) {
    this.#drafted = draft && { draft, flowJson: JSON.stringify(this.saved) };
  }

  select(index: number | null): void {
    if (this.#draft)
      toast(
        `${this.isNew ? 'The' : 'The change to the'} ${this.#draft.step.operator} step was incomplete, and is not kept.`,
      );
    // Rows below an abandoned new step move up.
    const isBelowNew = this.isNew && index !== null && index > (this.index ?? 0);
    [this.#index, this.#draft] = [isBelowNew ? index - 1 : index, null];
  }

  /** After the selected step, or at the end. */
  add(operator: string, parameters: Step['parameters']): void {
    const index = this.index === null ? this.saved.length : this.index + Number(!this.isNew);
    this.#index = index;
    this.#propose({ step: { operator, parameters }, isNew: true });
  }

  /** `undefined` unsets a parameter. Others keep their values, also those that no form shows. */
  change(changes: Record<string, unknown>, isFinal = true): void {
    if (!this.step) return;
    const entries = Object.entries({ ...this.step.parameters, ...changes }).filter(([, value]) => value !== undefined);
    const draft = { step: { ...this.step, parameters: Object.fromEntries(entries) }, isNew: this.isNew };
    if (isFinal) this.#propose(draft);
    else this.#draft = draft;
  }

  remove(): void {
    const { index, step, isNew } = this;
    [this.#index, this.#draft] = [null, null];
    if (index !== null && step && !isNew) this.#save(`Remove ${step.operator}`, this.saved.toSpliced(index, 1));
  }

  move(by: -1 | 1): void {
    const { index, saved, isNew } = this;
    if (index === null) return;
    if (!isNew)
      this.#save(`Move ${saved[index].operator}`, saved.toSpliced(index, 1).toSpliced(index + by, 0, saved[index]));
    this.#index = index + by;
  }

  replaceAll(label: string, flow: Step[]): void {
    [this.#index, this.#draft] = [null, null];
    this.#save(label, flow);
  }

  #propose(draft: Draft): void {
    this.#draft = draft;
    void attempt(async () => {
      const { error } = await host.call('flow:review', draft.step);
      if (error || this.#draft !== draft) return;
      const { steps } = this;
      this.#draft = null;
      this.#save(`${draft.isNew ? 'Add' : 'Change'} ${draft.step.operator}`, steps);
    });
  }

  #save(label: string, flow: Step[]): void {
    if (view.dataset) project.edit(label, put('datasets', { ...view.dataset, flow }));
  }
}
