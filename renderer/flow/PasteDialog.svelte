<script lang="ts">
  import type { OperatorForm } from '../../src-core/api/methods/flow.ts';
  import { host } from '../host/host.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import Notices from '../ui/Notices.svelte';
  import { folderOf } from '../ui/path-text.ts';
  import type { FlowEditor } from './flow-editor.svelte.ts';
  import { summarise } from './step-wording.ts';

  const { editor, forms, onclose }: { editor: FlowEditor; forms: OperatorForm[]; onclose: () => void } = $props();

  const EXAMPLE = 'sftahread input=gathers.rsf \\\n| sftahmute xmute=0,2000 tmute=0.1,0.9 \\\n| sftahstack key=cdp';
  const HINT =
    'Its steps apply to the dataset in view, whatever it reads and writes. Parameter files are read from the dataset’s folder.';

  let text = $state('');
  const folder = $derived(folderOf(view.dataset?.input.files[0] ?? ''));
  const parsed = new LatestAnswer((signal) =>
    text.trim() ? host.call('flow:fromPipeline', { text, folder }, { signal }) : null,
  );
  const steps = $derived(parsed.value?.steps ?? []);
  const disabled = $derived(parsed.isPending || steps.length === 0);

  function accept(keepsFlow: boolean): void {
    editor.replaceAll('Paste pipeline', [...(keepsFlow ? editor.saved : []), ...steps]);
    onclose();
  }
</script>

<Dialog title="Paste a pipeline" width={640} {onclose}>
  <Field label="A pipeline of Madagascar’s sftah programs, or sumedian" hint={HINT}>
    <textarea class="control" aria-label="Pipeline" placeholder={EXAMPLE} spellcheck="false" bind:value={text}
    ></textarea>
  </Field>
  <InlineError error={parsed.error} />
  {#if steps.length > 0}
    <ol aria-label="Steps of the pipeline">
      {#each steps as step, index (index)}
        <li>
          <strong>{step.operator}</strong>
          <span class="muted">
            {summarise(
              step,
              forms.find(({ name }) => name === step.operator),
            )}
          </span>
        </li>
      {/each}
    </ol>
  {:else if parsed.value}
    <Callout>This pipeline only reads and writes, so it has no steps.</Callout>
  {/if}
  <Notices notices={parsed.value?.notices ?? []} />

  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    {#if editor.saved.length > 0}<Button {disabled} onclick={() => accept(false)}>Replace the flow</Button>{/if}
    <Button variant="primary" {disabled} onclick={() => accept(true)}>Add to the flow</Button>
  {/snippet}
</Dialog>

<style>
  textarea {
    height: 140px;
    padding: var(--space-2);
    font: 12px / 1.5 var(--font-mono);
    resize: vertical;
  }
  ol {
    margin: 0;
    padding-left: var(--space-5);
    line-height: 1.8;
  }
  strong {
    margin-right: var(--space-1);
    font-weight: 600;
  }
</style>
