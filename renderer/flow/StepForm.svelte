<!-- The form of any step, with its command line. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { OperatorForm } from '../../src-core/api/methods/flow.ts';
  import type { Step } from '../../src-core/model/recipe.ts';
  import { host } from '../host/host.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { attempt, toast } from '../state/toasts.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Disclosure from '../ui/Disclosure.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import { hasDrawnCurve } from './drawn-curve.ts';
  import { kindOf } from './field-kinds.ts';
  import ParameterField from './ParameterField.svelte';

  interface Props {
    form: OperatorForm;
    step: Step;
    onchange: (changes: Record<string, unknown>) => void;
  }

  const { form, step, onchange }: Props = $props();

  const review = new LatestAnswer((signal) => host.call('flow:review', step, { signal }));
  const error = $derived(review.value?.error);
  /** Apart, so that a line never breaks at the dashes of an option. */
  const commandWords = $derived(review.value?.commandLine.split(/(?<= )/) ?? []);
  const fields = $derived(form.fields.filter(({ schema }) => kindOf(schema) !== 'hidden'));
  const faultyField = $derived(fields.find(({ name }) => name === error?.place.parameter));
  /** Set by a pasted pipeline, so that the step gives what the old program gave. */
  const inherited = $derived(
    form.fields.filter(
      (field) => !fields.includes(field) && ![undefined, false].includes(step.parameters[field.name] as false),
    ),
  );

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(review.value?.commandLine ?? '');
    toast('The command line is copied.');
  }
</script>

{#snippet problem()}
  <Callout tone="warning">{error?.problem} {error?.remedy}</Callout>
{/snippet}

{#if hasDrawnCurve(form.name) && !step.parameters.curve && !step.parameters.horizon}
  <p class="muted">
    {form.name === 'stack' ? 'To mute while stacking, choose Before and click' : 'Click'} on a panel to draw the curve.
  </p>
{/if}

{#each fields as field (field.name)}
  <ParameterField
    {field}
    value={step.parameters[field.name]}
    onchange={(value: unknown) => onchange({ [field.name]: value })}
  />
  {#if field === faultyField}{@render problem()}{/if}
{/each}
{#if error && !faultyField}{@render problem()}{/if}
<InlineError error={review.error} />

{#if inherited.length > 0}
  <Callout>
    <p>
      As in the old program: {inherited.map(({ schema }) => schema.label.toLowerCase()).join(', ')}. A recipe keeps
      this; the command line below does not.
    </p>
    <Button onclick={() => onchange(Object.fromEntries(inherited.map(({ name }) => [name, undefined])))}>
      Use Shearstrip’s own rules
    </Button>
  </Callout>
{/if}

<div class="command">
  <code data-testid="step-command">
    {#each commandWords as word, index (index)}<span>{word}</span>{/each}
  </code>
  <Button variant="ghost" icon={Copy} label="Copy the command line" onclick={() => attempt(copy)} />
</div>

<Disclosure title="About {form.name}">
  {#each form.description.split('\n\n') as paragraph (paragraph)}<p class="muted">{paragraph}</p>{/each}
</Disclosure>

<style>
  .command {
    display: flex;
    align-items: start;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  code {
    flex: 1;
    max-height: 7em;
    padding: 6px 0 6px var(--space-2);
    overflow-y: auto;
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  span {
    display: inline-block;
    white-space: pre-wrap;
  }
</style>
