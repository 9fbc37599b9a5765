<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import Workflow from '@lucide/svelte/icons/workflow';
  import { onDestroy } from 'svelte';
  import type { OperatorForm } from '../../src-core/api/methods/flow.ts';
  import { runCommand } from '../state/commands.svelte.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { section } from '../viewer/section.svelte.ts';
  import { FlowEditor } from './flow-editor.svelte.ts';
  import { previewFlow } from './flow-preview.svelte.ts';
  import PasteDialog from './PasteDialog.svelte';
  import StepCard from './StepCard.svelte';

  const { forms }: { forms: OperatorForm[] } = $props();

  /** In the order in which gathers usually meet them. Any others follow. */
  const USUAL_ORDER = ['select', 'sort', 'bandpass', 'mute', 'median', 'nmo', 'stack'];
  const rank = ({ name }: OperatorForm) =>
    USUAL_ORDER.includes(name) ? USUAL_ORDER.indexOf(name) : USUAL_ORDER.length;

  const editor = new FlowEditor();
  const formOf = (operator?: string) => forms.find(({ name }) => name === operator);
  const additions = $derived(
    forms
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ name, summary, needsFourComponents }) => ({
        label: name,
        detail: summary,
        disabled: needsFourComponents && !section.isFourComponent,
        run: () => editor.add(name, name === 'median' ? medianAlongAxis() : {}),
      })),
  );
  previewFlow(editor, () => formOf(editor.step?.operator));
  onDestroy(() => editor.select(null));

  /** Its default key, the trace number, would make a drawn curve hold for one gather only. */
  function medianAlongAxis(): Record<string, unknown> {
    if (section.axisWord === 'trace') return {};
    return { key: section.axisWord === 'depth' ? view.dataset?.depthWord : section.axisWord };
  }

  function run(): void {
    editor.select(null);
    runCommand('dataset.export');
  }
</script>

<div class="flow">
  <div class="toolbar">
    <ActionMenu label="Add step" labelled icon={Plus} actions={additions} />
    <Button
      variant="ghost"
      icon={ClipboardPaste}
      label="Paste a pipeline"
      onclick={() => dialogs.show(PasteDialog, { editor, forms })}
    >
      Paste…
    </Button>
    <span class="spacer"></span>
    <Button
      variant="primary"
      icon={Play}
      label="Write the result to files"
      disabled={editor.saved.length === 0}
      onclick={run}
    >
      Run…
    </Button>
  </div>
  {#if editor.steps.length > 0}
    <ol aria-label="Steps of the flow">
      {#each editor.steps as step, index (index)}
        <StepCard {editor} {step} {index} form={formOf(step.operator)} />
      {/each}
    </ol>
  {:else}
    <EmptyState icon={Workflow} title="No processing yet">
      Add steps such as mute, nmo and stack, or paste a pipeline of the old programs. They come before the layers, and
      no file is written until you run them.
    </EmptyState>
  {/if}
</div>

<style>
  .flow {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .toolbar {
    gap: var(--space-1);
  }
  ol {
    display: flex;
    flex-direction: column;
    gap: 6px;
    margin: 0;
    padding: var(--space-2);
    overflow-y: auto;
    list-style: none;
  }
</style>
