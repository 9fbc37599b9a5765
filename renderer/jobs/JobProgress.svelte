<script lang="ts">
  import type { Job } from '../../src-core/model/project/job.ts';
  import { host } from '../host/host.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import Button from '../ui/Button.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { describeDuration } from './durations.ts';

  const { job }: { job: Job } = $props();

  const status = $derived.by(() => {
    if (job.state === 'cancelling') return 'Cancelling…';
    if (job.fraction === null) return 'Starting…';
    const done = `${Math.floor(100 * job.fraction)} %`;
    return job.secondsLeft === null ? done : `${done}, ${describeDuration(Math.ceil(job.secondsLeft))} left`;
  });
  const cancel = () => attempt(() => host.call('jobs:cancel', { id: job.id }));
</script>

<span class="row progress">
  <span class="bar"><ProgressBar label={job.name} fraction={job.fraction} /></span>
  <span class="numeric muted status">{status}</span>
  <Button disabled={job.state !== 'running'} onclick={cancel}>Cancel</Button>
</span>

<style>
  .progress {
    flex: none;
  }
  .bar {
    display: flex;
    width: 120px;
  }
  .status {
    min-width: 9em;
  }
</style>
