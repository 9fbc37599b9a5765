<script lang="ts">
  import type { SectionBounds } from '../../src-core/plot/panels/viewport.ts';
  import NumberField from '../ui/NumberField.svelte';
  import { section, wordName, wordUnit } from './section.svelte.ts';

  interface Props {
    /** Begins each field's accessible name. */
    name: string;
    bounds: SectionBounds;
    onchange: (bounds: SectionBounds) => void;
  }
  const { name, bounds, onchange }: Props = $props();
  const word = $derived(section.axisWord);

  function setSide(side: number, value: number): void {
    const column = section.columnOf(word, value) ?? bounds.columns[side];
    onchange({ ...bounds, columns: side === 0 ? [column, bounds.columns[1]] : [bounds.columns[0], column] });
  }
</script>

<div class="bounds">
  <span class="muted truncate">{wordName(word)}</span>
  {#each ['first', 'last'] as end, side (end)}
    <NumberField
      label="{name}, {end} station"
      unit={wordUnit(word)}
      value={section.valueAt(word, bounds.columns[side])}
      onchange={(value: number) => setSide(side, value)}
    />
  {/each}
  <span class="muted">Time</span>
  {#each [['start', 'startMs'], ['end', 'endMs']] as const as [end, field] (end)}
    <NumberField
      label="{name}, {end} time"
      unit="ms"
      step={section.extent.intervalMs}
      decimals={section.extent.intervalMs < 1 ? 2 : 0}
      value={bounds[field]}
      onchange={(timeMs: number) => onchange({ ...bounds, [field]: timeMs })}
    />
  {/each}
</div>

<style>
  .bounds {
    display: grid;
    grid-template-columns: 44px repeat(2, minmax(0, 1fr));
    align-items: center;
    gap: var(--space-1) var(--space-2);
  }
</style>
