import type * as z from 'zod';
import type { viewMethods } from '../../api/methods/view.ts';
import { COMPONENTS, mapFour, type Four } from '../../model/components.ts';
import { ShearstripError, type ErrorRecord } from '../../model/errors.ts';
import type { InputSpec, Step } from '../../model/recipe.ts';
import type { TraceBatch, TraceSource } from '../../model/traces.ts';

type Methods = typeof viewMethods;
export type ViewMethod = Exclude<keyof Methods, 'view:warmUp'>;
export type ViewInput<Name extends ViewMethod> = z.output<Methods[Name]['input']>;
export type ViewOutput<Name extends ViewMethod> = z.input<Methods[Name]['output']>;

export type OpenSource = (source: { input: InputSpec; steps: Step[] }) => TraceSource;

/** Work that yields between reads, so that a more urgent task can go ahead. It must hold no batch across a yield. */
export type ViewTask<Name extends ViewMethod> = Generator<void, ViewOutput<Name>, void>;

export interface ViewRequest {
  id: number;
  method: ViewMethod;
  input: ViewInput<ViewMethod>;
  isBackground: boolean;
  /** In shared memory, since a busy worker reads no messages. Not zero once the caller has cancelled. */
  cancelled: Int32Array;
}

export type ViewReply = { id: number; value: unknown } | { id: number; error: ErrorRecord };

export function checkStation({ info }: TraceSource, station: number): void {
  if (station < (info.traceCount ?? 0)) return;
  const problem = `There is no trace ${station + 1}: the data have ${info.traceCount ?? 0}.`;
  const place = { file: info.components[0].name };
  throw new ShearstripError('no-such-trace', problem, 'If the file has changed, open it again.', place);
}

/** Up to `count` stations from `first` on, and at least one. */
export function readStations(source: TraceSource, first: number, count = 1): TraceBatch {
  checkStation(source, first);
  return source.read(first, count);
}

export const isDeadStation = ({ blocks }: TraceBatch, trace: number): boolean =>
  blocks.some((block) => block.isDead(trace));

let silence = new Float32Array(0);

/** For reading only. A lone file is 11; what it lacks is silent, as is all of a station that is dead in any component. */
export function tracesOf(batch: TraceBatch, trace: number): Four<Float32Array> {
  const { blocks } = batch;
  const { sampleCount } = blocks[0].layout;
  if (silence.length !== sampleCount) silence = new Float32Array(sampleCount);
  const isDead = isDeadStation(batch, trace);
  return mapFour(COMPONENTS, (_, index) => (isDead || index >= blocks.length ? silence : blocks[index].samples(trace)));
}

export const bytesOf = (values: Float32Array | Float64Array): Uint8Array => new Uint8Array(values.buffer);
