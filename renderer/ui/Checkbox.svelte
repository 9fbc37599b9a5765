<script lang="ts">
  interface Props {
    checked: boolean;
    label: string;
    hint?: string;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(), label, hint, disabled, onchange }: Props = $props();
</script>

<label class={['row', { muted: disabled }]} title={hint}>
  <input type="checkbox" bind:checked {disabled} onchange={(event) => onchange?.(event.currentTarget.checked)} />
  {label}
</label>

<style>
  label {
    gap: 6px;
  }
  input {
    flex: none;
    margin: 0;
    accent-color: var(--accent);
  }
</style>
