<script lang="ts">
  import Grid2x2 from '@lucide/svelte/icons/grid-2x2';
  import { useFileChecks, worstFileState } from '../datasets/file-states.svelte.ts';
  import FileTrouble from '../datasets/FileTrouble.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import SlotPanel from './SlotPanel.svelte';
  import { DOCK_PANELS, MAIN_VIEWS, mainSlot, SIDE_PANELS, type Slot } from './slots.ts';
  import Splitter from './Splitter.svelte';
  import StageSwitch from './StageSwitch.svelte';
  import { useWorkspaceCommands } from './workspace-commands.ts';

  useWorkspaceCommands();
  useFileChecks();

  const pixels = $state({ sidebar: 208, side: 296, dock: Math.max(178, 0.21 * innerHeight) });
  const room = $state({ width: innerWidth, height: innerHeight });
  const most = $derived({ sidebar: 0.3 * room.width, side: 0.45 * room.width, dock: 0.7 * room.height });
  const sizeOf = (part: keyof typeof pixels) => `${Math.round(Math.min(pixels[part], most[part]))}px`;

  const hasFiles = $derived(view.dataset !== undefined && worstFileState(view.dataset) === 'present');
  const lacksData = $derived(!hasFiles && mainSlot().needsDataset);
  const hidesDock = $derived(mainSlot().hidesDock);
  const goesWithView = ({ mainViews }: Slot) => mainViews?.includes(view.mainView) ?? true;
  const sidePanels = $derived(SIDE_PANELS.filter((slot) => goesWithView(slot) && (hasFiles || !slot.needsDataset)));
  const dockPanels = $derived(DOCK_PANELS.filter((slot) => goesWithView(slot) && (view.dataset ?? !slot.needsDataset)));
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

<div class="across workspace" bind:clientWidth={room.width} bind:clientHeight={room.height}>
  <div class="down rest">
    <div class="across rest">
      {#if view.isShown.sidebar}
        <div class="edge" style:width={sizeOf('sidebar')}><Sidebar /></div>
        <Splitter label="Sidebar width" edge="left" least={150} most={most.sidebar} bind:pixels={pixels.sidebar} />
      {/if}
      <div class="rest">
        <SlotPanel
          slots={MAIN_VIEWS}
          bind:chosen={view.mainView}
          label="Main view"
          instead={lacksData ? noData : undefined}
        >
          {#snippet tools()}{#if ['panels', 'analysis'].includes(view.mainView)}<StageSwitch />{/if}{/snippet}
        </SlotPanel>
      </div>
    </div>
    {#if view.isShown.dock && dockPanels.length > 0 && !hidesDock}
      <Splitter label="Dock height" edge="bottom" least={100} most={most.dock} bind:pixels={pixels.dock} />
      <div class="edge" style:height={sizeOf('dock')}>
        <SlotPanel slots={dockPanels} bind:chosen={view.dockPanel} label="Dock" />
      </div>
    {/if}
  </div>
  {#if view.isShown.side && sidePanels.length > 0}
    <Splitter label="Side panel width" edge="right" least={270} most={most.side} bind:pixels={pixels.side} />
    <div class="edge" style:width={sizeOf('side')}>
      <SlotPanel slots={sidePanels} bind:chosen={view.sidePanel} label="Side panel" />
    </div>
  {/if}
</div>

<style>
  .workspace {
    height: 100%;
  }
  .across,
  .down {
    display: flex;
  }
  .down {
    flex-direction: column;
  }
  .rest {
    flex: 1 1 0;
  }
  .edge {
    flex: none;
  }
  .rest,
  .edge {
    min-width: 0;
    min-height: 0;
    overflow: clip;
  }
</style>
