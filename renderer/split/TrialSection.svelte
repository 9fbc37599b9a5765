<script lang="ts">
  import { wrapDegrees } from '../../src-core/model/angles.ts';
  import type { Splitting } from '../../src-core/model/split/split.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { bench } from './bench.svelte.ts';

  const { shown, maxDelayS }: { shown: Splitting; maxDelayS: number } = $props();
</script>

<Section title="Trial correction">
  {#snippet actions()}
    <Button disabled={!bench.trial} onclick={() => bench.tryOut()}>Best fit</Button>
  {/snippet}
  <div class="columns">
    <Field label="Fast azimuth">
      <NumberField
        label="Trial fast azimuth"
        unit="°"
        decimals={1}
        value={shown.azimuthDeg}
        onchange={(degrees: number) => bench.tryOut({ azimuthDeg: wrapDegrees(degrees), delayS: shown.delayS })}
      />
    </Field>
    <Field label="Delay">
      <NumberField
        label="Trial delay"
        unit="s"
        min={0}
        max={maxDelayS}
        step={maxDelayS / 100}
        decimals={4}
        value={shown.delayS}
        onchange={(delayS: number) => bench.tryOut({ azimuthDeg: shown.azimuthDeg, delayS })}
      />
    </Field>
  </div>
</Section>
