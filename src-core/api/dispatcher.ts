import type * as z from 'zod';
import { cancelledError, ShearstripError, toErrorRecord } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import { requestSchema, type Outcome, type Reply, type RequestMessage } from './messages.ts';
import type { CallContext, Handlers, MethodTable } from './method.ts';

export interface Dispatcher {
  /** Answers one message. It never rejects: a failure comes back as an error record. */
  dispatch(text: string): Promise<Reply>;
  cancelAll(): void;
}

type AnyHandler = (input: unknown, call: CallContext) => unknown;

/** A cancel may overtake its call on the way here, so the latest unmatched ones are remembered. */
const REMEMBERED_CANCELS = 256;

const badRequest = (problem: string) => new ShearstripError('bad-request', problem, 'Reload the window and try again.');

export function requestTooLarge(): ShearstripError {
  const problem = `The request is larger than the limit of ${LIMITS.requestBytes / 2 ** 20} MiB.`;
  return new ShearstripError('too-large', problem, 'Use fewer picks or steps at once.');
}

export const replyWithError = (error: unknown): Reply => reply({ error: toErrorRecord(error) });
const reply = (outcome: Outcome, bytes?: Uint8Array): Reply => ({ text: JSON.stringify(outcome), bytes });

function parseRequest(text: string): RequestMessage {
  if (text.length > LIMITS.requestBytes) throw requestTooLarge();
  try {
    return requestSchema.parse(JSON.parse(text));
  } catch {
    throw badRequest('The request is neither a call nor a cancel.');
  }
}

function invalidInput({ issues: [{ path, message }] }: z.ZodError): ShearstripError {
  const place = path.length > 0 ? { parameter: path.join('.') } : {};
  return new ShearstripError('invalid-input', `${message}.`, 'Correct the value and try again.', place);
}

export function createDispatcher<Table extends MethodTable>(methods: Table, handlers: Handlers<Table>): Dispatcher {
  const running = new Map<string, AbortController>();
  const earlyCancels: string[] = [];

  async function invoke(name: string, rawInput: unknown, signal: AbortSignal): Promise<Reply> {
    if (!Object.hasOwn(methods, name)) throw badRequest(`There is no method "${name}".`);
    const method = methods[name];
    const input = method.input.safeParse(rawInput);
    if (!input.success) throw invalidInput(input.error);
    // Checking the output too stops a NaN from arriving as null.
    const output = method.output.safeParse(await (handlers[name] as AnyHandler)(input.data, { signal }));
    if (!output.success) {
      const [{ path, message }] = output.error.issues;
      throw new Error(`${name} gave a wrong result at "${path.join('.')}" (${message})`);
    }
    if (!('isBinary' in method)) return reply({ value: output.data });
    const { header, bytes } = output.data as { header: unknown; bytes: Uint8Array };
    return reply({ value: header }, bytes);
  }

  async function call(id: string, name: string, input: unknown): Promise<Reply> {
    if (earlyCancels.includes(id)) throw cancelledError();
    const controller = new AbortController();
    running.set(id, controller);
    try {
      return await invoke(name, input, controller.signal);
    } finally {
      running.delete(id);
    }
  }

  function cancel(id: string): Reply {
    const controller = running.get(id);
    if (controller) controller.abort(cancelledError());
    else if (earlyCancels.push(id) > REMEMBERED_CANCELS) earlyCancels.shift();
    return reply({});
  }

  return {
    async dispatch(text) {
      try {
        const request = parseRequest(text);
        return request.kind === 'cancel' ? cancel(request.id) : await call(request.id, request.method, request.input);
      } catch (error) {
        return replyWithError(error);
      }
    },
    cancelAll() {
      for (const id of running.keys()) cancel(id);
    },
  };
}
