import { onDestroy, untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { WINDOW_COMMANDS, type CommandId, type WindowCommand } from '../../src-core/model/project/window-commands.ts';
import { describeShortcut, matchesShortcut } from './shortcuts.ts';
import { attempt } from './toasts.svelte.ts';

interface Handler {
  run: () => unknown;
  isEnabled: () => boolean;
}

const COMMANDS: readonly (WindowCommand & { id: CommandId })[] = WINDOW_COMMANDS;
const handlers = new SvelteMap<string, Handler>();

/** Binds a command for as long as the calling component is mounted. */
export function useCommand(id: CommandId, run: () => unknown, isEnabled = () => true): void {
  const handler = { run, isEnabled };
  $effect(() => untrack(() => void handlers.set(id, handler)));
  onDestroy(() => {
    if (handlers.get(id) === handler) handlers.delete(id);
  });
}

export function canRun(id: string): boolean {
  return handlers.get(id)?.isEnabled() ?? false;
}

export function runCommand(id: string): void {
  const handler = handlers.get(id);
  if (handler?.isEnabled()) void attempt(handler.run);
}

export function describeCommand(id: CommandId): { label: string; keys: string } {
  const { label = id, shortcut } = COMMANDS.find((command) => command.id === id) ?? {};
  return { label, keys: shortcut ? describeShortcut(shortcut, navigator.userAgent.includes('Mac')) : '' };
}

/** A field keeps its plain keys, and its own undo while something is being typed. */
function belongsToField({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || /^F\d+$/.test(key)) return false;
  const isText = target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])');
  if (ctrlKey || metaKey) return isText && key.toLowerCase() === 'z' && target.dataset.typing !== 'false';
  if (isText || target.closest('select, [role=menu]')) return true;
  return target.matches('input') && /^(Arrow|Page)/.test(key);
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || belongsToField(event) || document.querySelector('dialog[open]')) return;
  const command = COMMANDS.find(({ id, shortcut }) => shortcut && matchesShortcut(shortcut, event) && canRun(id));
  if (!command) return;
  event.preventDefault();
  runCommand(command.id);
}
