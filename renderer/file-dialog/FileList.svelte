<script lang="ts">
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import { format, timeFormat } from 'd3';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { FolderEntry } from '../../src-core/api/methods/files.ts';
  import type { FileChooser } from './file-chooser.svelte.ts';

  const { chooser, id }: { chooser: FileChooser; id: string } = $props();

  const ROW_HEIGHT = 26;
  const formatSize = (bytes: number) =>
    (bytes < 1000 ? `${bytes} ` : format('.3~s')(bytes).replace(/\D$/, ' $&')) + 'B';
  const formatDate = timeFormat('%Y-%m-%d %H:%M');
  let list = $state<VListHandle>();

  $effect(() => {
    if (chooser.cursor >= 0) list?.scrollToIndex(chooser.cursor, { align: 'nearest' });
  });

  function press(event: MouseEvent, index: number): void {
    // The keyboard's focus stays in the name field, which drives this list.
    event.preventDefault();
    chooser.select(index, event.shiftKey ? 'extend' : event.ctrlKey || event.metaKey ? 'toggle' : 'only');
  }
</script>

<div
  class="list"
  {id}
  role="listbox"
  aria-label={chooser.listing?.folder}
  aria-multiselectable={chooser.request.multiple}
>
  {#if chooser.entries.length > 0}
    {#key chooser.listing}
      <VList
        bind:this={list}
        data={chooser.entries}
        getKey={(entry: FolderEntry) => entry.path}
        itemSize={ROW_HEIGHT}
        tabindex={-1}
      >
        {#snippet children(entry: FolderEntry, index: number)}
          <div
            class="entry"
            id="{id}-{index}"
            role="option"
            tabindex="-1"
            aria-label={entry.name}
            aria-selected={chooser.selected.includes(entry)}
            style:height="{ROW_HEIGHT}px"
            onmousedown={(event) => press(event, index)}
            ondblclick={() => chooser.submit('browse')}
          >
            {#if entry.isFolder}<Folder size={15} color="var(--accent)" />{:else}<File
                size={15}
                strokeWidth={1.5}
              />{/if}
            <span class="truncate">{entry.name}</span>
            <span class="detail">{entry.isFolder ? '' : formatSize(entry.bytes)}</span>
            <span class="detail">{formatDate(new Date(entry.modifiedAt))}</span>
          </div>
        {/snippet}
      </VList>
    {/key}
  {:else if chooser.listing}
    <p class="muted">
      {#if chooser.listing.entries.length === 0}This folder is empty.{:else if chooser.request.mode === 'folder' && !chooser.typed}This
        folder holds only files.{:else}Nothing here matches.{/if}
    </p>
  {/if}
</div>

<style>
  .list {
    flex: 1;
    min-height: 0;
  }
  .entry {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) 64px 116px;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-3);
    cursor: default;
    user-select: none;
  }
  .entry:hover {
    background: var(--surface-sunken);
  }
  .entry[aria-selected='true'] {
    background: var(--accent-soft);
  }
  .detail {
    color: var(--text-muted);
    font-size: var(--font-small);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  p {
    padding: var(--space-6);
    text-align: center;
  }
</style>
