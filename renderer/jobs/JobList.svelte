<script lang="ts">
  import { isUnfinished, type Job } from '../../src-core/model/project/job.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import Notices from '../ui/Notices.svelte';
  import { describeDuration } from './durations.ts';
  import JobProgress from './JobProgress.svelte';

  function outcome({ state, elapsedS }: Job): string {
    if (state === 'done') return `Done in ${describeDuration(elapsedS)}`;
    return state === 'failed' ? 'Failed' : 'Cancelled; no file was changed';
  }
</script>

{#each jobs.all.toReversed() as job (job.id)}
  <article class="stack" aria-label={job.name}>
    <div class="row">
      <span class="spacer truncate">{job.name}</span>
      {#if isUnfinished(job)}<JobProgress {job} />{:else}<span class={job.state}>{outcome(job)}</span>{/if}
    </div>
    {#if job.state === 'failed'}<InlineError error={job.error} />{/if}
    <Notices notices={job.notices} />
  </article>
{:else}
  <EmptyState title="No jobs">Exports and analyses run in the background, and are listed here.</EmptyState>
{/each}

<style>
  article {
    gap: var(--space-1);
    padding: 6px var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .row {
    min-height: var(--control-height);
  }
  .done {
    color: var(--success);
  }
  .failed {
    color: var(--danger);
  }
  .cancelled {
    color: var(--text-muted);
  }
</style>
