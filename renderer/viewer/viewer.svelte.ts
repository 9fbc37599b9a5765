import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Component } from '../../src-core/model/components.ts';
import type { ColourMapName } from '../../src-core/plot/colour-maps.ts';
import type { PanelMark } from '../../src-core/plot/panels/panel-marks.ts';
import type { SectionPoint, Viewport } from '../../src-core/plot/panels/viewport.ts';

export type Tool = 'pan' | 'zoom' | 'window' | 'pick';
export type Comparison = 'off' | 'overlay' | 'before' | 'blink' | 'difference';

/** On a station: `column` is whole. */
export interface PanelPoint extends SectionPoint {
  component: Component;
}

export interface PanelClick {
  /** Counted from 0. */
  trace: number;
  timeMs: number;
  component: Component;
  /** NaN unless a mark runs along the word. */
  valueOf: (word: string) => number;
}

/** What another part of the window draws on the panels. */
export interface PanelOverlay {
  marks: readonly PanelMark[];
  /** Takes the clicks that would otherwise pin the cursor. */
  onclick?: (click: PanelClick) => void;
  /** Says what can be done, in the status line. */
  hint?: string;
}

/** How the panels show the data. What they show is the business of `view`. */
class Viewer {
  tool = $state<Tool>('pan');
  style = $state<'density' | 'wiggle' | 'both'>('density');
  map = $state<ColourMapName>('red-blue');
  /** The amplitude at which the picture saturates; null lets it follow the data. */
  chosenClip = $state<number | null>(null);
  fittedClip = $state<number | null>(null);
  hasAgc = $state(false);
  agcMs = $state(400);
  /** Null picks a word that varies. */
  axisWord = $state<string | null>(null);
  /** Null shows the whole line. */
  gatherKey = $state<string | null>(null);
  /** The gather nearest to this is shown. */
  gatherValue = $state(-Infinity);
  compare = $state<Comparison>('off');
  isBlinkBefore = $state(false);
  enlarged = $state<Component | null>(null);
  /** Null shows everything. */
  zoom = $state.raw<Viewport | null>(null);
  hover = $state.raw<PanelPoint | null>(null);
  /** Set by a click or the arrow keys. It is the cursor whenever the pointer is elsewhere. */
  pinned = $state.raw<PanelPoint | null>(null);
  /** The sides of the measuring window, whose times are in `view.window`. */
  windowColumns = $state.raw<[first: number, last: number] | null>(null);
  /** The length of the hodogram's and the spectrum's window; null suits it to the interval. */
  cursorWindowMs = $state<number | null>(null);
  markedAroundCursorMs = $state(0);

  readonly overlays = new SvelteMap<string, PanelOverlay>();
  readonly clip = $derived(this.chosenClip ?? this.fittedClip ?? 1);

  #datasetId: string | undefined;

  /** Returns the function that removes it again, so that an effect can return it. */
  setOverlay(id: string, overlay: PanelOverlay): () => void {
    untrack(() => this.overlays.set(id, overlay));
    return () => this.clearOverlay(id);
  }

  clearOverlay(id: string): void {
    untrack(() => this.overlays.delete(id));
  }

  /** Amplitudes change their unit, so a clip that was chosen no longer applies. */
  setAgc(hasAgc: boolean): void {
    [this.hasAgc, this.chosenClip] = [hasAgc, null];
  }

  /** Forgets what made sense only for another dataset. */
  adopt(datasetId: string, isVsp: boolean): void {
    if (datasetId === this.#datasetId) return;
    this.#datasetId = datasetId;
    [this.tool, this.style, this.compare] = ['pan', isVsp ? 'wiggle' : 'density', 'off'];
    [this.chosenClip, this.fittedClip, this.axisWord, this.gatherKey, this.enlarged] = [null, null, null, null, null];
    [this.zoom, this.hover, this.pinned, this.windowColumns, this.cursorWindowMs] = [null, null, null, null, null];
  }
}

export const viewer = new Viewer();
