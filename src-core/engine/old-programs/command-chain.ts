// Old commands as a chain of sources, each reading the one before it once and in order.
import type { ComponentWriter } from '../../formats/component-writer.ts';
import { blaming, NULL_DEVICE, type OldCommand } from '../../legacy/old-command.ts';
import { oldOperatorNamed } from '../../legacy/old-operators.ts';
import type { PrintAction, StepAction } from '../../legacy/program.ts';
import { findWord } from '../../model/record-layout.ts';
import type { Step } from '../../model/recipe.ts';
import type { StreamInfo, TraceBatch, TraceSource } from '../../model/traces.ts';
import { correctMoveout, moveoutSchema } from '../../operators/processing/nmo.ts';
import type { StageContext } from '../../operators/operator.ts';
import { parseParameters } from '../../operators/parameters.ts';
import { createSink } from '../files/descriptors.ts';
import { openWriteAction } from './file-output.ts';
import type { RunHost } from './run-host.ts';
import { velocityCubeLookup } from './velocity-cube.ts';

/** Shows each batch to `see` on its way. With no trace count, a later step cannot scan ahead and so repeat one. */
export function tapped(input: TraceSource, see: (batch: TraceBatch) => void): TraceSource {
  const { traceCount, tracesPerRecord, promisedRecords } = input.info;
  const records = traceCount !== null && tracesPerRecord ? Math.ceil(traceCount / tracesPerRecord) : promisedRecords;
  function read(first: number, count: number): TraceBatch {
    const batch = input.read(first, count);
    see(batch);
    return batch;
  }
  return { info: { ...input.info, traceCount: null, promisedRecords: records }, read, readHeaders: read };
}

/** Writes every batch that it is given, and counts the traces. */
export class WrittenTraces {
  private traceCount = 0;

  constructor(private readonly writers: readonly ComponentWriter[]) {}

  write({ blocks, first, count }: TraceBatch): void {
    this.writers.forEach((writer, component) => writer.write(blocks[component], first, count));
    this.traceCount += count;
  }

  begin(): void {
    for (const writer of this.writers) writer.begin();
  }

  finish({ notify }: RunHost): void {
    for (const writer of this.writers) writer.finish(this.traceCount).forEach(notify);
  }
}

export function prepareStep(step: Step, input: TraceSource, context: StageContext): TraceSource {
  const operator = oldOperatorNamed(step.operator);
  return operator.prepare(parseParameters(operator, step.parameters), input, context);
}

function prepareStepAction(
  { step, velocityCube }: StepAction,
  input: TraceSource,
  context: StageContext,
  host: RunHost,
): TraceSource {
  if (!velocityCube) return prepareStep(step, input, context);
  return correctMoveout(
    moveoutSchema.parse(step.parameters),
    velocityCubeLookup(velocityCube, input.info, host),
    input,
    context,
  );
}

/** As C's %f, which never falls back on an exponent. */
const withSixDecimals = (value: number): string =>
  Number.isFinite(value) && Math.abs(value) >= 1e21 ? `${BigInt(value)}.000000` : value.toFixed(6);

function headerPrinter({ keys }: PrintAction, file: string | undefined, info: StreamInfo, host: RunHost) {
  const words = keys.map((key) => findWord(info.components[0].layout, key, 'key'));
  if (file === NULL_DEVICE) return () => undefined;
  const sink = file === undefined ? createSink(2, 'standard error', false) : host.staged.create(file);
  let position = 0;
  return ({ blocks, count }: TraceBatch) => {
    let text = '';
    for (let trace = 0; trace < count; trace++, text += '\n') {
      words.forEach((word, index) => {
        const value = blocks[0].header(trace, word);
        text += ` ${keys[index]}=${word.type === 'float32' ? withSixDecimals(value) : value}`;
      });
    }
    const bytes = new TextEncoder().encode(text);
    sink.write(bytes, position);
    position += bytes.length;
  };
}

export interface ChainHost extends RunHost {
  contextFor(commandIndex: number): StageContext;
  /** The stream as a file should describe it. */
  asWritten(info: StreamInfo): StreamInfo;
}

export function chainCommands(commands: readonly OldCommand[], origin: TraceSource, host: ChainHost) {
  const files: WrittenTraces[] = [];

  function follow(input: TraceSource, { action, printFile }: OldCommand, index: number): TraceSource {
    switch (action.kind) {
      case 'read':
        return input;
      case 'step':
        return prepareStepAction(action, input, host.contextFor(index), host);
      case 'print':
        return tapped(input, headerPrinter(action, printFile, input.info, host));
      case 'write': {
        const written = new WrittenTraces(openWriteAction(action, host.asWritten(input.info), host));
        files.push(written);
        return tapped(input, (batch) => written.write(batch));
      }
    }
  }

  const source = commands.reduce(
    (input, command, index) => blaming(command.program, () => follow(input, command, index)),
    origin,
  );
  return { source, files };
}
