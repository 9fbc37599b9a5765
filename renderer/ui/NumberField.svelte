<script lang="ts">
  import { tidyNumber } from '../../src-core/model/wording.ts';
  import { parseTypedNumber } from './controls.ts';

  interface Props {
    value: number | null;
    label: string;
    unit?: string;
    min?: number;
    max?: number;
    /** For the arrow keys; Shift makes it ten times as much. */
    step?: number;
    /** Shown at most; the value keeps its own. */
    decimals?: number;
    integer?: boolean;
    placeholder?: string;
    disabled?: boolean;
    width?: string;
    /** Called on Enter, on leaving the field and on the arrow keys, and only with a valid number. */
    onchange?: (value: number) => void;
    /** Lets the field be emptied. */
    onclear?: () => void;
  }

  let { value = $bindable(), min = -Infinity, max = Infinity, step = 1, decimals = 3, ...field }: Props = $props();

  /** What is being typed, until it is accepted or abandoned. */
  let draft = $state<string | null>(null);
  let problem = $state('');
  const shown = $derived(draft ?? (value === null ? '' : String(+value.toFixed(decimals))));

  function problemWith(number: number | null): string {
    if (number === null) return 'Type a number, such as 12.5.';
    if (field.integer && !Number.isInteger(number)) return 'Type a whole number.';
    if (number < min) return `The least allowed is ${min}.`;
    return number > max ? `The most allowed is ${max}.` : '';
  }

  function accept(number: number | null): void {
    [draft, problem] = [null, ''];
    if (number === value) return;
    if (number === null) field.onclear?.();
    else if (field.onchange) field.onchange(number);
    else value = number;
  }

  function commit(input: HTMLInputElement): void {
    if (draft === null) return;
    const number = parseTypedNumber(draft);
    problem = draft.trim() === '' && field.onclear ? '' : problemWith(number);
    input.setCustomValidity(problem);
    if (!problem) accept(number);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const input = event.currentTarget;
    if (event.key === 'Enter' && draft !== null) {
      // The first Enter takes the number; only a second one submits a dialog.
      event.preventDefault();
      commit(input);
      input.reportValidity();
    } else if (event.key === 'Escape' && draft !== null) {
      event.preventDefault();
      event.stopPropagation();
      input.setCustomValidity('');
      [draft, problem] = [null, ''];
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      input.setCustomValidity('');
      const change = (event.key === 'ArrowUp' ? step : -step) * (event.shiftKey ? 10 : 1);
      const from = (draft === null ? value : parseTypedNumber(draft)) ?? 0;
      accept(Math.min(max, Math.max(min, tidyNumber(from + change))));
    }
  }
</script>

<span class={['control', { invalid: problem }]} style:width={field.width} title={problem || undefined}>
  <input
    class="numeric"
    inputmode="decimal"
    autocomplete="off"
    aria-label={field.label}
    aria-invalid={problem !== ''}
    data-typing={draft !== null}
    placeholder={field.placeholder}
    disabled={field.disabled}
    value={shown}
    oninput={(event) => (draft = event.currentTarget.value)}
    onblur={(event) => commit(event.currentTarget)}
    {onkeydown}
  />
  {#if field.unit && (shown || !field.placeholder)}<span class="unit">{field.unit}</span>{/if}
</span>

<style>
  .control {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
  }
  .control:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .control.invalid {
    border-color: var(--danger);
    outline-color: var(--danger);
    background: var(--danger-soft);
  }
  input {
    flex: 1;
    width: 52px;
    min-width: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    text-align: right;
  }
  .unit {
    color: var(--text-faint);
    white-space: nowrap;
  }
</style>
