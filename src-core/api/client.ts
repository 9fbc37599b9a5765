import { cancelledError, fromErrorRecord } from '../model/errors.ts';
import { METHODS, type EventName, type EventOf, type InputOf, type MethodName, type OutputOf } from './contract.ts';
import type { EventMessage, Outcome, Reply, RequestMessage } from './messages.ts';

export interface Transport {
  /** `wantsBytes` says that the reply may be large and binary. */
  send(text: string, wantsBytes: boolean): Promise<Reply>;
  /** Called once, with the function that takes each event's text. */
  listen(receive: (text: string) => void): void;
}

export interface CallOptions {
  signal?: AbortSignal;
}

type CallArguments<Name extends MethodName> =
  undefined extends InputOf<Name>
    ? [input?: InputOf<Name>, options?: CallOptions]
    : [input: InputOf<Name>, options?: CallOptions];

export interface Client {
  /** Rejects with a `ShearstripError`, whose code is `cancelled` as soon as `signal` is aborted. */
  call: <Name extends MethodName>(name: Name, ...args: CallArguments<Name>) => Promise<OutputOf<Name>>;
  /** Returns the function that stops listening. */
  on: <Name extends EventName>(name: Name, listener: (payload: EventOf<Name>) => void) => () => void;
}

/** The value that a reply carries; an error that it carries is thrown. */
export function valueOf({ text, bytes }: Reply): unknown {
  const outcome = JSON.parse(text) as Outcome;
  if ('error' in outcome) throw fromErrorRecord(outcome.error);
  return bytes ? { header: outcome.value, bytes } : outcome.value;
}

export function createClient(transport: Transport): Client {
  // Several windows may share one engine.
  const idPrefix = Math.random().toString(36).slice(2);
  let callCount = 0;
  const listeners = new Set<(event: EventMessage) => void>();
  const send = (request: RequestMessage, wantsBytes = false) => transport.send(JSON.stringify(request), wantsBytes);

  transport.listen((text) => {
    const event = JSON.parse(text) as EventMessage;
    for (const listener of [...listeners]) listener(event);
  });

  function call(method: MethodName, input?: unknown, { signal }: CallOptions = {}): Promise<unknown> {
    if (signal?.aborted) return Promise.reject(cancelledError());
    const id = `${idPrefix}-${callCount++}`;
    return new Promise((resolve, reject) => {
      const cancel = () => {
        reject(cancelledError());
        // An engine that cannot be reached has nothing left to cancel.
        send({ kind: 'cancel', id }).catch(() => undefined);
      };
      signal?.addEventListener('abort', cancel, { once: true });
      send({ kind: 'call', id, method, input }, 'isBinary' in METHODS[method])
        .finally(() => signal?.removeEventListener('abort', cancel))
        .then(valueOf)
        .then(resolve, reject);
    });
  }

  return {
    call: call as Client['call'],
    on(name, listener) {
      const filtered = (event: EventMessage) => {
        if (event.name === name) listener(event.payload as EventOf<typeof name>);
      };
      listeners.add(filtered);
      return () => void listeners.delete(filtered);
    },
  };
}
