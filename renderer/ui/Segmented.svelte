<script lang="ts" generics="Value">
  import type { ChoiceProps } from './controls.ts';

  let { value = $bindable(), options, label, disabled, onchange }: ChoiceProps<Value> = $props();
  const group = $props.id();

  function choose(wanted: Value): void {
    if (onchange) onchange(wanted);
    else value = wanted;
  }
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option, index (index)}
    <label class={{ chosen: option.value === value }} title={option.hint}>
      <input
        type="radio"
        name={group}
        checked={option.value === value}
        disabled={disabled || option.disabled}
        onchange={() => choose(option.value)}
      />
      <span class="truncate">{option.label}</span>
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    min-width: 0;
    height: var(--control-height);
    padding: 2px;
    border-radius: 6px;
    background: var(--hover);
  }
  label {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    justify-content: center;
    min-width: 0;
    padding: 0 9px;
    border-radius: 4px;
    color: var(--text-muted);
    font-weight: 500;
  }
  .chosen {
    background: var(--surface-raised);
    color: var(--text);
    box-shadow: 0 0 0 1px var(--border-strong);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  label:has(:disabled) {
    opacity: 0.45;
  }
  input {
    position: absolute;
    inset: 0;
    z-index: 1;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
  }
  input:enabled {
    cursor: pointer;
  }
</style>
