<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { dismissToast, toasts } from '../state/toasts.svelte.ts';
  import Button from './Button.svelte';
  import Callout from './Callout.svelte';
</script>

<!-- A popover lies in the top layer, so a toast is seen above a dialog too. -->
<div
  class="toasts"
  popover="manual"
  {@attach (element: HTMLElement) => {
    element.togglePopover(false);
    element.togglePopover(toasts.length > 0);
  }}
>
  {#each toasts as { id, tone, message, action } (id)}
    <div class="toast">
      <Callout {tone}>
        {message}
        {#snippet actions()}
          {#if action}
            <Button
              onclick={() => {
                action.run();
                dismissToast(id);
              }}
            >
              {action.label}
            </Button>
          {/if}
          <Button variant="ghost" icon={X} label="Dismiss" onclick={() => dismissToast(id)} />
        {/snippet}
      </Callout>
    </div>
  {/each}
</div>

<style>
  .toasts {
    inset: auto var(--space-2) 30px auto;
    width: 340px;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    pointer-events: none;
  }
  .toasts :global(:is(button, .danger)) {
    pointer-events: auto;
  }
  .toast {
    margin-top: var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: 6px;
    box-shadow: var(--shadow);
  }
</style>
