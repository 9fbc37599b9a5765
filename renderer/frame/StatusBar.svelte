<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { describeSummary } from '../datasets/dataset-wording.ts';
  import JobProgress from '../jobs/JobProgress.svelte';
  import { jobs } from '../state/jobs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { datasetInSight } from './slots.ts';

  const dataset = $derived(datasetInSight());
  const job = $derived(jobs.running.at(0));
</script>

<footer>
  {#if !session.isConnected}
    <Callout tone="danger">
      The engine cannot be reached. If it has stopped, run <code>shearstrip serve</code> again and open its new address.
    </Callout>
  {:else if project.saveError}
    <Callout tone="danger">
      Your last edits are not saved yet. {project.saveError.problem}
      {project.saveError.remedy}
      {#snippet actions()}<Button onclick={() => project.flush()}>Save again</Button><Button
          variant="danger"
          onclick={() => project.discardUnsaved()}
        >
          Discard them
        </Button>{/snippet}
    </Callout>
  {/if}
  <div class="row muted line">
    <span class="spacer truncate">
      {#if dataset}{describeSummary(dataset.summary, dataset.mode)}{/if}
    </span>
    {#if job}<span class="row job"><span class="truncate">{job.name}</span><JobProgress {job} /></span>{/if}
    {#if project.folder !== null}
      <span class="row saved" data-testid="save-state">
        {#if project.saveError}Not saved{:else if project.isSaving}Saving…{:else}<Check size={12} />Saved{/if}
      </span>
    {/if}
  </div>
</footer>

<style>
  .line {
    gap: var(--space-4);
    height: 23px;
    padding: 0 10px;
    border-top: 1px solid var(--border);
    font-size: var(--font-small);
    --control-height: 20px;
  }
  .job {
    max-width: 50%;
  }
  .saved {
    justify-content: flex-end;
    gap: var(--space-1);
    min-width: 56px;
  }
</style>
