<script lang="ts" generics="Id extends string">
  import { Tabs } from 'bits-ui';
  import type { Icon } from './controls.ts';

  interface Props {
    value: Id;
    tabs: readonly { id: Id; label: string; icon?: Icon; badge?: () => number }[];
    label: string;
    onchange?: (id: Id) => void;
  }

  let { value = $bindable(), tabs, label, onchange }: Props = $props();

  function choose(id: string): void {
    const tab = tabs.find((candidate) => candidate.id === id);
    if (tab && onchange) onchange(tab.id);
    else if (tab) value = tab.id;
  }
</script>

<div class="tabs">
  <Tabs.Root bind:value={() => value, choose}>
    <Tabs.List aria-label={label}>
      {#each tabs as tab (tab.id)}
        <Tabs.Trigger value={tab.id}>
          {#if tab.icon}<tab.icon size={14} strokeWidth={1.8} />{/if}
          {tab.label}
          {#if tab.badge?.()}<span class="badge numeric">{tab.badge()}</span>{/if}
        </Tabs.Trigger>
      {/each}
    </Tabs.List>
  </Tabs.Root>
</div>

<style>
  .tabs {
    flex: none;
    max-width: 100%;
  }
  .tabs :global([role='tablist']) {
    display: flex;
    overflow-x: auto;
    scrollbar-width: none;
  }
  .tabs :global([role='tab']) {
    display: flex;
    align-items: center;
    gap: 6px;
    height: calc(var(--bar-height) - 1px);
    padding: 0 9px;
    border: 0;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
    outline-offset: -2px;
    cursor: pointer;
  }
  .tabs :global([role='tab']:hover) {
    color: var(--text);
  }
  .tabs :global([role='tab'][data-state='active']) {
    color: var(--text);
    box-shadow: inset 0 -2px var(--accent);
  }
  .badge {
    padding: 0 5px;
    border-radius: 8px;
    background: var(--hover);
    font-size: var(--font-small);
  }
</style>
