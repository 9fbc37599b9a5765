<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<section aria-label={title}>
  <header>
    <h2 class="caption spacer truncate">{title}</h2>
    {@render actions?.()}
  </header>
  <ul>
    {@render children()}
  </ul>
</section>

<style>
  section {
    padding: var(--space-1) 6px;
    --control-height: 24px;
  }
  header {
    display: flex;
    align-items: center;
    height: 26px;
    padding-left: 6px;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  /* A plain item is a hint for an empty list. */
  ul :global(li:not([class])) {
    padding: 2px 6px;
    color: var(--text-faint);
  }
</style>
