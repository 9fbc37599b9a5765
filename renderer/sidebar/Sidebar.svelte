<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { SIDEBAR_SECTIONS } from '../frame/slots.ts';
  import { describeCommand, useCommand } from '../state/commands.svelte.ts';
  import DatasetGroup from './DatasetGroup.svelte';
  import DatasetParts from './DatasetParts.svelte';

  let search = $state('');
  let field = $state<HTMLInputElement>();
  useCommand('catalog.search', () => field?.select());
</script>

<aside aria-label="Project">
  <label class="toolbar muted">
    <Search size={14} />
    <input type="search" aria-label="Search the project" placeholder="Search" bind:this={field} bind:value={search} />
    {#if !search}<kbd>{describeCommand('catalog.search').keys}</kbd>{/if}
  </label>
  <div class="lists">
    <DatasetGroup search={search.trim()} />
    <DatasetParts search={search.trim()} />
    {#each SIDEBAR_SECTIONS as Section (Section)}<Section search={search.trim()} />{/each}
    <p class="muted nothing">Nothing in this project has such a name.</p>
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  label {
    padding-left: var(--space-3);
  }
  label:focus-within {
    box-shadow: inset 0 -2px var(--accent);
  }
  input {
    flex: 1;
    min-width: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
  }
  .lists {
    flex: 1;
    overflow: auto;
  }
  .nothing {
    padding: var(--space-3);
  }
  .nothing:not(:first-child) {
    display: none;
  }
</style>
