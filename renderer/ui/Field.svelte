<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    /** Puts the label beside the control, not above it. */
    inline?: boolean;
    children: Snippet;
  }

  const { label, hint, inline = false, children }: Props = $props();
</script>

<div class={['field', { inline }]}>
  <span class="muted" aria-hidden="true">{label}</span>
  {@render children()}
  {#if hint}<small>{hint}</small>{/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    gap: var(--space-1) var(--space-2);
  }
  .inline {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }
  small {
    grid-column: 1 / -1;
    color: var(--text-faint);
    font-size: var(--font-small);
  }
</style>
