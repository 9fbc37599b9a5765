<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { OperatorForm } from '../../src-core/api/methods/flow.ts';
  import type { Step } from '../../src-core/model/recipe.ts';
  import Button from '../ui/Button.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { viewer, type Comparison } from '../viewer/viewer.svelte.ts';
  import type { FlowEditor } from './flow-editor.svelte.ts';
  import { canSubtract } from './flow-preview.svelte.ts';
  import { summarise } from './step-wording.ts';
  import StepForm from './StepForm.svelte';

  const { editor, step, index, form }: { editor: FlowEditor; step: Step; index: number; form?: OperatorForm } =
    $props();

  const isSelected = $derived(editor.index === index);
  const pictures = $derived<{ value: Comparison; label: string; disabled?: boolean }[]>([
    { value: 'before', label: 'Before' },
    { value: 'off', label: 'After' },
    { value: 'difference', label: 'Difference', disabled: !canSubtract(editor) },
  ]);
  const picture = $derived(viewer.compare === 'difference' && !canSubtract(editor) ? 'off' : viewer.compare);
</script>

<li class={[isSelected && 'selected']}>
  <div class="head">
    <button
      type="button"
      class="row"
      title={form?.summary}
      aria-label="Step {index + 1}: {step.operator}"
      aria-expanded={isSelected}
      onclick={() => editor.select(isSelected ? null : index)}
    >
      <span class="number numeric">{index + 1}</span>
      <strong>{step.operator}</strong>
      {#if !isSelected}<span class="muted truncate">{summarise(step, form)}</span>{/if}
    </button>
    {#if isSelected}
      {const isLast = $derived(index === editor.steps.length - 1)}
      <Button variant="ghost" icon={ArrowUp} label="Move up" disabled={index === 0} onclick={() => editor.move(-1)} />
      <Button variant="ghost" icon={ArrowDown} label="Move down" disabled={isLast} onclick={() => editor.move(1)} />
      <Button variant="ghost" icon={Trash} label="Remove step" onclick={() => editor.remove()} />
    {/if}
  </div>
  {#if isSelected && form}
    <div class="body">
      <Segmented
        label="Preview"
        options={pictures}
        value={picture}
        onchange={(chosen: Comparison) => (viewer.compare = chosen)}
      />
      {#key form}<StepForm {form} {step} onchange={(changes: Step['parameters']) => editor.change(changes)} />{/key}
    </div>
  {/if}
</li>

<style>
  li {
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  li:hover {
    border-color: var(--border-strong);
  }
  li.selected {
    border-color: var(--accent);
  }
  .head {
    display: flex;
    align-items: center;
    padding-right: 2px;
  }
  button {
    flex: 1;
    height: 32px;
    padding: 0 var(--space-2);
    border: none;
    background: none;
    cursor: pointer;
  }
  .number {
    flex: none;
    min-width: 18px;
    border-radius: 9px;
    background: var(--accent-soft);
    font-size: var(--font-small);
    line-height: 18px;
  }
  strong {
    font-weight: 600;
    white-space: nowrap;
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding: 0 var(--space-2) var(--space-2);
  }
</style>
