<script lang="ts">
  import * as wording from '../../src-core/model/analysis/wording.ts';
  import type { ProjectAnalysis } from '../../src-core/model/project/analysis.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import { analysis } from './analysis.svelte.ts';
  import { display } from './display.svelte.ts';

  const { entry, xAzimuthDeg }: { entry: ProjectAnalysis; xAzimuthDeg: wording.XAzimuthDeg } = $props();

  const { mode, layers } = $derived(entry.result);
  const { bottomUnit, travel } = $derived(wording.SURVEY_TERMS[mode]);
  const shown = $derived(Math.min(display.layerIndex, layers.length - 1));
</script>

<Section title="Measured layers">
  {#each layers as layer, index (index)}
    <button
      type="button"
      class="numeric"
      data-testid="measured-layer"
      aria-pressed={index === shown}
      style:border-left-color="var(--series-{index % 8})"
      onclick={() => (display.layerIndex = index)}
    >
      <span class="row">
        <b class="spacer">Layer {index + 1}</b>
        <span class="muted">{Math.round(layer.top)} to {Math.round(layer.bottom)} {bottomUnit}</span>
      </span>
      <span class="row">
        <span class="spacer" data-testid="direction">
          {wording.describeDirection(layer, xAzimuthDeg)}{layer.resolved ? '°' : ''}
        </span>
        <span data-testid="delay">{wording.describeDelay(layer)} ms</span>
      </span>
      {#if index === shown}
        <small class="muted">
          {#if layer.resolved}Anisotropy {wording.describeAnisotropy(layer)} %<br />{/if}
          Residual {wording.asPercent(layer.residualBefore)} % before, {wording.asPercent(layer.residualAfter)} % after
          {#if layer.bottomRange}<br />Change within {wording.describeBottomRange(layer)} {bottomUnit}{/if}
        </small>
      {/if}
    </button>
  {/each}
  <small class="muted">Fast {wording.directionLabel(xAzimuthDeg)} and {travel} delay, with one standard error.</small>
  {#if analysis.purpose === 'measure'}
    <Button onclick={() => analysis.adopt()}>Put these values in the table</Button>
  {/if}
</Section>

<style>
  button {
    display: grid;
    gap: 2px;
    padding: 6px var(--space-2);
    border: 1px solid var(--border);
    border-left-width: 3px;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  small {
    font-size: var(--font-small);
  }
</style>
