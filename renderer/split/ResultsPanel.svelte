<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import { VList } from 'virtua/svelte';
  import { remove } from '../../src-core/model/project/edits.ts';
  import { chosenEstimate, type ReviewStatus, type SplitMeasurement } from '../../src-core/model/split/entries.ts';
  import { azimuthText, delayText } from '../../src-core/model/split/wording.ts';
  import DrawingView from '../charts/DrawingView.svelte';
  import { plotTheme } from '../charts/plot-theme.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { acceptedMeasurements, exportAccepted, exportRose, roseOfAccepted } from './exports.ts';
  import { namedMeasurements, review, showMeasurement, shownMeasurement } from './measurements.ts';

  const ROSE_HEIGHT = 220;
  const REVIEWS = [
    { status: 'accepted', label: 'Accept', icon: Check },
    { status: 'rejected', label: 'Reject', icon: X },
  ] as const;

  let width = $state(0);

  const measurements = $derived(namedMeasurements());
  const shownId = $derived(shownMeasurement()?.id);
  const acceptedCount = $derived(acceptedMeasurements().length);
  const exports = $derived(
    [
      { label: 'Accepted measurements as CSV…', run: exportAccepted },
      { label: 'Rose diagram as SVG…', run: () => exportRose('svg') },
      { label: 'Rose diagram as PNG…', run: () => exportRose('png') },
    ].map((action) => ({ ...action, disabled: acceptedCount === 0 })),
  );

  function summary(measurement: SplitMeasurement): string {
    const [{ azimuthDeg, delayS }, { result, settings }] = [chosenEstimate(measurement), measurement];
    const answer = result.isNull ? 'Null' : `${azimuthText(azimuthDeg)}°, ${delayText(delayS, settings.maxDelayS)} s`;
    return `${answer}, Q ${result.quality.toFixed(2)}`;
  }

  const toggle = (measurement: SplitMeasurement, status: ReviewStatus) =>
    review(measurement, measurement.status === status ? 'unreviewed' : status);
</script>

{#if measurements.length === 0}
  <EmptyState title="No measurements">Accept or reject one, and it is kept here.</EmptyState>
{:else}
  <div class="results" bind:clientWidth={width}>
    <div data-testid="split-rose">
      <DrawingView drawing={roseOfAccepted({ width, height: ROSE_HEIGHT }, plotTheme.current)} />
    </div>
    <div class="toolbar">
      <span class="muted truncate spacer">{acceptedCount} of {measurements.length} accepted</span>
      <Button variant="ghost" command="split.next">Next</Button>
      <ActionMenu label="Export results" icon={Download} actions={exports} />
    </div>
    <div class="list">
      <VList data={measurements} getKey={({ id }: SplitMeasurement) => id}>
        {#snippet children(measurement: SplitMeasurement)}
          <div
            class={['item', measurement.status, { shown: measurement.id === shownId }]}
            data-testid="split-measurement"
          >
            <button
              title="{measurement.name}, {measurement.settings.windowS.join(' to ')} s"
              onclick={() => showMeasurement(measurement)}
            >
              <span class="truncate">{measurement.name}</span>
              <span class="truncate muted numeric">{summary(measurement)}</span>
            </button>
            {#each REVIEWS as { status, label, icon } (status)}
              <Button
                variant="ghost"
                {icon}
                {label}
                pressed={measurement.status === status}
                onclick={() => toggle(measurement, status)}
              />
            {/each}
            <Button
              variant="ghost"
              icon={Trash}
              label="Remove"
              onclick={() => project.edit('Remove measurement', remove('splitMeasurements', measurement.id))}
            />
          </div>
        {/snippet}
      </VList>
    </div>
  </div>
{/if}

<style>
  .results {
    display: flex;
    flex-direction: column;
    height: 100%;
    padding-top: var(--space-2);
    overflow: hidden;
  }
  .list {
    flex: 1;
    min-height: 0;
  }
  .item {
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
    border-bottom: 1px solid var(--border);
    border-left: 3px solid transparent;
  }
  .accepted {
    border-left-color: var(--success);
  }
  .rejected {
    border-left-color: var(--danger);
  }
  .shown {
    background: var(--accent-soft);
  }
  button {
    display: grid;
    flex: 1;
    min-width: 0;
    padding: var(--space-1) var(--space-2);
    border: none;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  .numeric {
    font-size: var(--font-small);
  }
</style>
