<script lang="ts">
  import type { ProjectAnalysis } from '../../src-core/model/project/analysis.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Section from '../ui/Section.svelte';
  import { analysis } from './analysis.svelte.ts';

  const { entry }: { entry: ProjectAnalysis } = $props();

  const isDeclined = (code: string) => entry.declined.includes(code);
</script>

<Section title="Warnings">
  {#each entry.result.warnings as warning, index (index)}
    <Callout tone={isDeclined(warning.code) ? 'note' : 'warning'}>
      <p data-code={warning.code}>{warning.message}</p>
      {#if warning.correction}
        <div class="row answers">
          {#if isDeclined(warning.code)}
            <span class="muted spacer">Not corrected.</span>
            <Button onclick={() => analysis.setDeclined(warning, false)}>Reconsider</Button>
          {:else}
            <!-- A correction that was worked out for other data would be applied twice, or wrongly. -->
            <Button disabled={analysis.isRunning || analysis.isStale} onclick={() => analysis.accept(warning)}>
              Correct it
            </Button>
            <Button variant="ghost" onclick={() => analysis.setDeclined(warning, true)}>Leave it</Button>
          {/if}
        </div>
      {/if}
    </Callout>
  {/each}
</Section>

<style>
  .answers {
    margin-top: var(--space-2);
  }
</style>
