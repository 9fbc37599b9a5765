<!-- The desktop app has the same menus natively. -->
<script lang="ts">
  import { Menubar } from 'bits-ui';
  import { commandsIn, MENUS } from '../../src-core/model/project/window-commands.ts';
  import { canRun, describeCommand, runCommand } from '../state/commands.svelte.ts';
</script>

<nav>
  <Menubar.Root aria-label="Menus">
    {#each MENUS as menu (menu)}
      <Menubar.Menu>
        <Menubar.Trigger>{menu}</Menubar.Trigger>
        <Menubar.Portal>
          <Menubar.Content class="menu" align="start" sideOffset={2} preventScroll={false}>
            {#each commandsIn(menu) as { id, label, startsGroup } (id)}
              {#if startsGroup}<Menubar.Separator class="menu-separator" />{/if}
              <Menubar.Item class="menu-item" disabled={!canRun(id)} onSelect={() => setTimeout(runCommand, 0, id)}>
                {label}
                <span class="muted">{describeCommand(id).keys}</span>
              </Menubar.Item>
            {/each}
          </Menubar.Content>
        </Menubar.Portal>
      </Menubar.Menu>
    {/each}
  </Menubar.Root>
</nav>

<style>
  nav :global([role='menubar']) {
    display: flex;
  }
  nav :global(button) {
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
  }
  nav :global(button:is(:hover, [data-state='open'])) {
    background: var(--hover);
  }
</style>
