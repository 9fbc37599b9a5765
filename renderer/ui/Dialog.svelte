<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** In pixels, or any CSS length. */
    width?: number | string;
    /**
     * `side` leaves the panels in view, for a dialog that previews on them.
     * `top` keeps the fields still, for one whose height changes as it is filled in.
     */
    placement?: 'centre' | 'side' | 'top';
    /** Leaves padding and scrolling to the content. */
    flush?: boolean;
    onclose: () => void;
    /** Called by Enter in a field, and by a button of type `submit`. */
    onsubmit?: () => void;
    footer?: Snippet;
    children: Snippet;
  }

  const { title, width = 520, placement = 'centre', flush, onclose, onsubmit, footer, children }: Props = $props();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  }
</script>

<dialog
  class={placement}
  aria-label={title}
  style:width={typeof width === 'number' ? `${width}px` : width}
  oncancel={(event) => {
    event.preventDefault();
    onclose();
  }}
  {@attach showModal}
>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <h2 class="truncate">{title}</h2>
    <div class={['body', flush ? 'flush' : 'stack']}>{@render children()}</div>
    {#if footer}<footer class="row">{@render footer()}</footer>{/if}
    <!-- Last, so that the first field gets the focus. -->
    <span class="close"><Button variant="ghost" icon={X} label="Close" onclick={onclose} /></span>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 32px);
    max-height: none;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: var(--scrim);
  }
  .top {
    --above: max(20px, 50vh - 340px);
    margin-top: var(--above);
  }
  .side {
    margin-right: var(--space-3);
    border-color: var(--border-strong);
  }
  .side::backdrop {
    background: none;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - var(--above, 20px) - 20px);
  }
  h2 {
    flex: none;
    padding: var(--space-3) 48px var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--border);
    font-size: 14px;
    font-weight: 600;
  }
  .close {
    position: absolute;
    top: 9px;
    right: 10px;
  }
  .body {
    min-height: 0;
  }
  .body:not(.flush) {
    padding: var(--space-4);
    overflow: auto;
  }
  footer {
    justify-content: flex-end;
    padding: 10px var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
</style>
