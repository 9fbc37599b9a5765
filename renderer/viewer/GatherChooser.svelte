<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from '../ui/Button.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { stepGather } from './navigation.svelte.ts';
  import { section, wordName } from './section.svelte.ts';
  import { shown } from './shown.svelte.ts';
  import { viewer } from './viewer.svelte.ts';
  import { wordOptions } from './word-options.ts';

  const keys = $derived([
    { value: null, label: section.positionWord === 'depth' ? 'Whole well' : 'Whole line' },
    ...wordOptions([section.positionWord, 'offset'], (word) => `By ${wordName(word)}`),
  ]);

  function chooseKey(key: string | null): void {
    const value = key !== null && shown.cursor ? section.valueAt(key, shown.cursor.column) : NaN;
    [viewer.gatherKey, viewer.gatherValue] = [key, Number.isNaN(value) ? -Infinity : value];
  }

  /** A value between two gathers moves on in its direction, so that the arrow keys never stick. */
  function chooseValue(value: number): void {
    const { gatherValue: from = value } = section;
    viewer.gatherValue = value;
    if (section.gatherValue === from) stepGather(Math.sign(value - from));
  }
</script>

<div class="row">
  <Select label="Gathers" width="104px" value={viewer.gatherKey} options={keys} onchange={chooseKey} />
  {#if section.gatherValue !== undefined}
    <Button variant="ghost" icon={ChevronLeft} command="gather.previous" />
    <NumberField label="Gather" width="68px" value={section.gatherValue} onchange={chooseValue} />
    <Button variant="ghost" icon={ChevronRight} command="gather.next" />
    <span class="muted numeric truncate">{section.gatherNumber + 1} of {section.gatherValues.length}</span>
  {/if}
</div>

<style>
  .row {
    gap: var(--space-1);
  }
</style>
