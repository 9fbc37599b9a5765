<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/wand-sparkles';
  import { analysisJobName } from '../../src-core/model/analysis/wording.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import Section from '../ui/Section.svelte';
  import { analysis } from './analysis.svelte.ts';
  import AnalysisSettings from './AnalysisSettings.svelte';
  import Corrections from './Corrections.svelte';
  import LayerResults from './LayerResults.svelte';
  import Warnings from './Warnings.svelte';

  const { dataset } = $derived(view);
  const { entry } = $derived(analysis);
  const job = $derived(jobs.running.findLast(({ name }) => name === analysisJobName(dataset?.name ?? '')));
</script>

{#if dataset}
  <div class="panel">
    <div class="run stack">
      {#if analysis.isRunning}
        <div class="row">
          <div class="spacer"><ProgressBar fraction={job?.fraction ?? null} label="Analysis" /></div>
          <Button onclick={() => analysis.cancel()}>Cancel</Button>
        </div>
      {:else}
        <div class="row">
          <Button variant="primary" icon={Sparkles} command="analysis.find">Find layers</Button>
          <Button command="analysis.measure">Measure my layers</Button>
        </div>
      {/if}
      <InlineError error={analysis.error} />
    </div>
    {#if entry}
      {#if entry.result.warnings.length > 0}<Warnings {entry} />{/if}
      <LayerResults {entry} xAzimuthDeg={dataset.xAzimuthDeg} />
    {/if}
    {#if dataset.corrections.length > 0}<Corrections {dataset} />{/if}
    {#if entry && dataset.mode === 'vsp'}
      <Section title="Direct arrival">
        <p class="muted">
          {analysis.arrivals ? 'The window follows your picks.' : 'Picked on the envelope of all four components.'}
        </p>
        <div class="row">
          <Button onclick={() => analysis.editArrivals()}>Edit picks</Button>
          {#if analysis.arrivals}<Button onclick={() => analysis.forgetArrivals()}>Use automatic</Button>{/if}
        </div>
      </Section>
    {/if}
    <AnalysisSettings {dataset} />
  </div>
{/if}

<style>
  .panel {
    height: 100%;
    overflow-y: auto;
  }
  .run {
    padding: var(--space-3);
    border-bottom: 1px solid var(--border);
  }
</style>
