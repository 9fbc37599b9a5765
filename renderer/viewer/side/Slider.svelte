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
    height: 16px;
    background: linear-gradient(var(--border-strong) 0 0) center / 100% 4px no-repeat;
    appearance: none;
  }
  input::-webkit-slider-thumb {
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--accent);
    appearance: none;
  }
  input::-moz-range-thumb {
    border: none;
    background: var(--accent);
  }
</style>
