<script lang="ts">
  import Unlink from '@lucide/svelte/icons/unlink';
  import type { Dataset } from '../../src-core/model/project/project.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { acceptFiles, checkFiles, fileStatesOf, relink, worstFileState } from './file-states.svelte.ts';

  const { dataset }: { dataset: Dataset } = $props();
  const states = $derived(fileStatesOf(dataset));
  const isMissing = $derived(worstFileState(dataset) === 'missing');
</script>

<EmptyState icon={Unlink} title={isMissing ? 'The trace files have moved' : 'The trace files have changed'}>
  <p class="lead">Your horizons and layers are safe. To relink, choose any one of the files.</p>
  {#each dataset.input.files as file, index (index)}
    {#if states[index] !== 'present'}<p><code>{file}</code> ({states[index]})</p>{/if}
  {/each}
  {#snippet actions()}
    <Button variant="primary" onclick={() => attempt(() => relink(dataset))}>Relink…</Button>
    {#if !isMissing}<Button onclick={() => attempt(() => acceptFiles(dataset))}>Use them as they are</Button>{/if}
    <Button onclick={checkFiles}>Check again</Button>
  {/snippet}
</EmptyState>

<style>
  .lead {
    margin-bottom: var(--space-2);
  }
</style>
