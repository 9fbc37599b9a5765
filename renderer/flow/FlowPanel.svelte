<script lang="ts">
  import { host } from '../host/host.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import InlineError from '../ui/InlineError.svelte';
  import FlowSteps from './FlowSteps.svelte';

  const forms = new LatestAnswer(() => host.call('flow:operators'));
</script>

{#if forms.value}
  {#key view.dataset?.id}<FlowSteps forms={forms.value} />{/key}
{/if}
<InlineError error={forms.error} />
