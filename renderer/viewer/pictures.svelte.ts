import { untrack } from 'svelte';
import type { Size } from '../../src-core/plot/drawing.ts';
import { suggestClip } from '../../src-core/plot/panels/resample.ts';
import { cellsInView, type CellBlock } from '../../src-core/plot/panels/tiling.ts';
import { view } from '../state/view.svelte.ts';
import { section } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';
import { occupy } from './tenancy.ts';
import { createTileSource, TileLoader, type TileSource } from './tile-loader.svelte.ts';
import { viewer } from './viewer.svelte.ts';

/** A VSP is mostly quiet, and its one strong arrival must keep its shape. */
const CLIP_QUANTILES = { reflection: 0.95, vsp: 0.99 };
const BLINK_MS = 600;

function tileSourceOf(traces: TileSource['traces'] | null): TileSource | null {
  const { stations, extent, description, columnCount } = section;
  if (!traces || !description.answer || description.isPending || columnCount === 0) return null;
  const agcMs = viewer.hasAgc ? viewer.agcMs : undefined;
  return createTileSource({ traces: { ...traces, agcMs }, stations, extent }, [section.geometryKey, stations]);
}

/** The amplitudes in view, on both sides of a comparison, and the clip that suits them. */
class Pictures {
  /** Of one panel, in the screen's own pixels. */
  pixels = $state.raw<Size | null>(null);
  /** Whether this dataset has had a whole picture yet. */
  hasBeenReady = $state(false);

  readonly #after = new TileLoader();
  readonly #before = new TileLoader();
  readonly #afterSource = $derived(tileSourceOf(shown.traces));
  readonly #beforeSource = $derived(
    tileSourceOf(
      shown.before && (shown.compare === 'before' || shown.compare === 'blink') ? { source: shown.before } : null,
    ),
  );
  readonly #loader = $derived(shown.isBefore ? this.#before : this.#after);
  #fittedFor = '';

  readonly source = $derived(shown.isBefore ? this.#beforeSource : this.#afterSource);
  readonly current = $derived(this.#loader.picture ?? this.#after.picture);
  readonly error = $derived(section.description.error ?? this.#loader.error);
  readonly isReady = $derived(this.current?.isComplete === true && this.current.sourceId === this.source?.id);
  /** A wiggle is one real trace, never a blend of several. */
  readonly refines = $derived(shown.style === 'density');

  retry(): void {
    section.description.retry();
    for (const loader of [this.#after, this.#before]) loader.retry();
  }

  /** Sets the clip from what is in view now. */
  fitClip(): void {
    const quantile = CLIP_QUANTILES[view.dataset?.mode ?? 'reflection'];
    viewer.fittedClip = (this.current && suggestClip(this.current.grid, quantile)) ?? viewer.fittedClip;
  }

  /** Call it while the panels start. */
  follow(): void {
    occupy(this, () => {
      this.hasBeenReady = false;
      for (const loader of [this.#after, this.#before]) loader.show(null);
    });
    const blockJson = $derived(
      JSON.stringify(this.pixels && cellsInView(section.viewport, this.pixels, section.extent)),
    );
    const feed = (loader: TileLoader, sourceOf: () => TileSource | null) => {
      $effect.pre(() => {
        const [source, block, { refines }] = [sourceOf(), JSON.parse(blockJson) as CellBlock | null, this];
        // While a changed flow is being described, the last picture stays.
        if (source || !section.description.isPending)
          untrack(() => loader.show(source && block && { source, block, refines }));
      });
    };
    feed(this.#after, () => this.#afterSource);
    feed(this.#before, () => this.#beforeSource);

    // The clip holds still through zooms, gathers and stages, so that amplitudes can be compared by eye.
    $effect.pre(() => {
      const fittedFor = [section.geometryKey, viewer.hasAgc, section.stations === null].join();
      if (!this.current || (fittedFor === this.#fittedFor && untrack(() => viewer.fittedClip) !== null)) return;
      if (this.isReady || untrack(() => viewer.fittedClip) === null) untrack(() => this.fitClip());
      this.#fittedFor = this.isReady ? fittedFor : '';
    });

    $effect(() => {
      if (this.isReady) this.hasBeenReady = true;
    });

    $effect(() => {
      if (shown.compare !== 'blink') return undefined;
      const timer = setInterval(() => (viewer.isBlinkBefore = !viewer.isBlinkBefore), BLINK_MS);
      return () => clearInterval(timer);
    });
  }
}

export const pictures = new Pictures();
