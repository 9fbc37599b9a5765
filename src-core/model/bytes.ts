// Positions are plain numbers. Never apply a bitwise operator to one: it wraps at 2 GiB.

export interface ByteSource {
  readonly name: string;
  /** Null for a pipe, where positions may only move forward once reading has passed the part kept for recognition. */
  readonly sizeBytes: number | null;
  /** Fills `into` unless the data end first, and returns the number of bytes read. */
  read(into: Uint8Array, position: number): number;
  /** As `read`, filling each part in turn from consecutive bytes. */
  readScattered(parts: readonly Uint8Array[], position: number): number;
  /** Up to `length` bytes from the start, without using them up. */
  peek(length: number): Uint8Array;
}

export interface ByteSink {
  readonly name: string;
  /** False for a pipe, where each write must start where the last one ended. */
  readonly seekable: boolean;
  write(bytes: Uint8Array, position: number): void;
  writeGathered(parts: readonly Uint8Array[], position: number): void;
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let position = 0;
  for (const part of parts) {
    joined.set(part, position);
    position += part.length;
  }
  return joined;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
