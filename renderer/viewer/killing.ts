import { put } from '../../src-core/model/project/edits.ts';
import { project } from '../state/project.svelte.ts';
import { toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { section } from './section.svelte.ts';

/** A kill names a station of the input, so it can be aimed only while the traces in view are in the input's order. */
export const canKill = (): boolean => section.geometry?.steps.length === 0;

export const isKilled = (station: number): boolean => canKill() && view.dataset?.killed.includes(station) === true;

/** Kills a station in every component, or brings it back. No file changes. */
export function toggleKill(station: number): void {
  const { dataset } = view;
  if (!dataset || !canKill()) return;
  const wasKilled = isKilled(station);
  const killed = wasKilled ? dataset.killed.filter((other) => other !== station) : [...dataset.killed, station];
  const edit = put('datasets', { ...dataset, killed: killed.sort((a, b) => a - b) });
  project.edit(wasKilled ? 'Restore station' : 'Kill station', edit);
  toast(`Trace ${station + 1} ${wasKilled ? 'is restored' : 'is killed in every component'}.`);
}
