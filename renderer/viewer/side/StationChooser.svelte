<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { canKill, isKilled, toggleKill } from '../killing.ts';
  import { cursorOrCentre, pinCursor } from '../navigation.svelte.ts';
  import { section, wordName, wordUnit } from '../section.svelte.ts';

  const { column, timeMs } = $derived(cursorOrCentre());
  const word = $derived(section.axisWord);
  const value = $derived(section.valueAt(word, column));
  const station = $derived(section.stationAt(column));
  const spacing = $derived(Math.abs(section.valueAt(word, column > 0 ? column - 1 : 1) - value) || 1);
</script>

<section class="stack" aria-label="Cursor">
  <div class="row">
    <span class="muted truncate name">{wordName(word)}</span>
    <NumberField
      label="Cursor station"
      unit={wordUnit(word)}
      step={spacing}
      {value}
      onchange={(typed: number) => pinCursor({ column: section.columnOf(word, typed) })}
    />
    <NumberField
      label="Cursor time"
      unit="ms"
      decimals={1}
      step={section.extent.intervalMs}
      value={timeMs}
      onchange={(typed: number) => pinCursor({ timeMs: typed })}
    />
  </div>
  <div class="row">
    <span class="muted spacer numeric truncate">Trace {station + 1} of {section.info?.traceCount}</span>
    <Button
      disabled={!canKill()}
      title={canKill() ? 'In every component; no file changes (X)' : 'Not while the flow regroups the traces.'}
      onclick={() => toggleKill(station)}
    >
      {isKilled(station) ? 'Restore station' : 'Kill station'}
    </Button>
  </div>
</section>

<style>
  .stack {
    gap: 6px;
  }
  .name {
    flex: 0 0 40px;
  }
</style>
