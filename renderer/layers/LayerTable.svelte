<script lang="ts">
  import { layerCurves } from '../../src-core/model/project/delay-curves.ts';
  import { isLoneComponent } from '../../src-core/model/project/datasets.ts';
  import { staleReason } from '../../src-core/model/project/horizons.ts';
  import { layerProblem } from '../../src-core/model/project/steps.ts';
  import { keepStalePicks, staleHorizons } from '../horizons/horizon-actions.ts';
  import { project } from '../state/project.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import LayerRow from './LayerRow.svelte';

  const dataset = $derived(view.dataset);
  const curves = $derived(dataset ? layerCurves(project.data, dataset) : []);
  const stale = $derived(staleHorizons());
  const incomplete = $derived(view.layers.at(view.deepestStage));
</script>

<div class="layers">
  {#if dataset && view.layers.length > 0}
    <div class="rows">
      <table class="data-table" aria-label="Layers">
        <thead>
          <tr>
            <th aria-label="Number"></th>
            <th class="name">Layer</th>
            <th>Bottom</th>
            <th title="The fast direction, in the frame of the input">Angle, x toward y</th>
            <th title="The layer's own delay: slow minus fast">{dataset.mode === 'vsp' ? 'One' : 'Two'}-way delay</th>
            <th title="The component that is slow once turned to the angle">Slow</th>
            <th colspan="2" aria-label="State"></th>
          </tr>
        </thead>
        <tbody>
          {#each view.layers as layer, index (layer.id)}
            <LayerRow {layer} {dataset} {index} curve={curves.find(({ layerId }) => layerId === layer.id)} />
          {/each}
        </tbody>
      </table>
    </div>
  {:else if dataset && isLoneComponent(dataset.input)}
    <EmptyState title="One component">
      It can be viewed, picked, processed and exported. Layers need all four.
    </EmptyState>
  {:else}
    <EmptyState title="No layers yet">
      Turn the angle until 12 and 21 go quiet, then pick one event on 11 and on 22, or try a delay. Add layer makes a
      layer of what you have found.
    </EmptyState>
  {/if}

  {#if incomplete}
    <Callout tone="warning">
      Stripping stops above "{incomplete.name}". {layerProblem(project.data, incomplete)}
    </Callout>
  {:else if stale.length > 0}
    <Callout tone="warning">
      Stale: {stale.map(({ name }) => `"${name}"`).join(', ')}. {staleReason(project.data, stale[0])}
      {#snippet actions()}
        <Button command="horizon.resnap">Snap again</Button>
        <Button onclick={() => attempt(keepStalePicks)}>Keep the picks</Button>
      {/snippet}
    </Callout>
  {/if}
</div>

<style>
  .layers {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .layers > :global(.callout) {
    padding-block: 3px;
    border-radius: 0;
  }
  .rows {
    flex: 1;
    overflow: auto;
  }
  .data-table th {
    padding-inline: 6px;
  }
  .data-table .name {
    padding-left: 15px;
  }
</style>
