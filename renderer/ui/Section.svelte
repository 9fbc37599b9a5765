<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<section class="stack" aria-label={title}>
  <header class="row">
    <h3 class="caption spacer">{title}</h3>
    {@render actions?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    gap: var(--space-2);
    padding: 10px var(--space-3) var(--space-3);
    border-bottom: 1px solid var(--border);
  }
</style>
