<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, open = $bindable(false), children }: { title: string; open?: boolean; children: Snippet } = $props();
</script>

<details bind:open>
  <summary>{title}</summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  summary {
    width: fit-content;
    color: var(--text-muted);
    font-weight: 500;
    cursor: pointer;
  }
  div {
    padding-top: var(--space-2);
  }
</style>
