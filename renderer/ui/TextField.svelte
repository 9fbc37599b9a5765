<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'onchange'> {
    value: string;
    label: string;
    /** Called on Enter or on leaving the field. Without it, a bound `value` follows every key. */
    onchange?: (value: string) => void;
  }

  let { value = $bindable(), label, onchange, ...rest }: Props = $props();

  /** What is being typed. Afterwards the field shows `value` again, whether or not the owner took the text. */
  let draft = $state<string | null>(null);

  function commit(): void {
    if (draft !== null) onchange?.(draft);
    draft = null;
  }
</script>

<input
  aria-label={label}
  autocomplete="off"
  spellcheck="false"
  data-typing={!onchange || draft !== null}
  {...rest}
  class={['control', rest.class]}
  bind:value={() => draft ?? value, (typed) => (onchange ? (draft = typed) : (value = typed))}
  onchange={commit}
/>
