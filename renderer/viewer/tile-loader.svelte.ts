import type { InputOf } from '../../src-core/api/contract.ts';
import type { AmplitudeGrid } from '../../src-core/model/amplitude-grid.ts';
import { ByteCache } from '../../src-core/model/byte-cache.ts';
import { assembleGrid, tilesOf, type CellBlock } from '../../src-core/plot/panels/tiling.ts';
import type { SectionExtent } from '../../src-core/plot/panels/viewport.ts';
import { host } from '../host/host.ts';

/** Everything that decides what a tile holds, apart from where it lies. */
export interface TileSource {
  /** Equal for equal content. */
  id: number;
  traces: Pick<InputOf<'view:tile'>, 'source' | 'minus' | 'agcMs'>;
  stations: readonly number[] | null;
  extent: SectionExtent;
}

interface Target {
  source: TileSource;
  block: CellBlock;
  /** Whether to go on from one station in each cell to all of them. */
  refines: boolean;
}

interface Tile {
  values: Float32Array;
  nonFinite: number;
  isThorough: boolean;
}

export interface Picture {
  grid: AmplitudeGrid;
  sourceId: number;
  /** Otherwise an earlier picture stands in for part of it. */
  isComplete: boolean;
  /** The share of its tiles in which every station has been read. */
  thoroughShare: number;
  nonFinite: number;
}

/** A browser opens six connections to a host, and the index, the readout and the events each need one. */
const MOST_CALLS = 2;
const PREFETCHED_TILES = 2;
/** Reading every station waits until the view has rested, so that it takes nothing from a drag. */
const REFINE_AFTER_MS = 300;
/** A source that is overtaken sooner than this may finish, so that pictures keep coming while a delay is dragged. */
const PATIENCE_MS = 250;

const tiles = new ByteCache<Tile>(192 * 2 ** 20);
const sourceIds = new ByteCache<number>(4 * 2 ** 20);
let lastSourceId = 0;

/** `identity` must tell apart whatever `traces` does not: the version of the files, and the gather. */
export function createTileSource(fields: Omit<TileSource, 'id'>, identity: unknown): TileSource {
  const key = JSON.stringify([fields.traces, fields.extent, identity]);
  const id = sourceIds.get(key) ?? ++lastSourceId;
  sourceIds.set(key, id, 0);
  return { ...fields, id };
}

const keyOf = ({ id }: TileSource, tile: CellBlock) =>
  [id, tile.columnStep, tile.sampleStep, tile.left, tile.top].join();

async function fetchTile(source: TileSource, tile: CellBlock, thorough: boolean, signal?: AbortSignal): Promise<Tile> {
  const { columnStep, sampleStep, columns, rows } = tile;
  const first = tile.left * columnStep;
  const count = Math.min(columns * columnStep, source.extent.columnCount - first);
  const stations = source.stations?.slice(first, first + count) ?? { first, count };
  const cells = { columnStep, columns, firstSample: tile.top * sampleStep, sampleStep, rows };
  const { header, bytes } = await host.call(
    'view:tile',
    { ...source.traces, stations, ...cells, thorough },
    { signal },
  );
  const values = new Float32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const fetched = { values, nonFinite: header.nonFinite, isThorough: thorough || columnStep === 1 };
  tiles.set(keyOf(source, tile), fetched, bytes.length);
  return fetched;
}

/** A finished picture, for a figure. */
export async function loadGrid({ source, block, refines }: Target): Promise<AmplitudeGrid> {
  const parts = [];
  for (const tile of tilesOf(block, source.extent)) {
    const kept = tiles.get(keyOf(source, tile));
    const { values } = kept && (kept.isThorough || !refines) ? kept : await fetchTile(source, tile, refines);
    parts.push({ tile, values });
  }
  return assembleGrid(block, source.extent, parts);
}

