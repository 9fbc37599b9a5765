import type { Workspace } from '../../kernels/workspace.ts';
import type { Notice, Notify } from '../../model/notice.ts';
import { NumberSet } from '../../model/number-set.ts';
import type { TraceSource } from '../../model/traces.ts';
import type { StageContext } from '../../operators/operator.ts';

/** What a worker found, to be merged into the first thread's ledger. */
export interface Findings {
  sets: Map<string, NumberSet['masks']>;
  collections: Map<string, Map<number, number>>;
}

export interface StageHost {
  workspace: Workspace;
  origin: TraceSource;
  batchCapacity: number;
  notify: Notify;
  checkCancelled: () => void;
}

/** What one thread's steps have to say about a job. */
export class JobLedger {
  private readonly sets = new Map<string, NumberSet>();
  private readonly tallies = new Map<NumberSet, (count: number, firstTrace: number) => Notice>();
  private readonly collections = new Map<string, Map<number, number>>();

  /** A worker starts from the first thread's `computed`, so that it never repeats a scan. */
  constructor(readonly computed = new Map<string, unknown>()) {}

  once<T>(key: string, compute: () => T): T {
    if (!this.computed.has(key)) this.computed.set(key, compute());
    return this.computed.get(key) as T;
  }

  collect(key: string): Map<number, number> {
    const collection = this.collections.get(key) ?? new Map<number, number>();
    this.collections.set(key, collection);
    return collection;
  }

  /** `scope` keeps one step's keys apart from another's. */
  contextFor(scope: string, host: StageHost): StageContext {
    return {
      ...host,
      once: (key, compute) => this.once(`${scope}:${key}`, compute),
      gather: (key) => this.gather(`${scope}:${key}`),
      tally: (key, describe) => {
        const traces = this.gather(`${scope}:${key}`);
        this.tallies.set(traces, describe);
        return { mark: (traceIndex) => traces.add(traceIndex) };
      },
    };
  }

  get findings(): Findings {
    return { sets: new Map([...this.sets].map(([key, { masks }]) => [key, masks])), collections: this.collections };
  }

  merge({ sets, collections }: Findings): void {
    for (const [key, masks] of sets) this.gather(key).merge(masks);
    for (const [key, entries] of collections) {
      const collection = this.collect(key);
      for (const [position, value] of entries) collection.set(position, value);
    }
  }

  /** One notice for each tally in which something was marked. */
  notices(): Notice[] {
    return [...this.tallies].flatMap(([traces, describe]) => {
      let [count, firstIndex] = [0, 0];
      for (const index of traces.ascending()) if (count++ === 0) firstIndex = index;
      return count > 0 ? [describe(count, firstIndex + 1)] : [];
    });
  }

  private gather(key: string): NumberSet {
    const set = this.sets.get(key) ?? new NumberSet();
    this.sets.set(key, set);
    return set;
  }
}
