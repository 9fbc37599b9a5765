import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync, type Stats } from 'node:fs';
import { join, win32 } from 'node:path';
import type { FileState } from '../../api/methods/datasets.ts';
import type { Fingerprint } from '../../model/project/project.ts';

const PROBE_BYTES = 2 ** 16;
const PROBES = 16;

/** Covers the whole of a file of up to a megabyte, and sixteen evenly spread blocks of a larger one. */
export function fingerprintOf(path: string): Fingerprint {
  const descriptor = openSync(path, 'r');
  try {
    const { size, mtimeMs } = fstatSync(descriptor);
    const hash = createHash('sha256');
    const block = new Uint8Array(PROBE_BYTES);
    const stride = Math.max(PROBE_BYTES, Math.floor((size - PROBE_BYTES) / (PROBES - 1)));
    for (let probe = 0; probe < PROBES; probe++) {
      hash.update(block.subarray(0, readSync(descriptor, block, 0, PROBE_BYTES, probe * stride)));
    }
    return { bytes: size, modifiedMs: mtimeMs, digest: hash.digest('hex').slice(0, 32) };
  } finally {
    closeSync(descriptor);
  }
}

function fileStats(path: string): Stats | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

function hasContents(path: string, known: Fingerprint): boolean {
  try {
    return fileStats(path)?.size === known.bytes && fingerprintOf(path).digest === known.digest;
  } catch {
    return false;
  }
}

/** A copy has a new time but the same contents, so the time alone is not a change. */
export function fileState(path: string, known: Fingerprint): FileState {
  const stats = fileStats(path);
  if (!stats) return 'missing';
  const isUntouched = stats.size === known.bytes && stats.mtimeMs === known.modifiedMs;
  return isUntouched || hasContents(path, known) ? 'present' : 'changed';
}

/** Each file's place in `folder`: the same name and contents, else the same contents, else the same name. */
export function findFiles(folder: string, files: readonly string[], known: readonly Fingerprint[]): (string | null)[] {
  const candidates = new Set(readdirSync(folder).map((name) => join(folder, name)));
  const namesake = (index: number) => [join(folder, win32.basename(files[index]))];
  const searches = [
    (index: number) => namesake(index).find((path) => candidates.has(path) && hasContents(path, known[index])),
    (index: number) => [...candidates].find((path) => hasContents(path, known[index])),
    (index: number) => namesake(index).find((path) => candidates.has(path)),
  ];
  const found: (string | null)[] = files.map(() => null);
  for (const search of searches) {
    for (const index of files.keys()) {
      const path = (found[index] ??= search(index) ?? null);
      // Two components can be identical, as 12 and 21 often are, but each needs a file of its own.
      if (path !== null) candidates.delete(path);
    }
  }
  return found;
}
