// What crosses a transport. It is JSON text on both, so a value that survives one survives the other.
import * as z from 'zod';
import type { ErrorRecord } from '../model/errors.ts';

const callId = z.string().max(100);

export const requestSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('call'), id: callId, method: z.string().max(100), input: z.unknown().optional() }),
  z.strictObject({ kind: z.literal('cancel'), id: callId }),
]);
export type RequestMessage = z.infer<typeof requestSchema>;

export type Outcome = { value?: unknown } | { error: ErrorRecord };

export interface EventMessage {
  name: string;
  payload?: unknown;
}

/** An `Outcome` as JSON text, and the bytes of a binary method's result. */
export interface Reply {
  text: string;
  bytes?: Uint8Array;
}

/** Relative to the page. */
export const CALL_PATH = 'api/call';
export const EVENTS_PATH = 'api/events';

const LENGTH_BYTES = 4;
/** So that the receiver can view the bytes as any typed array without copying them. */
const ALIGNMENT = 8;
const bytesStart = (textLength: number) => Math.ceil((LENGTH_BYTES + textLength) / ALIGNMENT) * ALIGNMENT;

/** The text's length, the text, padding, then the bytes. */
export function packReply(text: string, bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const encoded = new TextEncoder().encode(text);
  const packed = new Uint8Array(bytesStart(encoded.length) + bytes.length);
  new DataView(packed.buffer).setUint32(0, encoded.length, true);
  packed.set(encoded, LENGTH_BYTES);
  packed.set(bytes, bytesStart(encoded.length));
  return packed;
}

export function unpackReply(packed: ArrayBuffer): Reply {
  const textLength = new DataView(packed).getUint32(0, true);
  return {
    text: new TextDecoder().decode(new Uint8Array(packed, LENGTH_BYTES, textLength)),
    bytes: new Uint8Array(packed, bytesStart(textLength)),
  };
}
