<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div > :global(section) {
    padding: var(--space-2) var(--space-3);
    contain: content;
  }
  div > :global(section + section) {
    border-top: 1px solid var(--border);
  }
</style>
