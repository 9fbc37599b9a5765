<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../../ui/Button.svelte';

  interface Props {
    /** Names the button that takes the value. */
    action: string;
    onuse?: () => void;
    isPending: boolean;
    children: Snippet;
  }
  const { action, onuse, isPending, children }: Props = $props();
</script>

<div class="row">
  <p class="spacer numeric" aria-busy={isPending}>{@render children()}</p>
  <Button aria-label={action} title={action} disabled={!onuse || isPending} onclick={onuse}>Use</Button>
</div>

<style>
  .row {
    min-height: 32px;
  }
  p {
    font-size: var(--font-small);
    line-height: 16px;
  }
  [aria-busy='true'] {
    color: var(--text-faint);
  }
</style>
