<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Table from '@lucide/svelte/icons/table';
  import { useCommand } from '../state/commands.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import { bench } from './bench.svelte.ts';
  import Diagnostics from './Diagnostics.svelte';
  import { exportCorrected, exportFigure } from './exports.ts';
  import { nextUnreviewed, reviewShown, showMeasurement } from './measurements.ts';
  import RecordStrip from './RecordStrip.svelte';

  const WAVES = [
    { value: 'fast-slow', label: 'Fast, slow' },
    { value: 'radial-transverse', label: 'Radial, transverse' },
  ] as const;
  let waves = $state<(typeof WAVES)[number]['value']>('fast-slow');

  const isMeasured = () => bench.analysis !== undefined;
  const canReview = () => isMeasured() && !bench.trial;
  const record = $derived(bench.record ?? bench.loaded?.record);
  const records = $derived(project.data.splitRecords.map(({ id, name }) => ({ value: id, label: name })));
  const exports = $derived(
    [
      { label: 'Diagnostic figure as SVG…', run: () => exportFigure('svg') },
      { label: 'Diagnostic figure as PNG…', run: () => exportFigure('png') },
      { label: 'Corrected components…', run: exportCorrected },
    ].map((action) => ({ ...action, disabled: !isMeasured() })),
  );

  function showNext(): void {
    const next = nextUnreviewed();
    if (next) showMeasurement(next);
  }

  $effect(() => bench.load());
  useCommand('split.accept', () => reviewShown('accepted'), canReview);
  useCommand('split.reject', () => reviewShown('rejected'), canReview);
  useCommand('split.next', showNext, () => nextUnreviewed() !== undefined);
  useCommand('split.scan', () => bench.runScan(), isMeasured);
</script>

{#if bench.entry}
  <div class="view">
    <div class="toolbar">
      <Select
        label="Record"
        width="220px"
        value={bench.entry.id}
        options={records}
        onchange={(id: string) => bench.show(id)}
      />
      <Button variant="ghost" icon={FolderOpen} command="split.open" />
      <Button variant="ghost" icon={Table} command="split.batch" />
      <span class="spacer"></span>
      <Segmented label="Waves shown" options={WAVES} bind:value={waves} />
      <ActionMenu label="Export" icon={Download} labelled actions={exports} />
    </div>
    {#if record && bench.settings}
      {#key bench.entry.id}<RecordStrip {record} windowS={bench.settings.windowS} />{/key}
    {/if}
    {#if bench.error}
      <div class="message"><InlineError error={bench.error} /></div>
    {:else if record}
      <Diagnostics {waves} />
    {:else}
      <div class="message"><ProgressBar fraction={null} label="Reading the record" /></div>
    {/if}
  </div>
{:else}
  <EmptyState icon={Activity} title="Splitting from one source">
    Open the SAC components of an earthquake record, or an SU or SEG-Y file that holds x (east) and y (south) as two
    traces.
    {#snippet actions()}
      <Button variant="primary" icon={FolderOpen} command="split.open">Open a record…</Button>
      <Button icon={Table} command="split.batch">Measure a table…</Button>
    {/snippet}
  </EmptyState>
{/if}

<style>
  .view {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow-y: auto;
  }
  .message {
    padding: var(--space-4);
  }
</style>
