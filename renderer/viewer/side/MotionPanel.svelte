<script lang="ts">
  import Chart from '../../charts/Chart.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { readout } from '../readout.svelte.ts';
  import { formatDegrees } from '../scene.ts';
  import { section } from '../section.svelte.ts';
  import { shown } from '../shown.svelte.ts';
  import { viewer } from '../viewer.svelte.ts';
  import SidePanel from './SidePanel.svelte';
  import StationChooser from './StationChooser.svelte';
  import { hodogramSpec, spectrumSpec } from './window-charts.ts';

  const USUAL_SAMPLES = 50;
  const [FEWEST_SAMPLES, MOST_SAMPLES] = [4, 4096];

  const { intervalMs } = $derived(section.extent);
  const lengthMs = $derived(viewer.cursorWindowMs ?? USUAL_SAMPLES * intervalMs);
  const halfWidth = $derived(Math.round(lengthMs / intervalMs / 2));
  const traces = $derived(
    (section.isFourComponent ? [0, 1, 2, 3] : [0]).map((index) =>
      readout.samples(index, readout.sample - halfWidth, 2 * halfWidth + 1),
    ),
  );

  // While these plots show, the panels mark the stretch that they are made of.
  $effect(() => {
    viewer.markedAroundCursorMs = halfWidth * intervalMs;
    return () => (viewer.markedAroundCursorMs = 0);
  });
</script>

{#if section.info}
  <SidePanel>
    <StationChooser />
    <section>
      <div class="row">
        <span class="muted spacer truncate">Window at the cursor</span>
        <NumberField
          label="Window at the cursor"
          unit="ms"
          width="84px"
          step={5 * intervalMs}
          min={FEWEST_SAMPLES * intervalMs}
          max={MOST_SAMPLES * intervalMs}
          value={lengthMs}
          onchange={(typed: number) => (viewer.cursorWindowMs = typed)}
        />
      </div>
    </section>
    {#if traces[0].length === 0}
      <EmptyState title="No cursor yet">
        Point at the panels to see the motion and the spectrum there. A click pins the cursor.
      </EmptyState>
    {:else}
      {#if section.isFourComponent}
        <section aria-label="Hodogram">
          <h3 class="caption">Hodogram</h3>
          <div class="plot square"><Chart spec={hodogramSpec(traces)} /></div>
          <small class="muted">Axis 1 is {formatDegrees(shown.angleDeg)} from x toward y. Rings mark the start.</small>
        </section>
      {/if}
      <section aria-label="Spectrum">
        <h3 class="caption">Spectrum</h3>
        <div class="plot"><Chart spec={spectrumSpec(traces, intervalMs)} /></div>
      </section>
    {/if}
  </SidePanel>
{/if}

<style>
  .plot {
    height: clamp(160px, 22vh, 260px);
    margin: var(--space-1) calc(-1 * var(--space-2)) 0;
  }
  .square {
    height: clamp(230px, 32vh, 330px);
  }
  small {
    font-size: var(--font-small);
  }
</style>
