<script lang="ts">
  import { format } from 'd3';
  import { COMPONENTS } from '../../src-core/model/components.ts';
  import { describeError } from '../../src-core/model/errors.ts';
  import { counted, tidyNumber } from '../../src-core/model/wording.ts';
  import { wiggleStride } from '../../src-core/plot/panels/panel-picture.ts';
  import { recordOf } from '../state/toasts.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import { pictures } from './pictures.svelte.ts';
  import { readout } from './readout.svelte.ts';
  import { describeValue, section } from './section.svelte.ts';
  import { shown } from './shown.svelte.ts';
  import { viewer } from './viewer.svelte.ts';

  const HINTS = {
    pan: 'Drag to pan, scroll to zoom, click to pin the cursor, double-click to enlarge.',
    zoom: 'Drag a box to zoom to it.',
    window: 'Drag a box to choose the window in which angle and delay are measured.',
    pick: 'Click to pick, Shift-click to track, drag a pick to move it, right-click to delete it.',
  };
  const formatAmplitude = format('.4~g');
  const percent = format('.0%');

  const hint = $derived(
    (viewer.tool === 'pan' && [...viewer.overlays.values()].findLast((overlay) => overlay.hint)?.hint) ||
      HINTS[viewer.tool],
  );
  const sampleMs = $derived(tidyNumber(section.extent.startMs + readout.sample * section.extent.intervalMs));

  const warning = $derived.by(() => {
    if (section.index.error) return describeError(recordOf(section.index.error));
    if (section.hasUnevenStarts)
      return `Start times (delrt) differ, yet every trace is drawn from ${section.extent.startMs} ms`;
    const nonFinite = pictures.current?.nonFinite ?? 0;
    return nonFinite > 0 ? `${counted(nonFinite, 'NaN or infinite sample')} drawn as zero` : '';
  });

  const activity = $derived.by(() => {
    const { current, pixels } = pictures;
    if (section.index.progress !== null && section.index.progress > 0)
      return `Indexing headers, ${percent(section.index.progress)}`;
    if (view.trialDelayMs !== 0 && viewer.tool === 'pick') return 'The trial delay rests while picking';
    if (!current || !pixels) return '';
    const { columnStep } = current.grid;
    if (pictures.refines) {
      const isRough = columnStep > 1 && current.thoroughShare < 1;
      return isRough ? `1 trace in ${columnStep}; reading the rest, ${percent(current.thoroughShare)}` : '';
    }
    const step = columnStep * wiggleStride(shown.style, columnStep, section.viewport, pixels.width / devicePixelRatio);
    return step > 1 ? `1 trace in ${step}; zoom in for all` : '';
  });
</script>

<footer class="row numeric">
  {#if shown.cursor}
    {const { column } = $derived(shown.cursor)}
    <span class="place" data-testid="cursor-place">
      {describeValue(section.axisWord, section.valueAt(section.axisWord, column))}, {sampleMs} ms
    </span>
    {#if readout.station?.isDead}
      <span class="muted">Dead station</span>
    {:else}
      {#each section.isFourComponent ? COMPONENTS : ['Amplitude'] as name, index (name)}
        {const amplitude = $derived(readout.samples(index, readout.sample, 1).at(0))}
        <span class="amplitude">
          <span class="muted">{name}</span>
          <span data-readout={name} data-current={readout.isCurrent}>
            {amplitude === undefined ? '' : formatAmplitude(amplitude)}
          </span>
        </span>
      {/each}
    {/if}
  {:else}
    <span class="muted truncate">{hint}</span>
  {/if}
  <span class="spacer"></span>
  {#if warning}<span class="warning truncate" role="status" title={warning}>{warning}</span>{/if}
  {#if activity}<span class="muted truncate" data-testid="panel-activity">{activity}</span>{/if}
</footer>

<style>
  footer {
    flex: none;
    height: 24px;
    padding: 0 var(--space-3);
    border-top: 1px solid var(--border);
    contain: strict;
    font-size: var(--font-small);
    white-space: nowrap;
  }
  .place {
    min-width: 124px;
  }
  .amplitude {
    min-width: 76px;
  }
  .warning {
    color: var(--warning);
  }
</style>
