<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import type { Slot } from './slots.ts';

  interface Props {
    slots: readonly Slot[];
    /** The id of the slot in view. The first is shown if there is no such slot. */
    chosen: string;
    label: string;
    /** Beside the tabs. */
    tools?: Snippet;
    /** Shown in place of the slot's component. */
    instead?: Snippet;
  }

  let { slots, chosen = $bindable(), label, tools, instead }: Props = $props();
  const shown = $derived(slots.find(({ id }) => id === chosen) ?? slots.at(0));
</script>

<section aria-label={label}>
  <header class="toolbar">
    <Tabs value={shown?.id ?? ''} tabs={slots} {label} onchange={(id: string) => (chosen = id)} />
    <span class="spacer"></span>
    {#if shown?.tools && !instead}<shown.tools />{/if}
    {@render tools?.()}
  </header>
  <div role="tabpanel" aria-label={shown?.label}>
    {#if instead}
      {@render instead()}
    {:else if shown}
      {#key shown.id}
        <svelte:boundary>
          <shown.component />
          {#snippet failed(error, reset)}
            <InlineError {error}>
              {#snippet actions()}<Button onclick={reset}>Try again</Button>{/snippet}
            </InlineError>
          {/snippet}
        </svelte:boundary>
      {/key}
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    background: var(--surface);
  }
  header {
    padding-left: var(--space-1);
  }
  div {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
