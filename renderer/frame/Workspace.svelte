<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { useCommand } from '../state/commands.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import SlotPanel from './SlotPanel.svelte';
  import { DOCK_PANELS, MAIN_VIEWS, SIDE_PANELS, type Slot } from './slots.ts';
  import StageSwitch from './StageSwitch.svelte';

  const isShown = $state({ sidebar: true, side: true, dock: true });
  useCommand('frame.sidebar', () => (isShown.sidebar = !isShown.sidebar));
  useCommand('frame.side', () => (isShown.side = !isShown.side));
  useCommand('frame.dock', () => (isShown.dock = !isShown.dock));

  const applies = ({ needsDataset, mainViews }: Slot) =>
    (!needsDataset || view.dataset !== undefined) && (mainViews?.includes(view.mainView) ?? true);
  const sidePanels = $derived(SIDE_PANELS.filter(applies));
  const dockPanels = $derived(DOCK_PANELS.filter(applies));
</script>

<PaneGroup direction="horizontal">
  <Pane order={2}>
    <PaneGroup direction="vertical">
      <Pane order={1}>
        <SlotPanel slots={MAIN_VIEWS.filter(applies)} bind:chosen={view.mainView} label="Main view">
          {#snippet tools()}<span class="spacer"></span><StageSwitch />{/snippet}
        </SlotPanel>
      </Pane>
      {#if isShown.dock && dockPanels.length > 0}
        <PaneResizer />
        <Pane order={2} defaultSize={28}>
          <SlotPanel slots={dockPanels} bind:chosen={view.dockPanel} label="Dock" />
        </Pane>
      {/if}
    </PaneGroup>
  </Pane>
  {#if isShown.side && sidePanels.length > 0}
    <PaneResizer />
    <Pane order={3} defaultSize={22}>
      <SlotPanel slots={sidePanels} bind:chosen={view.sidePanel} label="Side panel" />
    </Pane>
  {/if}
</PaneGroup>
