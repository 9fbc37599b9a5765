<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Sparkles from '@lucide/svelte/icons/wand-sparkles';
  import Table from '@lucide/svelte/icons/table';
  import { isLoneComponent } from '../../src-core/model/project/datasets.ts';
  import { view } from '../state/view.svelte.ts';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { analysis } from './analysis.svelte.ts';
  import { display, DISPLAYS } from './display.svelte.ts';
  import { tableActions } from './documents.ts';
  import LineTracks from './LineTracks.svelte';
  import SectionCharts from './SectionCharts.svelte';
  import VspTracks from './VspTracks.svelte';

  const { entry } = $derived(analysis);
  const xAzimuthDeg = $derived(view.dataset?.xAzimuthDeg ?? null);
</script>

{#if entry}
  <div class="view" data-testid="analysis">
    <div class="toolbar">
      <Segmented label="Display" options={DISPLAYS} bind:value={display.kind} />
      <span class="muted truncate spacer">Click a point to see its traces.</span>
      <ActionMenu label="Tables" labelled icon={Table} actions={tableActions(entry.result.mode)} />
      <Button icon={FileText} command="analysis.report">Report…</Button>
    </div>
    {#if analysis.isStale && !analysis.isRunning}
      <div class="notice">
        <Callout tone="warning">
          The processing or the picks have changed since this analysis.
          {#snippet actions()}<Button onclick={() => analysis.run(analysis.purpose)}>Run again</Button>{/snippet}
        </Callout>
      </div>
    {/if}
    <div class={['charts', { waiting: analysis.isRunning }]}>
      {#if display.kind !== 'tracks'}
        {#key entry.datasetId}<SectionCharts {entry} {xAzimuthDeg} kind={display.kind} />{/key}
      {:else if entry.result.mode === 'vsp'}
        <VspTracks result={entry.result} {xAzimuthDeg} />
      {:else}
        <LineTracks result={entry.result} {xAzimuthDeg} />
      {/if}
    </div>
  </div>
{:else if view.dataset && isLoneComponent(view.dataset.input)}
  <EmptyState icon={Sparkles} title="One component">Finding layers needs all four: 11, 12, 21 and 22.</EmptyState>
{:else}
  <EmptyState icon={Sparkles} title={analysis.isRunning ? 'Finding the layers…' : 'Let Shearstrip find the layers'}>
    It tests for faults of acquisition, finds where the fast direction changes, and measures each layer's angle and
    delay with their errors. The layers arrive in the layer table, where you can edit them.
    {#snippet actions()}<Button variant="primary" command="analysis.find">Find the layers</Button>{/snippet}
  </EmptyState>
{/if}

<style>
  .view {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .notice {
    padding: var(--space-2) var(--space-2) 0;
  }
  .charts {
    flex: 1;
    min-height: 0;
    padding-top: var(--space-1);
    overflow-y: auto;
  }
  .waiting {
    opacity: 0.45;
  }
</style>
