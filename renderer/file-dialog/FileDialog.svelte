<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import House from '@lucide/svelte/icons/house';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import Select from '../ui/Select.svelte';
  import type { FileChooser } from './file-chooser.svelte.ts';
  import FileList from './FileList.svelte';

  const { chooser, oncancel }: { chooser: FileChooser; oncancel: () => void } = $props();

  const MODES = {
    open: { verb: 'Open', placeholder: 'Type to search, or give a path' },
    folder: { verb: 'Choose', placeholder: 'Type a folder’s name or path; a new one is created' },
    save: { verb: 'Save', placeholder: 'File name' },
  };
  const ROWS_MOVED: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
  const listId = $props.id();
  const mode = $derived(MODES[chooser.request.mode]);
  const filterOptions = $derived.by(() => {
    const filters = chooser.request.filters ?? [];
    const hasAll = filters.some(({ extensions }) => extensions.includes('*'));
    const labels = [...filters.map(({ name }) => name), ...(hasAll ? [] : ['All files'])];
    return labels.map((label, value) => ({ label, value }));
  });
  let field = $state<HTMLInputElement>();

  $effect(() => {
    field?.focus();
    field?.setSelectionRange(0, field.value.replace(/\.[^.]*$/, '').length);
  });

  /** Never for a held key, which would agree to replace the file that it has just asked about. */
  function pressEnter({ ctrlKey, metaKey }: KeyboardEvent): void {
    if (chooser.question) chooser.agree();
    else chooser.submit(ctrlKey || metaKey ? 'choose' : 'browse');
  }

  function onkeydown(event: KeyboardEvent): void {
    const rows = ROWS_MOVED[event.key];
    if ((event.key === 'ArrowUp' && event.altKey) || (event.key === 'Backspace' && !chooser.typed && !event.repeat)) {
      chooser.goUp();
    } else if (rows) chooser.select(chooser.cursor + rows, event.shiftKey ? 'extend' : 'only');
    else if (event.key !== 'Enter') return;
    else if (!event.repeat) pressEnter(event);
    event.preventDefault();
  }

  function thenType(action: () => void): () => void {
    return () => {
      action();
      field?.focus();
    };
  }
</script>

<Dialog title={chooser.request.title} width={780} flush onclose={oncancel} onsubmit={() => chooser.submit('choose')}>
  <div class="browser">
    <nav aria-label="Opened folders">
      <h3 class="caption">Opened folders</h3>
      {#each chooser.places.places as { name, path } (path)}
        <button
          type="button"
          class="row"
          title={path}
          aria-current={path === chooser.listing?.folder}
          onclick={thenType(() => chooser.goTo(path))}
        >
          <FolderOpen size={15} strokeWidth={1.6} /><span class="truncate">{name}</span>
        </button>
      {/each}
    </nav>
    <div class="files">
      <div class="toolbar">
        <Button variant="ghost" icon={ArrowUp} label="Up one folder (Alt+↑)" onclick={thenType(() => chooser.goUp())} />
        <Button variant="ghost" icon={House} label="Home folder" onclick={thenType(() => chooser.goTo('~'))} />
        <div class="trail">
          {#each chooser.listing?.trail ?? [] as { name, path }, depth (path)}
            {#if depth > 0}<span class="muted" aria-hidden="true">›</span>{/if}
            <button type="button" class="truncate" onclick={thenType(() => chooser.goTo(path))}>{name}</button>
          {/each}
        </div>
      </div>
      <FileList {chooser} id={listId} />
      <div class="messages stack">
        {#if chooser.listing?.leftOut}
          <Callout>{chooser.listing.leftOut} more files are not listed. Type a name to open one of them.</Callout>
        {/if}
        {#if chooser.question}
          <Callout tone="warning">
            {chooser.question.text}
            {#snippet actions()}
              <Button onclick={thenType(() => chooser.agree())}>{chooser.question?.answer}</Button>
            {/snippet}
          </Callout>
        {/if}
        <InlineError error={chooser.error} />
      </div>
    </div>
  </div>

  {#snippet footer()}
    <input
      bind:this={field}
      class="control spacer"
      role="combobox"
      aria-label="Name or path"
      aria-expanded="true"
      aria-controls={listId}
      aria-activedescendant={chooser.cursor < 0 ? undefined : `${listId}-${chooser.cursor}`}
      autocomplete="off"
      spellcheck="false"
      placeholder={mode.placeholder}
      bind:value={() => chooser.typed, (text: string) => chooser.type(text)}
      {onkeydown}
    />
    {#if filterOptions.length > 1}
      <Select label="Kind of file" width="170px" options={filterOptions} bind:value={chooser.filterIndex} />
    {/if}
    <Button onclick={oncancel}>Cancel</Button>
    <Button variant="primary" type="submit" data-testid="file-dialog-accept">
      {mode.verb}{chooser.selected.length > 1 ? ` ${chooser.selected.length} files` : ''}
    </Button>
  {/snippet}
</Dialog>

<style>
  .browser {
    display: grid;
    grid-template-columns: 180px minmax(0, 1fr);
    height: min(420px, 100vh - 160px);
  }
  nav {
    padding: var(--space-2);
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  h3 {
    padding: var(--space-1) var(--space-2);
  }
  button {
    height: var(--control-height);
    padding: 0 var(--space-1);
    border: none;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
  }
  nav button {
    width: 100%;
    padding: 0 var(--space-2);
  }
  button:hover,
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .files {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .trail {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .trail button:last-child {
    flex: none;
    font-weight: 600;
  }
  .messages:has(:global(*)) {
    padding: var(--space-2);
  }
</style>
