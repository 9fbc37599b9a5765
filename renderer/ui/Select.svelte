<script lang="ts" generics="Value">
  import type { ChoiceProps } from './controls.ts';

  type Props = ChoiceProps<Value> & { width?: string };
  let { value = $bindable(), options, label, disabled, width, onchange }: Props = $props();

  const chosen = $derived(options.findIndex((option) => option.value === value));

  function choose(select: HTMLSelectElement): void {
    const wanted = options[select.selectedIndex].value;
    // The owner may refuse the choice, so the box goes on showing `value`.
    select.selectedIndex = chosen;
    if (onchange) onchange(wanted);
    else value = wanted;
  }
</script>

<select
  class="control truncate"
  aria-label={label}
  style:width
  {disabled}
  onchange={(event) => choose(event.currentTarget)}
  {@attach (select) => void (select.selectedIndex = options.length > 0 ? chosen : -1)}
>
  {#each options as option, index (index)}
    <option value={String(option.value)} disabled={option.disabled} title={option.hint}>{option.label}</option>
  {/each}
</select>

<style>
  select {
    padding: 0 var(--space-1);
    cursor: pointer;
  }
</style>
