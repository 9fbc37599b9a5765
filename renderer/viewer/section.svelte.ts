import { bisectCenter } from 'd3';
import { untrack } from 'svelte';
import { alongOf } from '../../src-core/model/project/datasets.ts';
import type { ColumnValues } from '../../src-core/plot/panels/header-profile.ts';
import { clamp, confineViewport, visibleColumns, wholeViewport } from '../../src-core/plot/panels/viewport.ts';
import type { SectionBounds, SectionExtent } from '../../src-core/plot/panels/viewport.ts';
import { view } from '../state/view.svelte.ts';
import { HeaderIndex, valueAtStation, type IndexScope } from './header-index.svelte.ts';
import { Query } from './query.svelte.ts';
import { countSorts, geometryOf } from './sources.ts';
import { occupy } from './tenancy.ts';
import { viewer } from './viewer.svelte.ts';

const WORD_NAMES: Partial<Record<string, string>> = { cdp: 'CDP', depth: 'Depth', trace: 'Trace', offset: 'Offset' };
const VARIETY_PROBES = 64;
const START_WORD = 'delrt';

export const wordName = (word: string): string => (Object.hasOwn(WORD_NAMES, word) && WORD_NAMES[word]) || word;
export const wordUnit = (word: string): string | undefined => (word === 'depth' ? 'm' : undefined);
export const describeValue = (word: string, value: number): string =>
  [wordName(word), +value.toFixed(3), wordUnit(word)].join(' ').trim();

/** The stations side by side in the panels: the whole line in the order of the file, or one gather. */
class Section {
  readonly description = new Query('view:describe');
  readonly #earlierDescription = new Query('view:describe');
  readonly index = new HeaderIndex();

  /** The word that horizons, layers and the other plots go by. */
  readonly positionWord = $derived(view.dataset ? alongOf(view.dataset) : 'cdp');
  readonly travel = $derived(view.dataset?.mode === 'vsp' ? 'one-way' : 'two-way');
  readonly geometry = $derived(view.source && geometryOf(view.source));
  /** Changes when the traces may lie differently, or the files have been replaced. */
  readonly geometryKey = $derived(JSON.stringify([this.geometry, view.dataset?.fingerprints, view.dataset?.depthWord]));
  readonly info = $derived(this.description.answer?.output);
  readonly isFourComponent = $derived(this.info?.componentCount !== 1);
  /** Whether the stage or step before has these very stations, which a sort or a stack does not leave. */
  readonly matchesEarlier = $derived.by(() => {
    const { source, sourceBefore } = view;
    if (!source || !sourceBefore || countSorts(source) !== countSorts(sourceBefore)) return false;
    const { answer, isPending } = this.#earlierDescription;
    return !isPending && answer?.output.traceCount === this.info?.traceCount;
  });
  readonly isIndexed = $derived(this.index.columns.get(this.positionWord)?.stride === 1);

  /** Every trace is drawn from the first one's start time, so the user must hear of any that differs. */
  readonly hasUnevenStarts = $derived.by(() => {
    const starts = this.index.columns.get(START_WORD)?.values;
    return starts?.some((start) => start !== starts[0]) ?? false;
  });

