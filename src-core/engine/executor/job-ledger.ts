import type { Workspace } from '../../kernels/workspace.ts';
import type { Notice, Notify } from '../../model/notice.ts';
import type { TraceSource } from '../../model/traces.ts';
import type { StageContext, Tally } from '../../operators/operator.ts';

/** What a worker found, to be merged into the first thread's ledger. */
export interface Findings {
  tallies: Map<string, Uint8Array>;
  collections: Map<string, Map<number, number>>;
}

/** One bit for each trace. */
class TraceSet implements Tally {
  bits = new Uint8Array();

  constructor(readonly describe: (count: number, firstTrace: number) => Notice) {}

  mark(traceIndex: number): void {
    const byte = Math.floor(traceIndex / 8);
    this.reserve(byte + 1);
    this.bits[byte] |= 1 << (traceIndex % 8);
  }

  merge(bits: Uint8Array): void {
    this.reserve(bits.length);
    bits.forEach((byte, index) => (this.bits[index] |= byte));
  }

  notices(): Notice[] {
    let [count, firstIndex] = [0, Infinity];
    this.bits.forEach((byte, index) => {
      for (let bit = 0; byte >> bit > 0; bit++) {
        if (((byte >> bit) & 1) === 0) continue;
        count++;
        firstIndex = Math.min(firstIndex, 8 * index + bit);
      }
    });
    return count > 0 ? [this.describe(count, firstIndex + 1)] : [];
  }

  private reserve(byteCount: number): void {
    if (byteCount <= this.bits.length) return;
    const larger = new Uint8Array(2 * byteCount);
    larger.set(this.bits);
    this.bits = larger;
  }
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
  private readonly tallies = new Map<string, TraceSet>();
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
      collect: (key) => this.collect(`${scope}:${key}`),
      tally: (key, describe) => {
        const tally = this.tallies.get(`${scope}:${key}`) ?? new TraceSet(describe);
        this.tallies.set(`${scope}:${key}`, tally);
        return tally;
      },
    };
  }

  get findings(): Findings {
    return { tallies: new Map([...this.tallies].map(([key, { bits }]) => [key, bits])), collections: this.collections };
  }

  merge({ tallies, collections }: Findings): void {
    for (const [key, bits] of tallies) this.tallies.get(key)?.merge(bits);
    for (const [key, entries] of collections) {
      const collection = this.collect(key);
      for (const [position, value] of entries) collection.set(position, value);
    }
  }

  /** One notice for each tally in which something was marked. */
  notices(): Notice[] {
    return [...this.tallies.values()].flatMap((tally) => tally.notices());
  }
}
