<script lang="ts">
  import { jobs } from '../state/jobs.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import Button from '../ui/Button.svelte';
</script>

{#if jobs.all.length > jobs.running.length}
  <Button variant="ghost" onclick={() => attempt(() => jobs.clearFinished())}>Clear finished</Button>
{/if}
