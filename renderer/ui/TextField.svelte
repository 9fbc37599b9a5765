<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'onchange'> {
    value: string;
    label: string;
    /** Called on Enter or on leaving the field. Bind `value` to follow every key. */
    onchange?: (value: string) => void;
  }

  let { value = $bindable(), label, onchange, ...rest }: Props = $props();
</script>

<input
  aria-label={label}
  autocomplete="off"
  spellcheck="false"
  {...rest}
  class={['control', rest.class]}
  bind:value
  onchange={(event) => onchange?.(event.currentTarget.value)}
/>