/** Keeps a picture of the cells in view: first those, then their neighbours, then every station behind them. */
export class TileLoader {
  picture = $state.raw<Picture | null>(null);
  error = $state.raw<unknown>(null);

  #target: Target | null = null;
  #next: Target | null = null;
  #sourceSinceMs = 0;
  #hasRested = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #frame = 0;
  /** The memory of the picture before last. */
  #spare: Float32Array | undefined;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  readonly #calls = new Map<string, { controller: AbortController; isThorough: boolean }>();

  show(target: Target | null): void {
    clearTimeout(this.#timer);
    const isNewSource = target?.source.id !== this.#target?.source.id;
    const patienceMs = this.#sourceSinceMs + PATIENCE_MS - performance.now();
    if (target && isNewSource && this.picture?.isComplete === false && patienceMs > 0) {
      this.#next = target;
      this.#timer = setTimeout(() => this.show(target), patienceMs);
      return;
    }
    if (isNewSource) [this.#sourceSinceMs, this.error] = [performance.now(), null];
    [this.#target, this.#next, this.#hasRested] = [target, null, false];
    if (target) this.#timer = setTimeout(() => this.#rest(), REFINE_AFTER_MS);
    this.#publish();
    this.#fetchMore();
  }

  retry(): void {
    this.error = null;
    this.show(this.#target);
  }

  #rest(): void {
    this.#hasRested = true;
    this.#fetchMore();
  }

  #publish(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    if (!this.#target || this.error) return void (this.picture = null);
    const { source, block } = this.#target;
    const parts = tilesOf(block, source.extent).map((tile) => ({ tile, ...tiles.get(keyOf(source, tile)) }));
    if (!this.picture && parts.every(({ values }) => !values)) return;
    const earlier = this.picture?.grid;
    const grid = assembleGrid(block, source.extent, parts, { earlier, spare: this.#spare });
    this.#spare = earlier?.values;
    this.picture = {
      grid,
      sourceId: source.id,
      isComplete: parts.every(({ values }) => values),
      thoroughShare: parts.filter(({ isThorough }) => isThorough).length / parts.length,
      nonFinite: parts.reduce((count, { nonFinite = 0 }) => count + nonFinite, 0),
    };
    if (this.#next && this.picture.isComplete) this.show(this.#next);
  }

  #fetchMore(): void {
    const target = this.error ? null : this.#target;
    const wanted = target ? tilesOf(target.block, target.source.extent, PREFETCHED_TILES) : [];
    const keys = wanted.map((tile) => target && keyOf(target.source, tile));
    for (const [key, { controller, isThorough }] of this.#calls) {
      if (!keys.includes(key) || (isThorough && !this.#hasRested)) controller.abort();
    }
    if (!target) return;
    const isFree = (tile: CellBlock) => !this.#calls.has(keyOf(target.source, tile));
    const kept = (tile: CellBlock) => tiles.get(keyOf(target.source, tile));
    const missing = wanted.filter((tile) => isFree(tile) && !kept(tile));
    for (const tile of missing.slice(0, MOST_CALLS - this.#calls.size)) void this.#fetch(target, tile, false);
    if (this.#calls.size > 0 || !target.refines || !this.#hasRested) return;
    const rough = tilesOf(target.block, target.source.extent).find((tile) => !kept(tile)?.isThorough);
    if (rough) void this.#fetch(target, rough, true);
  }

  async #fetch({ source }: Target, tile: CellBlock, isThorough: boolean): Promise<void> {
    const [key, controller] = [keyOf(source, tile), new AbortController()];
    this.#calls.set(key, { controller, isThorough });
    try {
      await fetchTile(source, tile, isThorough, controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) this.error = error;
    }
    this.#calls.delete(key);
    const isAwaited = isThorough || this.error !== null || !this.picture?.isComplete;
    if (isAwaited) this.#frame ||= requestAnimationFrame(() => this.#publish());
    this.#fetchMore();
  }
}
