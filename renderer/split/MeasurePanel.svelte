<script lang="ts">
  import EmptyState from '../ui/EmptyState.svelte';
  import Notices from '../ui/Notices.svelte';
  import Section from '../ui/Section.svelte';
  import { bench } from './bench.svelte.ts';
  import ResultSection from './ResultSection.svelte';
  import SensorSection from './SensorSection.svelte';
  import TrialSection from './TrialSection.svelte';
  import WindowSection from './WindowSection.svelte';

  const { analysis, estimate, loaded, settings, source, trial } = $derived(bench);
  const notices = $derived([...(analysis?.warnings ?? []), ...(loaded?.notices ?? [])]);
</script>

{#if source}
  {#if analysis && estimate && settings}
    <ResultSection result={analysis.result} {estimate} maxDelayS={settings.maxDelayS} />
  {/if}
  {#if loaded && settings}<WindowSection record={loaded.record} {settings} />{/if}
  {#if notices.length > 0}<Section title="Take care"><Notices {notices} /></Section>{/if}
  {#if estimate && settings}<TrialSection shown={trial ?? estimate} maxDelayS={settings.maxDelayS} />{/if}
  <SensorSection {source} />
{:else}
  <EmptyState title="No record">Its window, filter and result will be here.</EmptyState>
{/if}
