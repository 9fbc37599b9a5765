import { Neighbours } from '../../kernels/across-traces.ts';
import { createBatch } from '../../kernels/trace-block.ts';
import type { HeaderReader } from '../../model/header-values.ts';
import type { StreamInfo, TraceBatch, TraceBlock, TraceSource } from '../../model/traces.ts';
import { gatherWatcher } from './gathers.ts';
import { chooseGatherKeys, eventReader } from './median-geometry.ts';
import type { MedianParameters } from './median.ts';
import type { Stage, StageContext } from '../operator.ts';
import { TraceCursor } from './trace-cursor.ts';

/** Folds `index` into [first, last] as if mirrors stood on those two, neither of which is repeated. */
function reflect(index: number, first: number, last: number): number {
  if (index >= first && index <= last) return index;
  const period = 2 * (last - first);
  const phase = period === 0 ? 0 : Math.abs(index - first) % period;
  return first + Math.min(phase, period - phase);
}

interface Tap {
  /** In traces, from the one being filtered. */
  distance: number;
  weight: number;
}

/** A mix is summed from the latest trace back, as in sumedian; a median's ties go to the nearest trace. */
function windowTaps({ mix, width, trailing }: MedianParameters): Tap[] {
  if (!mix) return Array.from({ length: width }, (_, k) => ({ distance: Math.ceil(k / 2) * (-1) ** k, weight: 1 }));
  const before = trailing ? mix.length - 1 : (mix.length - 1) / 2;
  return mix.map((weight, k) => ({ distance: k - before, weight })).reverse();
}

/** Holds only one window of stations, each in the slot given by its index modulo the width. */
export class MedianStage implements Stage {
  readonly info: StreamInfo;
  private readonly taps: Tap[];
  private readonly before: number;
  private readonly after: number;
  private readonly cursor: TraceCursor;
  private readonly neighbours: Neighbours;
  private readonly held: TraceBatch;
  private readonly stations: { gather: number; event: number; isSkipped: boolean }[];
  private readonly output: TraceBatch;
  private readonly readEvent: HeaderReader;
  private readonly isNewGather: (block: TraceBlock, trace: number) => boolean;
  /** The window holds the stations just before `loadedEnd`, and is ready for output station `next`. */
  private loadedEnd = 0;
  private next = 0;
  private gather = 0;

  constructor(
    private readonly request: MedianParameters,
    private readonly input: TraceSource,
    context: StageContext,
  ) {
    const { info } = input;
    this.info = info;
    this.taps = windowTaps(request);
    const width = this.taps.length;
    this.after = Math.max(...this.taps.map(({ distance }) => distance));
    this.before = width - 1 - this.after;
    this.readEvent = eventReader(info, request);
    this.isNewGather = gatherWatcher(info, chooseGatherKeys(input, request, context), 'gatherKeys');
    this.cursor = new TraceCursor(input);
    this.neighbours = new Neighbours(context.workspace, width, info.components.length, info.sampleCount);
    this.held = createBatch(context.workspace, info, width);
    this.stations = this.taps.map(() => ({ gather: 0, event: 0, isSkipped: false }));
    this.output = createBatch(context.workspace, info, context.batchCapacity);
  }

  read(first: number, count: number): TraceBatch {
    const { output } = this;
    const wanted = Math.min(count, output.capacity);
    if (first !== this.next) this.loadedEnd = Math.max(0, first - this.before);
    this.cursor.restart(first + wanted + this.after);
    output.first = first;
    for (output.count = 0; output.count < wanted; output.count++) {
      const index = first + output.count;
      while (this.loadedEnd <= index + this.after && this.cursor.moveTo(this.loadedEnd)) this.load();
      if (index >= this.loadedEnd) break;
      this.filter(index, output.count);
    }
    this.next = first + output.count;
    return output;
  }

  readHeaders(first: number, count: number): TraceBatch {
    return this.info.traceCount === null ? this.read(first, count) : this.input.readHeaders(first, count);
  }

  private slotOf(index: number): number {
    return index % this.taps.length;
  }

  private load(): void {
    const { blocks, trace } = this.cursor;
    const slot = this.slotOf(this.loadedEnd++);
    const station = this.stations[slot];
    if (this.isNewGather(blocks[0], trace)) this.gather++;
    station.gather = this.gather;
    station.event = (this.request.mirror ? -1 : 1) * this.readEvent(blocks[0], trace);
    station.isSkipped = !this.request.includeDead && this.cursor.isDead;
    blocks.forEach((block, component) => {
      this.held.blocks[component].copyTrace(slot, block, trace);
      this.neighbours.store(slot, component, block.samples(trace));
    });
  }

  private filter(index: number, trace: number): void {
    const { neighbours, request, output } = this;
    const slot = this.slotOf(index);
    output.blocks.forEach((block, component) => block.copyTrace(trace, this.held.blocks[component], slot));
    if (this.stations[slot].isSkipped) return;
    const weightSum = this.chooseNeighbours(index);
    if (!request.mix) neighbours.median();
    // Dead neighbours can leave weights that cancel, and then the sum stands as it is.
    else neighbours.mix(request.divideByCount ? this.taps.length : weightSum || 1);
    output.blocks.forEach((block, component) => {
      if (request.keep) neighbours.copyEstimate(component, block.replaceSamples(trace));
      else neighbours.subtractEstimate(slot, component, block.replaceSamples(trace));
    });
  }

  /** Returns the sum of their weights. */
  private chooseNeighbours(index: number): number {
    const centre = this.stations[this.slotOf(index)];
    const isInGather = (other: number) => this.stations[this.slotOf(other)].gather === centre.gather;
    let first = Math.max(0, index - this.before);
    let last = Math.min(this.loadedEnd - 1, index + this.after);
    while (!isInGather(first)) first++;
    while (!isInGather(last)) last--;
    let weightSum = 0;
    for (const { distance, weight } of this.taps) {
      if (this.request.trailing && index + distance < first) continue;
      const slot = this.slotOf(reflect(index + distance, first, last));
      if (this.stations[slot].isSkipped) continue;
      this.neighbours.choose(slot, this.stations[slot].event - centre.event, weight);
      weightSum += weight;
    }
    return weightSum;
  }
}
