<!-- What belongs to the dataset in view or, during a search, to any dataset. -->
<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import FileInput from '@lucide/svelte/icons/file-input';
  import FileOutput from '@lucide/svelte/icons/file-output';
  import Layers from '@lucide/svelte/icons/layers';
  import Plus from '@lucide/svelte/icons/plus';
  import Spline from '@lucide/svelte/icons/spline';
  import { put } from '../../src-core/model/project/edits.ts';
  import type { Entry } from '../../src-core/model/project/entry.ts';
  import { describeStage, staleReason } from '../../src-core/model/project/horizons.ts';
  import {
    HORIZON_COLOURS,
    type ProjectHorizon,
    type ProjectLayer,
    type QcPlot,
  } from '../../src-core/model/project/project.ts';
  import { counted } from '../../src-core/model/wording.ts';
  import { exportHorizons } from '../horizons/horizon-actions.ts';
  import HorizonDialog from '../horizons/HorizonDialog.svelte';
  import RunDialog from '../jobs/RunDialog.svelte';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import CatalogGroup from './CatalogGroup.svelte';
  import CatalogItem from './CatalogItem.svelte';
  import { matching } from './search.ts';

  const { search }: { search: string } = $props();

  function listed<Part extends Entry & { datasetId: string }>(parts: readonly Part[]): Part[] {
    return search ? matching(parts, search) : parts.filter(({ datasetId }) => datasetId === view.dataset?.id);
  }
  const horizons = $derived(listed(project.data.horizons));
  const layers = $derived(search ? listed(project.data.layers) : []);
  const runs = $derived(listed(project.data.runs));
  const plots = $derived(listed(project.data.qcPlots));

  const describeHorizon = ({ picks, pickedOn }: ProjectHorizon) =>
    `${counted(picks.length, 'pick')} on ${pickedOn.component}, ${describeStage(pickedOn.stage)}`;
  const shortDate = (iso: string) => new Date(iso).toLocaleDateString(undefined, { month: 'short', day: 'numeric' });

  function showHorizon({ id, datasetId }: ProjectHorizon): void {
    view.selectDataset(datasetId);
    view.horizonId = id;
  }

  function showLayer(layer: ProjectLayer): void {
    view.selectDataset(layer.datasetId);
    view.selectLayer(layer);
    view.showInDock('layers');
  }

  function showPlot(plot: QcPlot): void {
    view.selectDataset(plot.datasetId);
    project.editQuietly(put('qcPlots', { ...plot, visible: true }));
    view.showInDock('delays');
  }
</script>

{#if horizons.length > 0 || (view.dataset && !search)}
  <CatalogGroup title="Horizons">
    {#snippet actions()}
      <Button variant="ghost" icon={FileInput} command="horizon.import" />
      <Button variant="ghost" icon={Plus} command="horizon.new" />
    {/snippet}
    {#each horizons as horizon (horizon.id)}
      <CatalogItem
        table="horizons"
        entry={horizon}
        icon={Spline}
        colour="var(--series-{horizon.colour % HORIZON_COLOURS})"
        selected={horizon.id === view.horizonId}
        detail="on {horizon.pickedOn.component}"
        hint={describeHorizon(horizon)}
        warning={staleReason(project.data, horizon)}
        actions={[
          { label: 'Picks and properties…', run: () => dialogs.show(HorizonDialog, { horizon }) },
          { label: 'Export…', run: () => exportHorizons(horizon), disabled: horizon.picks.length === 0 },
        ]}
        onselect={() => showHorizon(horizon)}
      />
    {:else}
      <li>Pick one, or import a file</li>
    {/each}
  </CatalogGroup>
{/if}

{#if layers.length > 0}
  <CatalogGroup title="Layers">
    {#each layers as layer (layer.id)}
      <CatalogItem table="layers" entry={layer} icon={Layers} onselect={() => showLayer(layer)} />
    {/each}
  </CatalogGroup>
{/if}

{#if runs.length > 0}
  <CatalogGroup title="Runs">
    {#each runs as run (run.id)}
      <CatalogItem
        table="runs"
        entry={run}
        icon={FileOutput}
        detail={shortDate(run.finishedAt)}
        onselect={() => dialogs.show(RunDialog, { run })}
      />
    {/each}
  </CatalogGroup>
{/if}

{#if plots.length > 0}
  <CatalogGroup title="Delay curves">
    {#each plots as plot (plot.id)}
      <CatalogItem table="qcPlots" entry={plot} icon={ChartLine} onselect={() => showPlot(plot)} />
    {/each}
  </CatalogGroup>
{/if}
