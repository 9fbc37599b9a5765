<script lang="ts">
  import Grid2x2 from '@lucide/svelte/icons/grid-2x2';
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { useFileChecks, worstFileState } from '../datasets/file-states.svelte.ts';
  import FileTrouble from '../datasets/FileTrouble.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import EdgePane from './EdgePane.svelte';
  import SlotPanel from './SlotPanel.svelte';
  import { DOCK_PANELS, MAIN_VIEWS, SIDE_PANELS, type Slot } from './slots.ts';
  import StageSwitch from './StageSwitch.svelte';
  import { useWorkspaceCommands } from './workspace-commands.ts';

  useWorkspaceCommands();
  useFileChecks();

  const pixels = $state({ sidebar: 208, side: 296, dock: Math.max(178, 0.21 * innerHeight) });
  const room = $state({ width: innerWidth, height: innerHeight });

  const hasFiles = $derived(view.dataset !== undefined && worstFileState(view.dataset) === 'present');
  const lacksData = $derived(!hasFiles && (MAIN_VIEWS.find(({ id }) => id === view.mainView)?.needsDataset ?? true));
  const hidesDock = $derived(MAIN_VIEWS.find(({ id }) => id === view.mainView)?.hidesDock);
  const goesWithView = ({ mainViews }: Slot) => mainViews?.includes(view.mainView) ?? true;
  const sidePanels = $derived(SIDE_PANELS.filter((slot) => goesWithView(slot) && (hasFiles || !slot.needsDataset)));
  const dockPanels = $derived(DOCK_PANELS.filter((slot) => goesWithView(slot) && (view.dataset ?? !slot.needsDataset)));
  const hasSidePanel = $derived(view.isShown.side && sidePanels.length > 0);
  const besideSidePanel = $derived(room.width - (hasSidePanel ? pixels.side : 0));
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

<div class="workspace" bind:clientWidth={room.width} bind:clientHeight={room.height}>
  <PaneGroup direction="horizontal">
    <Pane order={1} minSize={30}>
      <PaneGroup direction="vertical">
        <Pane order={1} minSize={20}>
          <PaneGroup direction="horizontal">
            {#if view.isShown.sidebar}
              <EdgePane order={1} bind:pixels={pixels.sidebar} groupPixels={besideSidePanel}><Sidebar /></EdgePane>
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
          <EdgePane order={2} bind:pixels={pixels.dock} groupPixels={room.height}>
            <SlotPanel slots={dockPanels} bind:chosen={view.dockPanel} label="Dock" />
          </EdgePane>
        {/if}
      </PaneGroup>
    </Pane>
    {#if hasSidePanel}
      <PaneResizer aria-label="Side panel width" />
      <EdgePane order={2} bind:pixels={pixels.side} groupPixels={room.width}>
        <SlotPanel slots={sidePanels} bind:chosen={view.sidePanel} label="Side panel" />
      </EdgePane>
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
