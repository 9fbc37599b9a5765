<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min: number;
    max: number;
    step: number;
    onchange: (value: number) => void;
  }
  const { label, onchange, ...range }: Props = $props();
</script>

<input type="range" aria-label={label} {...range} oninput={(event) => onchange(event.currentTarget.valueAsNumber)} />

<style>
  input {
    width: 100%;
    min-width: 0;
    margin: 0;
    accent-color: var(--accent);
  }
</style>
