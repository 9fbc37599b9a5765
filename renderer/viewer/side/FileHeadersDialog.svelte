<script lang="ts">
  import type { OutputOf } from '../../../src-core/api/contract.ts';
  import { COMPONENTS } from '../../../src-core/model/components.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Segmented from '../../ui/Segmented.svelte';

  const { components, onclose }: { components: OutputOf<'view:inspect'>; onclose: () => void } = $props();

  const CHOICES = COMPONENTS.map((label, value) => ({ value, label }));
  let chosen = $state(0);
  const { file, fields, text } = $derived(components[chosen]);
</script>

<Dialog title="File headers" width="920px" {onclose}>
  <div class="stack">
    <div class="row">
      {#if components.length > 1}<Segmented label="Component" options={CHOICES} bind:value={chosen} />{/if}
      <span class="muted truncate" title={file}>{file}</span>
    </div>
    <div class="parts">
      <h3 class="caption">Text header and history</h3>
      <h3 class="caption">Fields</h3>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <pre class="part" tabindex="0">{text.join('\n').trimEnd() || 'This file has none.'}</pre>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="part" tabindex="0">
        <table class="data-table" aria-label="File header fields">
          <tbody>
            {#each fields as [name, value] (name)}
              <tr><td class="muted">{name}</td><td class="numeric">{value}</td></tr>
            {:else}
              <tr><td class="muted">This file has none.</td></tr>
            {/each}
          </tbody>
        </table>
      </div>
    </div>
  </div>
</Dialog>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 250px;
    gap: var(--space-2) var(--space-3);
  }
  .part {
    height: min(60vh, 640px);
    margin: 0;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  pre {
    padding: var(--space-2);
    background: var(--surface-sunken);
  }
</style>
