import { createStacker, sineTaper, type Stacker } from '../../kernels/mute-stack.ts';
import { createBatch } from '../../kernels/trace-block.ts';
import { startTimeReader, type HeaderReader } from '../../model/header-values.ts';
import { note, warning } from '../../model/notice.ts';
import { findWord, type HeaderWord } from '../../model/record-layout.ts';
import type { StreamInfo, TraceBatch, TraceBlock, TraceSource } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';
import { findGatherStarts, gatherWatcher, regrouped } from './gathers.ts';
import { muteStartReader } from './mute-curve.ts';
import type { Stage, StageContext } from '../operator.ts';
import { setHeaderOrExplain } from './set-header.ts';
import type { StackParameters } from './stack.ts';
import { TraceCursor } from './trace-cursor.ts';

type TraceTest = (block: TraceBlock, trace: number) => boolean;

function offsetTest(info: StreamInfo, { minOffset, maxOffset }: StackParameters): TraceTest {
  if (minOffset === undefined && maxOffset === undefined) return () => true;
  const word = findWord(info.components[0].layout, 'offset');
  const isSigned = (minOffset ?? 0) < 0 || (maxOffset ?? 0) < 0;
  return (block, trace) => {
    const offset = isSigned ? block.header(trace, word) : Math.abs(block.header(trace, word));
    return offset >= (minOffset ?? -Infinity) && offset <= (maxOffset ?? Infinity);
  };
}

function createTallies(context: StageContext) {
  const leftOut = (code: string, reason: string) =>
    context.tally(code, (count) => note(code, `The stack left out ${counted(count, 'trace')} ${reason}.`));
  return {
    dead: leftOut('dead-not-stacked', 'marked dead'),
    outside: leftOut('offset-not-stacked', 'outside the offset range'),
    empty: context.tally('empty-gathers', (count, first) =>
      warning('empty-gathers', `${counted(count, 'gather')} had nothing to stack; the first gave dead trace ${first}.`),
    ),
    misaligned: context.tally('stack-start-times', (count, first) =>
      warning(
        'stack-start-times',
        `${counted(count, 'trace')} did not start at the time of the first in the gather, and ` +
          `${count === 1 ? 'was' : 'were'} stacked sample by sample all the same; the first is trace ${first}.`,
      ),
    ),
  };
}

export class StackStage implements Stage {
  readonly info: StreamInfo;
  private readonly starts: Float64Array | null;
  private readonly cursor: TraceCursor;
  private readonly output: TraceBatch;
  private readonly stacker: Stacker;
  private readonly isNewGather: TraceTest;
  private readonly isInRange: TraceTest;
  private readonly readMuteStart: HeaderReader;
  private readonly readStartS: HeaderReader;
  private readonly foldWords: HeaderWord[];
  private readonly tallies: ReturnType<typeof createTallies>;
  /** The next input station. */
  private position = 0;

  constructor(
    private readonly request: StackParameters,
    input: TraceSource,
    private readonly context: StageContext,
  ) {
    const { info } = input;
    const { curve, keys, signedOffsets } = request;
    const taper = sineTaper(context.workspace, curve ? request.taperSamples : 0, info.sampleCount);
    this.isNewGather = gatherWatcher(info, keys, 'keys');
    this.isInRange = offsetTest(info, request);
    this.readMuteStart = curve ? muteStartReader(info, { curve, signedOffsets }) : () => 0;
    this.readStartS = startTimeReader(info);
    this.foldWords = request.keepHeader
      ? []
      : info.components.map(({ layout }) => findWord(layout, request.foldWord, 'foldWord'));
    this.starts = findGatherStarts(input, keys, context);
    this.info = regrouped(info, this.starts && this.starts.length - 1);
    this.cursor = new TraceCursor(input);
    this.output = createBatch(context.workspace, info, context.batchCapacity);
    this.stacker = createStacker(context.workspace, info.components.length, info.sampleCount, taper);
    this.tallies = createTallies(context);
    if (this.starts && this.starts.length > 2 && this.info.traceCount === info.traceCount) {
      const message = `No two traces in a row agree in ${keys.join(' and ')}, so nothing is summed. Sort first?`;
      context.notify(warning('nothing-stacked', message));
    }
  }

  read(first: number, count: number): TraceBatch {
    return this.fill(first, count, false);
  }

  readHeaders(first: number, count: number): TraceBatch {
    return this.fill(first, count, true);
  }

  private fill(first: number, count: number, headersOnly: boolean): TraceBatch {
    const { output, starts } = this;
    const wanted = Math.min(count, output.capacity, (this.info.traceCount ?? Infinity) - first);
    if (starts && wanted > 0) {
      this.position = starts[first];
      this.cursor.restart(starts[first + wanted], { headersOnly });
    }
    output.first = first;
    for (output.count = 0; output.count < wanted && this.cursor.moveTo(this.position); output.count++) {
      this.stackGather(output.count, headersOnly);
    }
    return output;
  }

  private stackGather(slot: number, headersOnly: boolean): void {
    const { cursor, output } = this;
    let fold = 0;
    this.isNewGather(cursor.blocks[0], cursor.trace);
    this.takeHeader(slot);
    const start = this.position;
    do {
      this.context.checkCancelled();
      if (!this.isWanted()) continue;
      if (fold++ === 0 && this.position > start) this.takeHeader(slot);
      if (!headersOnly) this.addStation(slot);
    } while (cursor.moveTo(++this.position) && !this.isNewGather(cursor.blocks[0], cursor.trace));

    if (!headersOnly) this.stacker.finish(output.blocks.map((block) => block.replaceSamples(slot)));
    this.foldWords.forEach((word, component) => setHeaderOrExplain(output, component, slot, word, fold));
    if (fold > 0) return;
    this.tallies.empty.mark(output.first + slot);
    for (const block of output.blocks) block.kill(slot);
  }

  private takeHeader(slot: number): void {
    const { blocks, trace } = this.cursor;
    this.output.blocks.forEach((block, component) => block.copyTrace(slot, blocks[component], trace));
  }

  private isWanted(): boolean {
    const { cursor, tallies, position } = this;
    if (!this.request.includeDead && cursor.isDead) tallies.dead.mark(position);
    else if (!this.isInRange(cursor.blocks[0], cursor.trace)) tallies.outside.mark(position);
    else return true;
    return false;
  }

  private addStation(slot: number): void {
    const { blocks, trace } = this.cursor;
    if (this.readStartS(blocks[0], trace) !== this.readStartS(this.output.blocks[0], slot)) {
      this.tallies.misaligned.mark(this.position);
    }
    this.stacker.add(
      blocks.map((block) => block.samples(trace)),
      this.readMuteStart(blocks[0], trace),
    );
  }
}
