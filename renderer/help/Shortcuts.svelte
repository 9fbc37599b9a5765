<script lang="ts">
  import { commandsIn, MENUS } from '../../src-core/model/project/window-commands.ts';
  import { describeCommand } from '../state/commands.svelte.ts';

  const GROUPS = [
    ...MENUS.map((menu) => ({ title: menu, rows: commandsIn(menu).map(({ id }) => describeCommand(id)) })),
    {
      title: 'Sidebar and fields',
      rows: [
        { label: 'Rename', keys: 'F2' },
        { label: 'Remove from the project', keys: 'Delete' },
        { label: 'Step a number', keys: '↑ ↓' },
        { label: 'Step it ten times as far', keys: 'Shift+↑ ↓' },
        { label: 'Abandon what was typed', keys: 'Esc' },
      ],
    },
  ];
</script>

<div class="groups">
  {#each GROUPS as { title, rows } (title)}
    <section>
      <h3 class="caption">{title}</h3>
      {#each rows.filter(({ keys }) => keys) as { label, keys } (label)}
        <p class="row"><span class="spacer">{label}</span><kbd>{keys}</kbd></p>
      {/each}
    </section>
  {/each}
</div>

<style>
  .groups {
    columns: 2 260px;
    column-gap: var(--space-6);
  }
  section {
    padding-bottom: var(--space-4);
    break-inside: avoid;
  }
  p {
    padding: 3px 0;
    border-bottom: 1px solid var(--border);
  }
</style>
