<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { put } from '../../src-core/model/project/edits.ts';
  import type { Dataset } from '../../src-core/model/project/project.ts';
  import type { Step } from '../../src-core/model/recipe.ts';
  import { project } from '../state/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';

  const { dataset }: { dataset: Dataset } = $props();

  function describe({ parameters }: Step): string {
    return Object.entries(parameters)
      .map(([name, value]) => (typeof value === 'number' || typeof value === 'string' ? `${name} ${value}` : name))
      .join(', ');
  }

  function withdraw(index: number): void {
    project.edit(
      'Remove correction',
      put('datasets', { ...dataset, corrections: dataset.corrections.toSpliced(index, 1) }),
    );
  }
</script>

<Section title="Corrections applied">
  {#each dataset.corrections as step, index (index)}
    <div class="row">
      <b>{step.operator}</b>
      <span class="muted truncate spacer">{describe(step)}</span>
      <Button variant="ghost" icon={X} label="Remove the {step.operator} correction" onclick={() => withdraw(index)} />
    </div>
  {/each}
</Section>
