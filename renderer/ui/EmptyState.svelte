<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './controls.ts';

  interface Props {
    icon?: Icon;
    title: string;
    actions?: Snippet;
    /** What to do next. */
    children?: Snippet;
  }

  const { icon: Glyph, title, actions, children }: Props = $props();
</script>

<div class="empty">
  {#if Glyph}<span class="glyph"><Glyph size={26} strokeWidth={1.4} /></span>{/if}
  <h3>{title}</h3>
  <div class="muted text">{@render children?.()}</div>
  {#if actions}<div class="row actions">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: safe center;
    gap: var(--space-1);
    height: 100%;
    min-height: 0;
    padding: var(--space-3) var(--space-4);
    overflow: auto;
    text-align: center;
  }
  .glyph {
    color: var(--text-faint);
  }
  h3 {
    font-size: 13.5px;
    font-weight: 600;
  }
  .text {
    max-width: 460px;
    overflow-wrap: anywhere;
    text-wrap: balance;
  }
  .actions {
    margin-top: var(--space-2);
  }
</style>
