<script lang="ts">
  import Grid2x2 from '@lucide/svelte/icons/grid-2x2';
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { useFileChecks, worstFileState } from '../datasets/file-states.svelte.ts';
  import FileTrouble from '../datasets/FileTrouble.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import SlotPanel from './SlotPanel.svelte';
  import { DOCK_PANELS, MAIN_VIEWS, SIDE_PANELS, type Slot } from './slots.ts';
  import StageSwitch from './StageSwitch.svelte';
  import { useWorkspaceCommands } from './workspace-commands.ts';

  useWorkspaceCommands();
  useFileChecks();

  // Panes are sized in percent, but each has a size in pixels at which it reads best.
  const percent = (pixels: number, of: number) => Math.min(35, Math.round((100 * pixels) / of));
  const SIDE_PX = 296;
  const sideSize = percent(SIDE_PX, innerWidth);
  const dockSize = Math.max(20, percent(176, innerHeight - 60));

  const hasFiles = $derived(view.dataset !== undefined && worstFileState(view.dataset) === 'present');
  const lacksData = $derived(!hasFiles && (MAIN_VIEWS.find(({ id }) => id === view.mainView)?.needsDataset ?? true));
  const hidesDock = $derived(MAIN_VIEWS.find(({ id }) => id === view.mainView)?.hidesDock);
  const goesWithView = ({ mainViews }: Slot) => mainViews?.includes(view.mainView) ?? true;
  const sidePanels = $derived(SIDE_PANELS.filter((slot) => goesWithView(slot) && (hasFiles || !slot.needsDataset)));
  const dockPanels = $derived(DOCK_PANELS.filter((slot) => goesWithView(slot) && (view.dataset ?? !slot.needsDataset)));
  const hasSidePanel = $derived(view.isShown.side && sidePanels.length > 0);
  const sidebarSize = $derived(percent(208, innerWidth - (hasSidePanel ? SIDE_PX : 0)));
</script>

{#snippet noData()}
  {#if view.dataset}
    <FileTrouble dataset={view.dataset} />
  {:else}
    <EmptyState icon={Grid2x2} title="No data yet">
      Open the four components 11, 12, 21 and 22 of a line or a VSP. The files stay where they are, and are only read.
      {#snippet actions()}<Button variant="primary" command="dataset.open">Open set…</Button>{/snippet}
    </EmptyState>
  {/if}
{/snippet}

<div class="workspace">
  <PaneGroup direction="horizontal">
    <Pane order={1} minSize={40}>
      <PaneGroup direction="vertical">
        <Pane order={1} minSize={20}>
          <PaneGroup direction="horizontal">
            {#if view.isShown.sidebar}
              <Pane order={1} defaultSize={sidebarSize} minSize={8}><Sidebar /></Pane>
              <PaneResizer aria-label="Sidebar width" />
            {/if}
            <Pane order={2} minSize={30}>
              <SlotPanel
                slots={MAIN_VIEWS}
                bind:chosen={view.mainView}
                label="Main view"
                instead={lacksData ? noData : undefined}
              >
                {#snippet tools()}{#if ['panels', 'analysis'].includes(view.mainView)}<StageSwitch />{/if}{/snippet}
              </SlotPanel>
            </Pane>
          </PaneGroup>
        </Pane>
        {#if view.isShown.dock && !hidesDock && dockPanels.length > 0}
          <PaneResizer aria-label="Dock height" />
          <Pane order={2} defaultSize={dockSize} minSize={8}>
            <SlotPanel slots={dockPanels} bind:chosen={view.dockPanel} label="Dock" />
          </Pane>
        {/if}
      </PaneGroup>
    </Pane>
    {#if hasSidePanel}
      <PaneResizer aria-label="Side panel width" />
      <Pane order={2} defaultSize={sideSize} minSize={10}>
        <SlotPanel slots={sidePanels} bind:chosen={view.sidePanel} label="Side panel" />
      </Pane>
    {/if}
  </PaneGroup>
</div>

<style>
  .workspace {
    height: 100%;
  }
  .workspace :global([data-pane-resizer]) {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    background: var(--border);
  }
  /* The line is thin, so the part that takes the pointer is wider. */
  .workspace :global([data-pane-resizer]::after) {
    position: absolute;
    inset: 0 -3px;
    content: '';
  }
  .workspace :global([data-pane-resizer][data-direction='vertical']::after) {
    inset: -3px 0;
  }
  .workspace :global([data-pane-resizer]:is(:hover, :focus-visible, [data-active])) {
    outline: 1px solid var(--accent);
    outline-offset: 0;
    background: var(--accent);
  }
</style>
