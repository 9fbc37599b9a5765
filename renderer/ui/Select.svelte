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
  {@attach (select: HTMLSelectElement) => void (select.selectedIndex = options.length > 0 ? chosen : -1)}
>
  {#each options as option, index (index)}
    <option value={String(option.value)} disabled={option.disabled} title={option.hint}>{option.label}</option>
  {/each}
</select>

<style>
  select {
    padding: 0 20px 0 7px;
    /* A small arrow from two half squares, since the browser's own crowds the text. */
    background-image:
      linear-gradient(45deg, transparent 50%, var(--text-muted) 50%),
      linear-gradient(135deg, var(--text-muted) 50%, transparent 50%);
    background-position:
      right 11px center,
      right 7px center;
    background-repeat: no-repeat;
    background-size: 4px 4px;
    appearance: none;
    cursor: pointer;
  }
</style>
