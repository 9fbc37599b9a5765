<script lang="ts" module>
  export interface MenuAction {
    label: string;
    /** Shown beside the label, in a second column. */
    detail?: string;
    run: () => unknown;
    disabled?: boolean;
  }
</script>

<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import { attempt } from '../state/toasts.svelte.ts';
  import Button from './Button.svelte';
  import type { Icon } from './controls.ts';

  interface Props {
    label: string;
    actions: readonly MenuAction[];
    icon?: Icon;
    /** Shows the label beside the icon. */
    labelled?: boolean;
    open?: boolean;
  }

  let { label, actions, icon = Ellipsis, labelled = false, open = $bindable(false) }: Props = $props();
  let chosen: MenuAction | undefined;

  /** The action waits until the menu has handed the focus back, so that it may move the focus on. */
  function runChosen(): void {
    const action = chosen;
    chosen = undefined;
    if (action) setTimeout(() => void attempt(action.run));
  }
</script>

{#snippet text()}{label}{/snippet}

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      <Button variant="ghost" {icon} {label} {...props} children={labelled ? text : undefined} />
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="menu"
      align="start"
      collisionPadding={8}
      preventScroll={false}
      onCloseAutoFocus={runChosen}
    >
      {#each actions as action (action.label)}
        <DropdownMenu.Item class="menu-item" disabled={action.disabled} onSelect={() => (chosen = action)}>
          {action.label}
          {#if action.detail}<span class="detail muted truncate">{action.detail}</span>{/if}
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  .detail {
    width: 340px;
    font-size: var(--font-small);
  }
</style>
