import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { valueOf } from '../../src-core/api/client.ts';
import { METHODS } from '../../src-core/api/contract.ts';
import { createDispatcher } from '../../src-core/api/dispatcher.ts';
import { packReply, unpackReply } from '../../src-core/api/messages.ts';
import { defineMethod, nothing } from '../../src-core/api/method.ts';
import { LIMITS } from '../../src-core/model/limits.ts';

function start() {
  const started = [];
  const dispatcher = createDispatcher(
    {
      'test:root': defineMethod({ input: z.strictObject({ of: z.number() }), output: z.number() }),
      'test:wait': defineMethod({ input: nothing, output: nothing }),
    },
    {
      'test:root': ({ of }) => Math.sqrt(of),
      'test:wait': (_, { signal }) =>
        new Promise((_resolve, reject) => {
          started.push(signal);
          signal.addEventListener('abort', () => reject(signal.reason));
        }),
    },
  );
  const send = (message) => dispatcher.dispatch(JSON.stringify(message)).then(valueOf);
  return { dispatcher, started, send, call: (method, input, id = 'a') => send({ kind: 'call', id, method, input }) };
}

describe('the dispatcher', () => {
  it('names the parameter that is wrong', async () => {
    const { call } = start();
    expect(await call('test:root', { of: 9 })).toBe(3);
    await expect(call('test:root', { of: '9' })).rejects.toMatchObject({
      code: 'invalid-input',
      place: { parameter: 'of' },
    });
  });

  it('does not let a NaN arrive as null', async () => {
    await expect(start().call('test:root', { of: -1 })).rejects.toMatchObject({ code: 'internal' });
  });

  it.each(['test:absent', 'constructor', '__proto__'])('has no method %s', async (name) => {
    await expect(start().call(name)).rejects.toMatchObject({ code: 'bad-request' });
  });

  it('cancels the named call and no other, and the rest at shutdown', async () => {
    const { dispatcher, call, send, started } = start();
    const calls = Promise.allSettled([call('test:wait', undefined, 'a'), call('test:wait', undefined, 'b')]);
    await send({ kind: 'cancel', id: 'b' });
    expect(started.map((signal) => signal.aborted)).toEqual([false, true]);
    dispatcher.cancelAll();
    expect((await calls).map(({ reason }) => reason.code)).toEqual(['cancelled', 'cancelled']);
  });

  it('never starts a call whose cancel overtook it', async () => {
    const { call, send, started } = start();
    await send({ kind: 'cancel', id: 'a' });
    await expect(call('test:wait')).rejects.toMatchObject({ code: 'cancelled' });
    expect(started).toEqual([]);
  });

  it('refuses a request past the limit', async () => {
    const refused = start().dispatcher.dispatch(' '.repeat(LIMITS.requestBytes + 1));
    await expect(refused.then(valueOf)).rejects.toMatchObject({ code: 'too-large' });
  });

  it('answers any text with a value or a deliberate error', async () => {
    const { dispatcher } = start();
    const calls = fc.jsonValue().map((input) => JSON.stringify({ kind: 'call', id: 'a', method: 'test:root', input }));
    const property = fc.asyncProperty(fc.oneof(fc.string(), fc.json(), calls), async (text) => {
      expect(['bad-request', 'invalid-input']).toContain(JSON.parse((await dispatcher.dispatch(text)).text).error.code);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

it('packs any text and bytes so that the bytes can be viewed as doubles', () => {
  const property = fc.property(fc.json(), fc.uint8Array(), (text, bytes) => {
    const unpacked = unpackReply(packReply(text, bytes).buffer);
    expect(unpacked).toEqual({ text, bytes });
    expect(unpacked.bytes.byteOffset % 8).toBe(0);
  });
  fc.assert(property, { seed: 2 });
});

it('names every method area:verb', () => {
  expect(Object.keys(METHODS).filter((name) => !/^[a-z]\w*:[a-z]\w*$/.test(name))).toEqual([]);
});
