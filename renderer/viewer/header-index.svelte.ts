import { SvelteMap } from 'svelte/reactivity';
import { VIEW_LIMITS } from '../../src-core/api/methods/view.ts';
import { host } from '../host/host.ts';
import type { ViewSource } from '../state/view.svelte.ts';

export interface IndexScope {
  source: ViewSource;
  depthWord: string;
  traceCount: number;
}

/** A word at every `stride`th station. Null stands for a word that the format lacks. */
export type HeaderColumn = { values: Float64Array; stride: number } | null;

/** Up to this many stations are read at once; of a longer line, this many give the axis until the rest are in. */
const OUTLINE_STATIONS = 2048;
const CHUNK_STATIONS = VIEW_LIMITS.headerStations / 8;

async function readWords({ source, depthWord }: IndexScope, words: string[], range: Range, signal?: AbortSignal) {
  const { header, bytes } = await host.call('view:headers', { source, depthWord, words, ...range }, { signal });
  const columnOf = (index: number) =>
    new Float64Array(bytes.buffer, bytes.byteOffset + 8 * index * range.count, range.count);
  return words.map((word, index) => (header.unknown.includes(word) ? null : columnOf(index)));
}

interface Range {
  first: number;
  count: number;
  stride: number;
}

/** Each word at every station, a chunk at a time. */
export async function readWholeWords(
  scope: IndexScope,
  words: string[],
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (fraction: number) => void } = {},
): Promise<HeaderColumn[]> {
  const columns: HeaderColumn[] = words.map(() => ({ values: new Float64Array(scope.traceCount), stride: 1 }));
  for (let first = 0; first < scope.traceCount; first += CHUNK_STATIONS) {
    onProgress?.(first / scope.traceCount);
    const count = Math.min(CHUNK_STATIONS, scope.traceCount - first);
    (await readWords(scope, words, { first, count, stride: 1 }, signal)).forEach((values, index) => {
      if (values) columns[index]?.values.set(values, first);
      else columns[index] = null;
    });
  }
  return columns;
}

/** The value at a station; between the stations of an outline, an estimate. */
export function valueAtStation({ values, stride }: NonNullable<HeaderColumn>, station: number): number {
  if (stride === 1) return values[station];
  const below = Math.min(values.length - 2, Math.floor(station / stride));
  return values[below] + Math.round((values[below + 1] - values[below]) * (station / stride - below));
}

/** Header words for every station of the source in view, read in the background. */
export class HeaderIndex {
  readonly columns = new SvelteMap<string, HeaderColumn>();
  /** From 0 to 1 while reading, otherwise null. */
  progress = $state<number | null>(null);
  error = $state.raw<unknown>(null);

  #scopeKey = '';

  clear(): void {
    this.columns.clear();
    [this.progress, this.error] = [null, null];
  }

  /** Reads whichever of the words it lacks. `scopeKey` changes with the scope and with the files. */
  async load(scope: IndexScope, scopeKey: string, words: readonly string[], signal: AbortSignal): Promise<void> {
    if (scopeKey !== this.#scopeKey) this.columns.clear();
    this.#scopeKey = scopeKey;
    const isWhole = (word: string) => this.columns.has(word) && (this.columns.get(word)?.stride ?? 1) === 1;
    const missing = words.filter((word) => !isWhole(word)).slice(0, VIEW_LIMITS.headerWords);
    [this.progress, this.error] = [missing.length > 0 ? 0 : null, null];
    if (missing.length === 0) return;
    const keep = (columns: HeaderColumn[]) => missing.forEach((word, index) => this.columns.set(word, columns[index]));
    try {
      const stride = Math.ceil(scope.traceCount / OUTLINE_STATIONS);
      if (stride > 1) {
        const outline = await readWords(
          scope,
          missing,
          { first: 0, count: Math.ceil(scope.traceCount / stride), stride },
          signal,
        );
        keep(outline.map((values) => values && { values, stride }));
      }
      keep(await readWholeWords(scope, missing, { signal, onProgress: (fraction) => (this.progress = fraction) }));
    } catch (error) {
      if (!signal.aborted) this.error = error;
    }
    if (!signal.aborted) this.progress = null;
  }
}
