import type { TraceBlock, TraceSource } from '../../model/traces.ts';

/** Walks forward through a source one station at a time, reading it in batches. */
export class TraceCursor {
  /** Where the current station lies. */
  blocks: readonly TraceBlock[] = [];
  trace = 0;

  private first = 0;
  private count = 0;
  private end = Infinity;
  private headersOnly = false;

  constructor(private readonly source: TraceSource) {}

  /**
   * Starts a walk that will stop before `end`. Other steps may have read the source since the last walk, so the
   * batch in hand is dropped; but not a pipe's, which has no other reader and cannot be read again.
   */
  restart(end: number, { headersOnly = false } = {}): void {
    if (this.source.info.traceCount === null) return;
    this.count = 0;
    this.end = end;
    this.headersOnly = headersOnly;
  }

  /** False past the end of the stream or of the walk. */
  moveTo(index: number): boolean {
    if (index >= this.end) return false;
    if (index < this.first || index >= this.first + this.count) {
      const wanted = this.end - index;
      const batch = this.headersOnly ? this.source.readHeaders(index, wanted) : this.source.read(index, wanted);
      [this.blocks, this.first, this.count] = [batch.blocks, index, batch.count];
      if (batch.count === 0) this.end = index;
    }
    this.trace = index - this.first;
    return this.count > 0;
  }

  get isDead(): boolean {
    return this.blocks.some((block) => block.isDead(this.trace));
  }
}
