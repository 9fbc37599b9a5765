import { untrack } from 'svelte';
import type { InputOf, MethodName, OutputOf } from '../../src-core/api/contract.ts';
import { host } from '../host/host.ts';
import { occupy } from './tenancy.ts';

/** A call that is overtaken sooner than this may finish, so that answers keep coming while the pointer moves. */
const PATIENCE_MS = 200;

/** The engine's answer to a question that keeps changing. One call is under way at a time, and the latest wins. */
export class Query<Name extends MethodName> {
  /** The last answer stays until the next one comes. */
  answer = $state.raw<{ input: InputOf<Name>; output: OutputOf<Name> } | null>(null);
  error = $state.raw<unknown>(null);

  #wanted = $state('null');
  #settled = $state('null');
  #running: AbortController | undefined;

  constructor(private readonly method: Name) {}

  get isPending(): boolean {
    return this.#wanted !== this.#settled;
  }

  /** Asks whenever the question has changed and then rested for `restMs`. Call it while a component starts. */
  follow(question: () => InputOf<Name> | null, restMs = 0): this {
    occupy(this, () => {
      this.#running?.abort();
      [this.#wanted, this.#settled, this.answer, this.error] = ['null', 'null', null, null];
    });
    const json = $derived(JSON.stringify(question()));
    $effect.pre(() => {
      this.#wanted = json;
      const overtaken = this.#running;
      const timers = [setTimeout(() => overtaken?.abort(), PATIENCE_MS)];
      if (restMs > 0 && untrack(() => this.answer)) timers.push(setTimeout(() => void this.#ask(), restMs));
      else untrack(() => void this.#ask());
      return () => timers.forEach(clearTimeout);
    });
    return this;
  }

  retry(): void {
    this.#settled = '';
    void this.#ask();
  }

  async #ask(): Promise<void> {
    const json = this.#wanted;
    if (this.#running || json === this.#settled) return;
    const input = JSON.parse(json) as InputOf<Name> | null;
    if (input === null) {
      [this.answer, this.error, this.#settled] = [null, null, json];
      return;
    }
    const { signal } = (this.#running = new AbortController());
    const call = host.call as (name: Name, input: unknown, options: object) => Promise<OutputOf<Name>>;
    try {
      const output = await call(this.method, input, { signal });
      [this.answer, this.error, this.#settled] = [{ input, output }, null, json];
    } catch (error) {
      if (!signal.aborted) [this.answer, this.error, this.#settled] = [null, error, json];
    }
    this.#running = undefined;
    await this.#ask();
  }
}