  readonly #gatherKeys = $derived.by(() => {
    const column = viewer.gatherKey === null ? null : this.index.columns.get(viewer.gatherKey);
    return column?.stride === 1 ? column.values : null;
  });
  /** Rising. Empty for the whole line, and until the key has been indexed. */
  readonly gatherValues = $derived(
    Float64Array.from(new Set(this.#gatherKeys))
      .filter((value) => !Number.isNaN(value))
      .sort(),
  );
  readonly gatherNumber = $derived(bisectCenter(this.gatherValues, viewer.gatherValue));
  readonly gatherValue = $derived(this.gatherValues.at(this.gatherNumber));

  readonly #members = $derived.by(() => {
    const [keys, wanted] = [this.#gatherKeys, this.gatherValue];
    if (!keys || wanted === undefined) return null;
    const members: number[] = [];
    for (let at = keys.indexOf(wanted); at >= 0; at = keys.indexOf(wanted, at + 1)) members.push(at);
    return members;
  });

  readonly axisWord = $derived.by(() => {
    if (viewer.axisWord !== null && this.#stationValues(viewer.axisWord)) return viewer.axisWord;
    return [this.positionWord, 'offset'].find((word) => this.#varies(word)) ?? 'trace';
  });

  /** A gather's stations, in the order of the axis. Null for the whole line. */
  readonly stations = $derived.by(() => {
    const members = this.#members;
    const valueOf = members && this.#stationValues(this.axisWord);
    return valueOf ? members.toSorted((a, b) => valueOf(a) - valueOf(b)) : members;
  });

  readonly columnCount = $derived(this.stations?.length ?? this.info?.traceCount ?? 0);
  readonly extent = $derived.by((): SectionExtent => {
    const { sampleCount = 1, startMs = 0, intervalMs = 1 } = this.info ?? {};
    return { columnCount: Math.max(1, this.columnCount), sampleCount, startMs, intervalMs };
  });
  readonly viewport = $derived(viewer.zoom ? confineViewport(viewer.zoom, this.extent) : wholeViewport(this.extent));

  /** The viewport in whole stations, and within the times that were recorded. */
  readonly visibleBounds = $derived.by((): SectionBounds => {
    const [{ topMs, bottomMs }, { startMs, intervalMs, sampleCount }] = [this.viewport, this.extent];
    const endMs = Math.min(bottomMs, startMs + (sampleCount - 1) * intervalMs);
    return { columns: visibleColumns(this.viewport), startMs: Math.max(topMs, startMs), endMs };
  });

  nearestColumn(column: number): number {
    return clamp(Math.round(column), 0, this.extent.columnCount - 1) + 0;
  }

  stationAt(column: number): number {
    return this.stations?.[this.nearestColumn(column)] ?? this.nearestColumn(column);
  }

  /** Undefined until the word has been read, and if the format lacks it. */
  valuesOf(word: string): ColumnValues | undefined {
    const [valueOf, { stations }] = [this.#stationValues(word), this];
    return valueOf && stations ? (column) => valueOf(stations[column]) : valueOf;
  }

  valueAt(word: string, column: number): number {
    return this.valuesOf(word)?.(this.nearestColumn(column)) ?? NaN;
  }

  /** The first column whose word is nearest to the value. */
  columnOf(word: string, value: number): number | undefined {
    const [valueAt, { columnCount }] = [this.valuesOf(word), this];
    let [best, least]: [number | undefined, number] = [undefined, Infinity];
    for (let column = 0; valueAt && column < columnCount && least > 0; column++) {
      const distance = Math.abs(valueAt(column) - value);
      if (distance < least) [best, least] = [column, distance];
    }
    return best;
  }

  /** Keeps the description and the index in step with the view. Call it while the panels start. */
  follow(): void {
    occupy(this, () => this.index.clear());
    this.description.follow(() => this.geometry && { source: this.geometry });
    this.#earlierDescription.follow(() => view.sourceBefore && { source: geometryOf(view.sourceBefore) });
    const wordList = $derived.by(() => {
      const marked = [...viewer.overlays.values()].flatMap(({ marks }) => marks.map(({ along }) => along));
      const words = [this.positionWord, 'offset', START_WORD, viewer.gatherKey, viewer.axisWord, ...marked];
      return JSON.stringify([...new Set(words)].filter((word) => word !== null && word !== 'trace'));
    });
    $effect(() => {
      const [{ answer, isPending }, words] = [this.description, JSON.parse(wordList) as string[]];
      if (!answer || isPending) return undefined;
      const controller = new AbortController();
      untrack(() => {
        const { traceCount } = answer.output;
        const scope: IndexScope = {
          source: answer.input.source,
          depthWord: view.dataset?.depthWord ?? 'gelev',
          traceCount,
        };
        void this.index.load(scope, this.geometryKey, words, controller.signal);
      });
      return () => controller.abort();
    });
  }

  #stationValues(word: string): ((station: number) => number) | undefined {
    if (word === 'trace') return (station) => station + 1;
    const column = this.index.columns.get(word);
    return column ? (station) => valueAtStation(column, station) : undefined;
  }

  #varies(word: string): boolean {
    const [valueOf, members] = [this.#stationValues(word), this.#members];
    const count = members?.length ?? this.info?.traceCount ?? 0;
    const probes = Array.from({ length: VARIETY_PROBES }, (_, probe) => Math.floor((probe * count) / VARIETY_PROBES));
    return new Set(probes.map((at) => valueOf?.(members?.[at] ?? at))).size > 1;
  }
}

export const section = new Section();
