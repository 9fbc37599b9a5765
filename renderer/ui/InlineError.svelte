<script lang="ts">
  import type { Snippet } from 'svelte';
  import { describeError } from '../../src-core/model/errors.ts';
  import { recordOf } from '../state/toasts.svelte.ts';
  import Callout from './Callout.svelte';

  /** `error` is anything thrown, or an `ErrorRecord`. Null shows nothing. */
  const { error, actions }: { error: unknown; actions?: Snippet } = $props();
  const record = $derived(error ? recordOf(error) : null);
</script>

{#if record}
  <Callout tone="danger" {actions}>
    <p>{describeError({ ...record, remedy: '' })}</p>
    <p class="muted">{record.remedy}</p>
  </Callout>
{/if}
