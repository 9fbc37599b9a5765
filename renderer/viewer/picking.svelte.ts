import { range } from 'd3';
import type { Component } from '../../src-core/model/components.ts';
import type { Point } from '../../src-core/model/curve.ts';
import { put } from '../../src-core/model/project/edits.ts';
import { describeStage, newHorizon, pickedOn, properStage } from '../../src-core/model/project/horizons.ts';
import { findEntry, type ProjectHorizon, type Snap } from '../../src-core/model/project/project.ts';
import { counted } from '../../src-core/model/wording.ts';
import { visibleColumns } from '../../src-core/plot/panels/viewport.ts';
import { host } from '../host/host.ts';
import { project } from '../state/project.svelte.ts';
import { attempt, toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { describeValue, section } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';
import { roundTime } from './snapping.ts';
import { turned } from './sources.ts';
import { viewer } from './viewer.svelte.ts';

/** To either side of the seed. */
const MOST_TRACKED_STATIONS = 20_000;

/** Later picks replace earlier ones at the same position. */
function mergePicks(picks: readonly Point[], added: readonly Point[], removedPosition?: number): Point[] {
  const kept = picks.filter(([position]) => position !== removedPosition);
  return [...new Map([...kept, ...added])].sort(([a], [b]) => a - b);
}

/** Edits the horizon that `view` has chosen. Each edit is one step to undo. */
class Picking {
  selectedPosition = $state<number | null>(null);
  /** The pick under the pointer, until it has been snapped and saved. */
  #draft = $state.raw<{ pick: Point; from?: number } | null>(null);
  #usualSnap = $state<Snap>('peak');
  #queue: Promise<unknown> = Promise.resolve();

  readonly picks = $derived.by(() => {
    const saved = view.horizon?.picks ?? [];
    return this.#draft ? mergePicks(saved, [this.#draft.pick], this.#draft.from) : saved;
  });
  readonly selectedIndex = $derived(this.picks.findIndex(([position]) => position === this.selectedPosition));
  readonly selected = $derived(this.selectedIndex < 0 ? undefined : this.picks[this.selectedIndex]);
  readonly snap = $derived(view.horizon?.pickedOn.snap ?? this.#usualSnap);
  /** Whether the picture is the one that the horizon's times refer to. */
  readonly isOnStage = $derived.by(() => {
    const { horizon } = view;
    if (!horizon || horizon.picks.length === 0) return true;
    return view.stage === horizon.pickedOn.stage || view.stage === properStage(project.data, horizon);
  });

  create(component: Component = viewer.enlarged ?? '11'): void {
    if (!view.dataset) return;
    const place = { component, stage: view.stage, snap: this.snap };
    const horizon = newHorizon(project.data, view.dataset.id, {
      name: `Horizon ${view.horizons.length + 1}`,
      ...place,
    });
    project.edit('New horizon', put('horizons', horizon));
    [view.horizonId, viewer.tool, this.selectedPosition] = [horizon.id, 'pick', null];
  }

  setSnap(snap: Snap): void {
    const { horizon } = view;
    this.#usualSnap = snap;
    if (horizon) project.editQuietly(put('horizons', { ...horizon, pickedOn: { ...horizon.pickedOn, snap } }));
  }

  /** Makes ready to pick on a panel, or says why that would spoil the horizon. */
  begin(panel: Component): boolean {
    if (!section.isIndexed) return this.#refuse('Picking has to wait until the headers have been indexed.');
    if (!view.horizon) this.create(panel);
    const { horizon } = view;
    if (!horizon) return false;
    const { component, stage, snap } = horizon.pickedOn;
    const wanted = shown.compare === 'overlay' ? component : panel;
    if (horizon.picks.length === 0) {
      const place = pickedOn(project.data, horizon.datasetId, { component: wanted, stage: view.stage, snap });
      project.editQuietly(put('horizons', { ...horizon, pickedOn: place, visible: true }));
    } else if (wanted !== component) {
      const action = { label: `New horizon on ${panel}`, run: () => this.create(panel) };
      return this.#refuse(`"${horizon.name}" is picked on ${component}.`, action);
    } else if (!this.isOnStage) {
      const action = { label: 'View that stage', run: () => (view.stage = stage) };
      return this.#refuse(`"${horizon.name}" was picked ${describeStage(stage)}.`, action);
    }
    return true;
  }

  /** Adds a pick, or moves the one at position `from`. It is snapped and saved once `done`. */
  drag(pick: Point, done: boolean, from?: number): void {
    const draft = (this.#draft = { pick, from });
    this.selectedPosition = pick[0];
    if (!done) return;
    this.#inTurn(async (horizon) => {
      try {
        const timeMs = (await this.#snapped(horizon, pick)) ?? pick[1];
        this.#save(horizon, from === undefined ? 'Add pick' : 'Move pick', [[pick[0], roundTime(timeMs)]], from);
      } finally {
        if (this.#draft === draft) this.#draft = null;
      }
    });
  }

  /** Puts the selected pick exactly where it was typed. */
  retype(pick: Point): void {
    if (view.horizon && this.selected) this.#save(view.horizon, 'Move pick', [pick], this.selected[0]);
    this.selectedPosition = pick[0];
  }

  remove(position = this.selectedPosition): void {
    if (position !== null) this.#inTurn((horizon) => this.#save(horizon, 'Delete pick', [], position));
  }

  /** Follows the selected pick's event both ways, as far as the view reaches. */
  track(): void {
    const position = this.selectedPosition;
    this.#inTurn(async (horizon) => {
      const seed = horizon.picks.find((pick) => pick[0] === position);
      const event = this.#eventOf(horizon);
      const column = seed && this.#columnOf(seed[0]);
      if (!seed || !event || column === undefined) return;
      const [first, last] = visibleColumns(section.viewport);
      const found: Point[] = [];
      for (const side of [range(column, Math.min(first, column) - 1, -1), range(column, Math.max(last, column) + 1)]) {
        const columns = side.slice(0, MOST_TRACKED_STATIONS);
        const positions = columns.map((at) => section.valueAt(section.positionWord, at));
        const stations = columns.map((at) => section.stationAt(at));
        const times = await host.call('view:track', { ...event, stations, seedMs: seed[1] });
        times.forEach((timeMs, index) => timeMs !== null && found.push([positions[index], roundTime(timeMs)]));
      }
      const picks = mergePicks([], found.reverse());
      if (picks.length < 2) return void this.#refuse(`No ${event.snap} could be followed from this pick.`);
      this.#save(horizon, 'Track horizon', picks);
      const [from, to] = [picks[0], picks[picks.length - 1]].map(([at]) => describeValue(section.positionWord, at));
      toast(`Tracked ${counted(picks.length, 'pick')}, from ${from} to ${to}.`);
    });
  }

  #refuse(reason: string, action?: { label: string; run: () => unknown }): false {
    toast(reason, { tone: 'warning', action });
    return false;
  }

  /** Edits wait for the engine, so they queue: a quick second click must not overtake the first. */
  #inTurn(edit: (horizon: ProjectHorizon) => void | Promise<void>): void {
    const id = view.horizonId;
    this.#queue = this.#queue.then(() => {
      const horizon = findEntry(project.data, 'horizons', id);
      return horizon && attempt(() => edit(horizon));
    });
  }

  /** Where several traces share a position, the one under the cursor is meant. */
  #columnOf(position: number): number | undefined {
    const column = shown.cursor?.column;
    if (column !== undefined && section.valueAt(section.positionWord, column) === position) return column;
    return section.columnOf(section.positionWord, position);
  }

  #eventOf({ pickedOn: { component, snap } }: ProjectHorizon) {
    if (!view.source || !view.dataset || snap === 'none') return undefined;
    return {
      source: turned(view.source, view.dataset, { kind: 'constant', angleDeg: view.angleDeg }),
      component,
      snap,
    };
  }

  async #snapped(horizon: ProjectHorizon, [position, timeMs]: Point): Promise<number | null> {
    const [event, column] = [this.#eventOf(horizon), this.#columnOf(position)];
    if (!event || column === undefined) return null;
    const [snapped] = await host.call('view:snap', { ...event, picks: [[section.stationAt(column), timeMs]] });
    return snapped;
  }

  #save({ id }: ProjectHorizon, label: string, added: readonly Point[], removedPosition?: number): void {
    const horizon = findEntry(project.data, 'horizons', id);
    if (horizon)
      project.edit(label, put('horizons', { ...horizon, picks: mergePicks(horizon.picks, added, removedPosition) }));
  }
}

export const picking = new Picking();
