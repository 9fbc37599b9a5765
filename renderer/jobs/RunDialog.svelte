<script lang="ts">
  import { findEntry, type Dataset, type Run } from '../../src-core/model/project/project.ts';
  import { saveRecipe } from '../export/save-recipe.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Disclosure from '../ui/Disclosure.svelte';
  import Notices from '../ui/Notices.svelte';
  import { describeDuration } from './durations.ts';

  const MOST_POINTS_SHOWN = 8;

  const { run, onclose }: DialogProps & { run: Run } = $props();

  /** The datasets that led to this run's output, the oldest first. */
  const lineage = $derived.by(() => {
    const names = project.data.datasets.filter(({ madeByRunId }) => madeByRunId === run.id).map(({ name }) => name);
    let step: Run | undefined = run;
    for (let left = project.data.runs.length; step && left > 0; left--) {
      const source: Dataset | undefined = findEntry(project.data, 'datasets', step.datasetId);
      if (source) names.unshift(source.name);
      step = findEntry(project.data, 'runs', source?.madeByRunId ?? null);
    }
    return names;
  });

  function shortened(key: string, value: unknown): unknown {
    if (!Array.isArray(value) || (key !== 'picks' && key !== 'points')) return value;
    return value.length > MOST_POINTS_SHOWN ? `${value.length} points` : value.join('; ');
  }
</script>

<Dialog title={run.name} width={640} {onclose}>
  <dl>
    <dt>Finished</dt>
    <dd>{new Date(run.finishedAt).toLocaleString()}, in {describeDuration(run.durationS)}, by version {run.version}</dd>
    <dt>Lineage</dt>
    <dd>{lineage.join(' → ')}</dd>
    <dt>Read</dt>
    <dd>{run.recipe.input.files.join('\n')}</dd>
    <dt>Wrote</dt>
    <dd>{run.recipe.output.files.join('\n')}</dd>
  </dl>
  <Notices notices={run.notices} />
  {#each run.recipe.steps as { operator, parameters }, index (index)}
    <Disclosure title="Step {index + 1}: {operator}"><pre>{JSON.stringify(parameters, shortened, 2)}</pre></Disclosure>
  {/each}
  {#snippet footer()}
    <Button onclick={() => attempt(() => saveRecipe(run.recipe))}>Save recipe…</Button>
    <Button variant="primary" onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-2) var(--space-4);
    margin: 0;
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  pre {
    margin: 0;
    padding: var(--space-2);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
