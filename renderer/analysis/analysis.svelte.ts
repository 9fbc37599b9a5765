import { SvelteMap } from 'svelte/reactivity';
import type { AnalysisOptions, AnalysisWarning } from '../../src-core/model/analysis/analysis.ts';
import { isSameValue, put, remove } from '../../src-core/model/project/edits.ts';
import { newHorizon } from '../../src-core/model/project/horizons.ts';
import * as proposals from '../../src-core/model/project/proposals.ts';
import { stepsFor } from '../../src-core/model/project/steps.ts';
import { findEntry, type Dataset } from '../../src-core/model/project/project.ts';
import { counted } from '../../src-core/model/wording.ts';
import { host } from '../host/host.ts';
import { project } from '../state/project.svelte.ts';
import { recordOf, toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';

/** What the user may set; the rest of the options follow from the dataset. */
export type Settings = Pick<
  AnalysisOptions,
  'windowMs' | 'maxDelayMs' | 'maxLayers' | 'smoothingCdps' | 'angleSmoothingCdps'
>;

/** `find` proposes layers in place of the table's; `measure` keeps the table's boundaries and changes nothing in it. */
export type Purpose = 'find' | 'measure';

const unstrippedSteps = (dataset: Dataset) => stepsFor(project.data, dataset.id, { stage: 0 });

/** The analysis of the dataset in view, and the work of making it. */
class Analysis {
  readonly #running = new SvelteMap<string, AbortController>();
  readonly #errors = new SvelteMap<string, unknown>();
  readonly #settings = new SvelteMap<string, Settings>();

  readonly #datasetId = $derived(view.dataset?.id ?? '');
  readonly #saved = $derived(proposals.analysisOf(project.data, this.#datasetId));
  /** A result for a line says nothing once the dataset is declared a VSP. */
  readonly entry = $derived(this.#saved?.result.mode === view.dataset?.mode ? this.#saved : undefined);
  readonly arrivals = $derived(proposals.arrivalsHorizonOf(project.data, this.#datasetId));
  readonly isRunning = $derived(this.#running.has(this.#datasetId));
  readonly error = $derived(this.#errors.get(this.#datasetId) ?? null);
  readonly purpose: Purpose = $derived(
    (this.entry?.options.horizons ?? this.entry?.options.bottomsM) ? 'measure' : 'find',
  );

  readonly settings: Settings = $derived.by(() => {
    const { windowMs, maxDelayMs, maxLayers, smoothingCdps, angleSmoothingCdps }: Settings = this.entry?.options ?? {};
    return (
      this.#settings.get(this.#datasetId) ?? { windowMs, maxDelayMs, maxLayers, smoothingCdps, angleSmoothingCdps }
    );
  });

  readonly isStale = $derived.by(() => {
    if (!this.entry || !view.dataset) return false;
    const { steps, options } = this.entry;
    const picks = this.arrivals?.picks.length ? this.arrivals.picks : undefined;
    const isSamePicks =
      isSameValue(picks, options.firstArrivals) || isSameValue(picks, this.entry.result.firstArrivals);
    return !isSameValue(steps, unstrippedSteps(view.dataset)) || !isSamePicks;
  });

  /** Faults whose correction still waits for an answer. */
  readonly openFaults = $derived(
    this.entry?.result.warnings.filter(({ code, correction }) => correction && !this.entry?.declined.includes(code)) ??
      [],
  );

  change(settings: Settings): void {
    this.#settings.set(this.#datasetId, { ...this.settings, ...settings });
  }

  #optionsFor(dataset: Dataset, purpose: Purpose): AnalysisOptions {
    const picks = this.arrivals?.picks;
    return {
      mode: dataset.mode,
      ...this.settings,
      ...(dataset.mode === 'vsp' && { depthWord: dataset.depthWord, firstArrivals: picks?.length ? picks : undefined }),
      ...(purpose === 'measure' && proposals.boundariesOf(project.data, dataset)),
    };
  }

  async run(purpose: Purpose): Promise<void> {
    const { dataset } = view;
    if (!dataset || this.isRunning) return;
    const { id, name, input } = dataset;
    const controller = new AbortController();
    this.#running.set(id, controller);
    this.#errors.delete(id);
    [view.mainView, view.sidePanel] = ['analysis', 'analysis'];
    try {
      // By way of text, so that unset options are absent, as they are once saved.
      const options = JSON.parse(JSON.stringify(this.#optionsFor(dataset, purpose))) as AnalysisOptions;
      const steps = unstrippedSteps(dataset);
      const result = await host.call('analysis:run', { name, input, steps, options }, { signal: controller.signal });
      if (findEntry(project.data, 'datasets', id)) keep(id, purpose, { steps, options, result });
    } catch (error) {
      if (recordOf(error).code !== 'cancelled') this.#errors.set(id, error);
    } finally {
      this.#running.delete(id);
    }
  }

  cancel(): void {
    this.#running.get(this.#datasetId)?.abort();
  }

  /** The correction becomes a step of the dataset, and the layers are measured again. */
  async accept({ correction }: AnalysisWarning): Promise<void> {
    const { dataset } = view;
    if (!dataset || !correction) return;
    project.edit(
      'Accept correction',
      put('datasets', { ...dataset, corrections: [...dataset.corrections, correction] }),
    );
    await this.run(this.purpose);
  }

  setDeclined({ code }: AnalysisWarning, isDeclined: boolean): void {
    if (!this.entry) return;
    const others = this.entry.declined.filter((declined) => declined !== code);
    const declined = isDeclined ? [...others, code] : others;
    project.edit(
      isDeclined ? 'Decline correction' : 'Reconsider correction',
      put('analyses', { ...this.entry, declined }),
    );
  }

  adopt(): void {
    if (this.entry) project.edit('Use measured values', ...proposals.adoptMeasurements(project.data, this.entry));
  }

  /** Opens the direct wave's picks in the panels, as a horizon. */
  editArrivals(): void {
    const { entry } = this;
    if (!entry) return;
    const fields = {
      name: 'Direct arrival',
      picks: entry.result.firstArrivals,
      component: '11',
      stage: 0,
      snap: 'none',
    } as const;
    const horizon = this.arrivals ?? newHorizon(project.data, entry.datasetId, fields);
    project.edit(
      'Edit direct arrival',
      put('horizons', { ...horizon, visible: true }),
      put('analyses', { ...entry, arrivalsHorizonId: horizon.id }),
    );
    [view.stage, view.horizonId, view.mainView] = [0, horizon.id, 'panels'];
  }

  forgetArrivals(): void {
    if (this.arrivals) project.edit('Pick direct arrival automatically', remove('horizons', this.arrivals.id));
  }
}

function keep(datasetId: string, purpose: Purpose, finding: proposals.Finding): void {
  if (purpose === 'measure') {
    project.edit('Measure layers', ...proposals.recordAnalysis(project.data, datasetId, finding));
    return;
  }
  const replaced = project.data.layers.filter((layer) => layer.datasetId === datasetId).length;
  project.edit('Find layers', ...proposals.proposeLayers(project.data, datasetId, finding));
  if (replaced > 0)
    toast(`The proposal replaced the table's ${counted(replaced, 'layer')}. Undo brings the old table back.`);
}

export const analysis = new Analysis();
