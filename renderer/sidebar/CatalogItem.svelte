<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { tick } from 'svelte';
  import { put } from '../../src-core/model/project/edits.ts';
  import { MAX_NAME_LENGTH } from '../../src-core/model/project/entry.ts';
  import type { AnyEntry, TableName } from '../../src-core/model/project/project.ts';
  import { removeEntry, renameEntry } from '../state/entry-actions.ts';
  import { project } from '../state/project.svelte.ts';
  import ActionMenu, { type MenuAction } from '../ui/ActionMenu.svelte';
  import Button from '../ui/Button.svelte';
  import type { Icon } from '../ui/controls.ts';

  interface Props {
    table: TableName;
    entry: AnyEntry;
    icon: Icon;
    /** Of the icon. */
    colour?: string;
    selected?: boolean;
    detail?: string;
    /** The tooltip. */
    hint?: string;
    warning?: string | null;
    /** Listed before Rename and Remove. */
    actions?: readonly MenuAction[];
    onselect: () => void;
  }

  const { table, entry, icon: Glyph, colour, selected, detail, hint, warning, actions, onselect }: Props = $props();

  let isRenaming = $state(false);
  let isMenuOpen = $state(false);
  let button = $state<HTMLButtonElement>();

  const allActions = $derived(
    [
      actions ?? [],
      { label: 'Rename', run: () => (isRenaming = true) },
      { label: 'Remove from project', run: () => removeEntry(table, entry) },
    ].flat(),
  );

  function finishRenaming(name: string): void {
    if (isRenaming) renameEntry(table, entry, name);
    isRenaming = false;
  }

  async function onRenameKey(event: KeyboardEvent & { currentTarget: HTMLInputElement }): Promise<void> {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    finishRenaming(event.key === 'Enter' ? event.currentTarget.value : entry.name);
    await tick();
    button?.focus();
  }

  function focusNeighbour(step: number): void {
    const all = [...document.querySelectorAll<HTMLElement>('[data-catalog-item]')];
    all.find((_, index) => all[index - step] === button)?.focus();
  }

  const KEYS: Partial<Record<string, () => void>> = {
    F2: () => (isRenaming = true),
    Delete() {
      focusNeighbour(-1);
      focusNeighbour(1);
      removeEntry(table, entry);
    },
    ArrowUp: () => focusNeighbour(-1),
    ArrowDown: () => focusNeighbour(1),
  };

  function onkeydown(event: KeyboardEvent): void {
    if (KEYS[event.key]) event.preventDefault();
    KEYS[event.key]?.();
  }

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault();
    isMenuOpen = true;
  }
</script>

<li class={['item', { selected, open: isMenuOpen, hidden: 'visible' in entry && !entry.visible }]}>
  {#if isRenaming}
    <input
      class="control"
      aria-label="New name"
      maxlength={MAX_NAME_LENGTH}
      value={entry.name}
      onblur={(event) => finishRenaming(event.currentTarget.value)}
      onkeydown={onRenameKey}
      {@attach (input: HTMLInputElement) => input.select()}
    />
  {:else}
    <button
      bind:this={button}
      class="row name"
      data-catalog-item
      aria-label={entry.name}
      aria-current={selected}
      title={[entry.name, hint, warning].filter(Boolean).join('\n')}
      onclick={onselect}
      ondblclick={() => (isRenaming = true)}
      {oncontextmenu}
      {onkeydown}
    >
      <Glyph size={14} strokeWidth={colour ? 2.4 : 1.8} color={colour ?? 'var(--text-muted)'} />
      <span class="truncate spacer">{entry.name}</span>
      {#if warning}<TriangleAlert size={13} color="var(--warning)" aria-label={warning} />{/if}
      {#if detail}<small class="numeric">{detail}</small>{/if}
    </button>
    <span class="tools">
      {#if 'visible' in entry}
        <Button
          variant="ghost"
          icon={entry.visible ? Eye : EyeOff}
          label="{entry.visible ? 'Hide' : 'Show'} {entry.name}"
          onclick={() => project.editQuietly(put(table, { ...entry, visible: !entry.visible }))}
        />
      {/if}
      <ActionMenu label="Actions for {entry.name}" actions={allActions} bind:open={isMenuOpen} />
    </span>
  {/if}
</li>

<style>
  li {
    display: flex;
    align-items: center;
    height: 26px;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--hover);
  }
  li.selected {
    background: var(--accent-soft);
  }
  input,
  .name {
    flex: 1;
    height: 100%;
    padding: 0 6px;
  }
  .name {
    gap: 7px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
  }
  .hidden .name {
    opacity: 0.55;
  }
  small {
    color: var(--text-faint);
    font-size: var(--font-small);
    white-space: nowrap;
  }
  .tools {
    display: none;
  }
  li:is(:hover, :has(:focus-visible), .open) .tools {
    display: flex;
  }
  li:is(:hover, :has(:focus-visible), .open) small {
    display: none;
  }
</style>
