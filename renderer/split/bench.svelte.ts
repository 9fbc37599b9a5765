import { diagnoseWindow } from '../../src-core/analysis/split/diagnose.ts';
import { filterRecord } from '../../src-core/analysis/split/filter-record.ts';
import { measureSplitting } from '../../src-core/analysis/split/measure.ts';
import { scanWindow, scanWindows, summariseScan } from '../../src-core/analysis/split/scan.ts';
import { suggestSettings } from '../../src-core/analysis/split/suggest-settings.ts';
import { type ErrorRecord, toErrorRecord } from '../../src-core/model/errors.ts';
import { put } from '../../src-core/model/project/edits.ts';
import { findEntry } from '../../src-core/model/project/project.ts';
import { chosenEstimate, type SplitRecordEntry } from '../../src-core/model/split/entries.ts';
import type {
  RecordSource,
  SplitAnalysis,
  SplitBand,
  SplitSettings,
  Splitting,
  WindowScan,
} from '../../src-core/model/split/split.ts';
import { project } from '../state/project.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { type LoadedRecord, loadRecord, sourceOf } from './load-record.ts';

export const SPLIT_VIEW = 'two-component';

interface Outcome<Value> {
  value?: Value;
  error?: ErrorRecord;
}

/** Holds for one analysis, and lapses with it. */
interface For<Value> {
  analysis: SplitAnalysis;
  value: Value;
}

function outcomeOf<Value>(compute: () => Value | undefined): Outcome<Value> {
  try {
    return { value: compute() };
  } catch (error) {
    return { error: toErrorRecord(error) };
  }
}

/** Lets the page draw and take input between the steps of a longer task. */
const yieldToPage = () => new Promise((resolve) => setTimeout(resolve));

/** The record in view and its measurement, which follows from the settings. */
class SplitBench {
  #recordId = $state<string | null>(null);
  #loading = $state.raw<Outcome<LoadedRecord> & { sourceJson: string }>();
  #trial = $state.raw<For<Splitting>>();
  #scan = $state.raw<For<WindowScan>>();

  /** The window while it is being dragged. */
  draggedWindowS = $state.raw<[number, number] | null>(null);
  scanProgress = $state<number | null>(null);

  readonly entry = $derived(findEntry(project.data, 'splitRecords', this.#recordId) ?? project.data.splitRecords.at(0));

  // By way of text, so that moving the window neither reads nor filters the record again.
  readonly #sourceJson = $derived(JSON.stringify(this.entry ? sourceOf(this.entry) : null));
  readonly source = $derived(JSON.parse(this.#sourceJson) as RecordSource | null);
  readonly #current = $derived(this.#loading?.sourceJson === this.#sourceJson ? this.#loading : undefined);
  readonly loaded = $derived(this.#current?.value);

  readonly #storedSettings = $derived(this.entry?.settings ?? (this.loaded && suggestSettings(this.loaded.record)));
  readonly #settingsJson = $derived(
    JSON.stringify(
      this.#storedSettings
        ? { ...this.#storedSettings, windowS: this.draggedWindowS ?? this.#storedSettings.windowS }
        : null,
    ),
  );
  readonly settings = $derived(JSON.parse(this.#settingsJson) as SplitSettings | null);
  readonly #bandJson = $derived(JSON.stringify(this.settings?.band ?? null));

  readonly #filtering = $derived(
    outcomeOf(() => this.loaded && filterRecord(this.loaded.record, JSON.parse(this.#bandJson) as SplitBand | null)),
  );
  /** As filtered. */
  readonly record = $derived(this.#filtering.value);

  readonly #measuring = $derived(
    outcomeOf(() => (this.record && this.settings ? measureSplitting(this.record, this.settings) : undefined)),
  );
  readonly analysis = $derived(this.#measuring.value);
  readonly error = $derived(this.#current?.error ?? this.#filtering.error ?? this.#measuring.error);

  /** The chosen one, unless it needs a polarisation that is not known. */
  readonly method = $derived(
    this.entry && this.analysis?.surfaces[this.entry.method] ? this.entry.method : 'eigenvalue',
  );
  readonly estimate = $derived(this.analysis && chosenEstimate({ result: this.analysis.result, method: this.method }));
  readonly trial = $derived(this.#whileCurrent(this.#trial));
  readonly scan = $derived(this.#whileCurrent(this.#scan));

  readonly diagnosis = $derived(
    this.record && this.settings && this.estimate
      ? diagnoseWindow(this.record, this.settings, this.trial ?? this.estimate)
      : undefined,
  );

  #whileCurrent<Value>(held: For<Value> | undefined): Value | undefined {
    return held?.analysis === this.analysis ? held?.value : undefined;
  }

  show(recordId: string): void {
    [this.#recordId, this.draggedWindowS, view.mainView] = [recordId, null, SPLIT_VIEW];
  }

  /** Call from an effect: reads the record in view, and returns what abandons the reading. */
  load(): () => void {
    const [sourceJson, source, abandon] = [this.#sourceJson, this.source, new AbortController()];
    const settle = (outcome: Outcome<LoadedRecord>) => {
      if (!abandon.signal.aborted) this.#loading = { sourceJson, ...outcome };
    };
    if (source) {
      loadRecord(source).then(
        (value) => settle({ value }),
        (error: unknown) => settle({ error: toErrorRecord(error) }),
      );
    }
    return () => abandon.abort();
  }

  edit(label: string, fields: Partial<SplitRecordEntry>): void {
    if (this.entry) project.edit(label, put('splitRecords', { ...this.entry, ...fields }));
  }

  change(label: string, fields: Partial<SplitSettings>): void {
    if (this.settings) this.edit(label, { settings: { ...this.settings, ...fields } });
    this.draggedWindowS = null;
  }

  /** Shows the waves with other splitting removed than the best fit's; with nothing, the best fit's again. */
  tryOut(value?: Splitting): void {
    this.#trial = value && this.analysis && { analysis: this.analysis, value };
  }

  /** Stops early if the settings change meanwhile. */
  async runScan(): Promise<void> {
    const { record, settings, analysis } = this;
    if (!record || !settings || !analysis || this.scanProgress !== null) return;
    const windows = scanWindows(record, settings.windowS);
    const scanned = [];
    try {
      for (const windowS of windows) {
        this.scanProgress = scanned.length / windows.length;
        await yieldToPage();
        if (this.analysis !== analysis) return;
        scanned.push(scanWindow(record, settings, analysis.result, windowS));
      }
      this.#scan = { analysis, value: summariseScan(scanned, analysis.result) };
    } finally {
      this.scanProgress = null;
    }
  }
}

export const bench = new SplitBench();
