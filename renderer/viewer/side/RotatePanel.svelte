<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import type { SectionBounds } from '../../../src-core/plot/panels/viewport.ts';
  import { runCommand } from '../../state/commands.svelte.ts';
  import { view } from '../../state/view.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import BoundsFields from '../BoundsFields.svelte';
  import { measuringWindow } from '../measuring-window.svelte.ts';
  import { section } from '../section.svelte.ts';
  import AngleSection from './AngleSection.svelte';
  import DelaySection from './DelaySection.svelte';
  import SidePanel from './SidePanel.svelte';

  /** The layer ends where the window does, even one that was never drawn: that is where its delay was measured. */
  function makeLayer(): void {
    measuringWindow.set(measuringWindow.bounds);
    runCommand('layer.add');
  }
</script>

{#if !section.isFourComponent}
  <EmptyState title="One component">Rotation needs a set of four: 11, 12, 21 and 22.</EmptyState>
{:else if section.info}
  <SidePanel>
    <AngleSection />
    <DelaySection />
    <section class="stack" aria-label="Measuring window">
      <div class="row">
        <h3 class="caption">Window</h3>
        <small class="muted spacer truncate">
          {view.window ? '' : view.stage > 0 ? 'in view, below the layers' : 'all that is in view'}
        </small>
        {#if view.window}<Button variant="ghost" onclick={() => measuringWindow.clear()}>Clear</Button>{/if}
        <Button variant="ghost" command="tool.window">Draw</Button>
      </div>
      <BoundsFields
        name="Window"
        bounds={measuringWindow.bounds}
        onchange={(bounds: SectionBounds) => measuringWindow.set(bounds)}
      />
      {#if measuringWindow.bounds.startMs < measuringWindow.validFromMs}
        <Callout tone="warning">
          The window reaches above the stripped layer's bottom, where the shift invents splitting.
        </Callout>
      {/if}
      <Button variant="primary" icon={Layers} onclick={makeLayer}>Make a layer of these values</Button>
    </section>
  </SidePanel>
{/if}

<style>
  .stack {
    gap: 6px;
  }
  small {
    font-size: var(--font-small);
  }
</style>
