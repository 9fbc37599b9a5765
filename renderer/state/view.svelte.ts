import type { Horizon } from '../../src-core/model/curve.ts';
import { typicalBottom } from '../../src-core/model/project/layers.ts';
import { deepestStage, stepsFor } from '../../src-core/model/project/steps.ts';
import { findEntry, horizonsOf, layersOf, type ProjectLayer } from '../../src-core/model/project/project.ts';
import type { InputSpec, Step } from '../../src-core/model/recipe.ts';
import { project } from './project.svelte.ts';

/** Traces as the engine is asked for them. */
export interface ViewSource {
  input: InputSpec;
  steps: Step[];
}

/** `position` is a CDP, or in a VSP a depth in metres. */
export interface SectionPoint {
  position: number;
  timeMs?: number;
}

const parseSource = (json: string) => JSON.parse(json) as ViewSource | null;

/** What the window is looking at. It is shared so that panels, plots and tables follow one another. */
class View {
  #datasetId = $state<string | null>(null);
  /** The dataset that the stage, angle and selection below were set for. */
  #preparedId: string | null = null;
  #stage = $state(0);
  /** A window that was set for a layer, and not by the user, lasts only while that layer's stage is in view. */
  #layerWindow: object | null = null;

  /** The horizon being picked. */
  horizonId = $state<string | null>(null);
  layerId = $state<string | null>(null);
  /** The trial rotation, in the input's frame. */
  angleDeg = $state(0);
  trialDelayMs = $state(0);
  /** The measuring window. `positions` are those of its sides, the lesser first. */
  window = $state.raw<{ startMs: number; endMs: number; positions?: [number, number] } | null>(null);
  cursor = $state.raw<SectionPoint | null>(null);
  /** A new object for each request, which the panels then scroll to. */
  focus = $state.raw<SectionPoint | null>(null);
  visibleRange = $state.raw<[from: number, to: number] | null>(null);
  /** Picks that are being imported, and not yet accepted. */
  previewHorizons = $state.raw<Horizon[]>([]);
  /** Flows to show in place of the dataset's own: the one in view, and the one that it is compared with. */
  flowPreview = $state.raw<Step[] | null>(null);
  flowPreviewBefore = $state.raw<Step[] | null>(null);

  mainView = $state('panels');
  sidePanel = $state('');
  dockPanel = $state('layers');
  readonly isShown = $state({ sidebar: true, side: true, dock: true });

  readonly dataset = $derived(findEntry(project.data, 'datasets', this.#datasetId) ?? project.data.datasets.at(0));
  readonly layers = $derived(this.dataset ? layersOf(project.data, this.dataset.id) : []);
  readonly horizons = $derived(this.dataset ? horizonsOf(project.data, this.dataset.id) : []);
  readonly horizon = $derived(this.horizons.find(({ id }) => id === this.horizonId));
  readonly deepestStage = $derived(this.dataset ? deepestStage(project.data, this.dataset.id) : 0);

  // By way of text, so that a source stays the same object until its content changes, and nothing is fetched in vain.
  readonly #sourceJson = $derived(JSON.stringify(this.sourceAt(this.stage)));
  readonly #sourceBeforeJson = $derived(JSON.stringify(this.#earlierSource()));
  readonly source = $derived(parseSource(this.#sourceJson));
  /** What the view is compared with: an earlier step of the flow, or the stage above. */
  readonly sourceBefore = $derived(parseSource(this.#sourceBeforeJson));

  /** How many layers are stripped in the view. */
  get stage(): number {
    return Math.min(this.#stage, this.deepestStage);
  }

  set stage(stage: number) {
    if (this.window === this.#layerWindow) this.window = null;
    this.#stage = Math.max(0, stage);
  }

  sourceAt(stage: number, flow = this.flowPreview): ViewSource | null {
    if (!this.dataset) return null;
    const steps = stepsFor(project.data, this.dataset.id, { stage, flow: flow ?? undefined });
    return { input: this.dataset.input, steps };
  }

  #earlierSource(): ViewSource | null {
    if (this.flowPreviewBefore) return this.sourceAt(this.stage, this.flowPreviewBefore);
    return this.stage > 0 ? this.sourceAt(this.stage - 1) : null;
  }

  selectDataset(id: string | null): void {
    this.#datasetId = id;
    const shownId = this.dataset?.id ?? null;
    if (shownId === this.#preparedId) return;
    [this.#preparedId, this.horizonId, this.layerId] = [shownId, null, null];
    [this.#stage, this.angleDeg, this.trialDelayMs] = [0, 0, 0];
    [this.window, this.cursor, this.focus] = [null, null, null];
    [this.flowPreview, this.flowPreviewBefore] = [null, null];
  }

  /** Shows the data as the layer is measured: after those above it, turned to its fast direction, between its bounds. */
  selectLayer({ id, angle }: ProjectLayer): void {
    this.layerId = id;
    this.stage = this.layers.findIndex((layer) => layer.id === id);
    this.angleDeg = angle.kind === 'constant' ? angle.angleDeg : angle.curve.points[angle.curve.points.length >> 1][1];
    this.trialDelayMs = 0;
    if (this.dataset?.mode !== 'reflection') return;
    const bottoms = this.layers.map((layer) => typicalBottom(project.data, layer));
    const [startMs, endMs] = [bottoms[this.stage - 1] ?? this.dataset.summary.startMs, bottoms[this.stage]];
    if (endMs !== null && endMs > startMs) this.window = this.#layerWindow = { startMs, endMs };
  }

  showInDock(id: string): void {
    [this.dockPanel, this.isShown.dock] = [id, true];
  }

  focusOn(point: SectionPoint): void {
    this.focus = { ...point };
    this.cursor = point;
  }
}

export const view = new View();
