// Byte sources and sinks over open file descriptors. All are synchronous, so any thread may use them.
import { fstatSync, readvSync, writevSync } from 'node:fs';
import { concatBytes, type ByteSink, type ByteSource } from '../../model/bytes.ts';
import { explainSystemError, systemCodeOf } from './system-errors.ts';
import { descriptorOf } from '../../model/recipe-paths.ts';

/** The most buffers that one system call takes. */
const MOST_PARTS = 1024;
const napCell = new Int32Array(new SharedArrayBuffer(4));

export function displayName(path: string, action: 'read' | 'write'): string {
  const descriptor = descriptorOf(path, action);
  return descriptor === undefined
    ? path
    : (['standard input', 'standard output'].at(descriptor) ?? `descriptor ${descriptor}`);
}

/** Moves every part, or as much as there is to read. A null position means wherever the descriptor stands. */
function transfer(
  action: 'read' | 'write',
  descriptor: number,
  name: string,
  parts: readonly Uint8Array[],
  position: number | null,
): number {
  const move = action === 'read' ? readvSync : writevSync;
  const pending = parts.filter((part) => part.length > 0);
  let total = 0;
  for (let next = 0; next < pending.length;) {
    let moved: number;
    try {
      moved = move(
        descriptor,
        pending.slice(next, next + MOST_PARTS),
        position === null ? undefined : position + total,
      );
    } catch (error) {
      // A pipe that another program made non-blocking has to be polled. Windows reports a pipe's end as an error.
      if (systemCodeOf(error) === 'EOF') break;
      if (systemCodeOf(error) !== 'EAGAIN') throw explainSystemError(error, name, action);
      Atomics.wait(napCell, 0, 0, 1);
      continue;
    }
    if (moved === 0) break;
    total += moved;
    for (; next < pending.length && moved >= pending[next].length; next++) moved -= pending[next].length;
    if (moved > 0) pending[next] = pending[next].subarray(moved);
  }
  return total;
}

function fileSource(descriptor: number, name: string, sizeBytes: number): ByteSource {
  const readScattered = (parts: readonly Uint8Array[], position: number) =>
    transfer('read', descriptor, name, parts, position);
  return {
    name,
    sizeBytes,
    readScattered,
    read: (into, position) => readScattered([into], position),
    peek(length) {
      const bytes = new Uint8Array(Math.min(length, sizeBytes));
      return bytes.subarray(0, readScattered([bytes], 0));
    },
  };
}

function pipeSource(descriptor: number, name: string): ByteSource {
  /** The start of the stream, as far as it was peeked at. */
  let kept = new Uint8Array();
  let consumed = 0;

  function take(parts: readonly Uint8Array[]): number {
    const received = transfer('read', descriptor, name, parts, null);
    consumed += received;
    return received;
  }

  function readScattered(parts: readonly Uint8Array[], position: number): number {
    let at = position;
    const unfilled = parts.map((part) => {
      const known = kept.subarray(at, at + part.length);
      part.set(known);
      at += known.length;
      return part.subarray(known.length);
    });
    if (unfilled.every((part) => part.length === 0)) return at - position;
    if (at < consumed) throw new RangeError(`${name} is a pipe, and cannot be read twice`);
    while (consumed < at) if (take([new Uint8Array(Math.min(at - consumed, 2 ** 16))]) === 0) return 0;
    return at - position + take(unfilled);
  }

  return {
    name,
    sizeBytes: null,
    readScattered,
    read: (into, position) => readScattered([into], position),
    peek(length) {
      if (length > kept.length && consumed === kept.length) {
        const more = new Uint8Array(length - kept.length);
        kept = concatBytes([kept, more.subarray(0, take([more]))]);
      }
      return kept.subarray(0, length);
    },
  };
}

/** Random access if the descriptor is an ordinary file, and a pipe otherwise. */
export function createSource(descriptor: number, name: string): ByteSource {
  const status = fstatSync(descriptor);
  return status.isFile() ? fileSource(descriptor, name, status.size) : pipeSource(descriptor, name);
}

export function createSink(descriptor: number, name: string, seekable: boolean): ByteSink {
  const writeGathered = (parts: readonly Uint8Array[], position: number) => {
    transfer('write', descriptor, name, parts, seekable ? position : null);
  };
  return { name, seekable, writeGathered, write: (bytes, position) => writeGathered([bytes], position) };
}
