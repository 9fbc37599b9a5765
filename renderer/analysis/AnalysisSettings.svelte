<script lang="ts">
  import { wrapDegrees } from '../../src-core/model/angles.ts';
  import { LIMITS } from '../../src-core/model/limits.ts';
  import { put } from '../../src-core/model/project/edits.ts';
  import type { Dataset } from '../../src-core/model/project/project.ts';
  import { project } from '../state/project.svelte.ts';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { analysis, type Settings } from './analysis.svelte.ts';

  const { dataset }: { dataset: Dataset } = $props();

  const FIELDS: { key: keyof Settings; label: string; unit?: string; max?: number; isForLines?: boolean }[] = [
    { key: 'smoothingCdps', label: 'Smooth delay', unit: 'CDPs', isForLines: true },
    { key: 'angleSmoothingCdps', label: 'Smooth angle', unit: 'CDPs', isForLines: true },
    { key: 'windowMs', label: 'Window', unit: 'ms' },
    { key: 'maxDelayMs', label: 'Largest delay', unit: 'ms' },
    { key: 'maxLayers', label: 'Most layers', max: LIMITS.layers },
  ];
  const fields = $derived(FIELDS.filter(({ isForLines }) => !isForLines || dataset.mode === 'reflection'));

  function declare(xAzimuthDeg: number | null): void {
    project.edit('Declare where x points', put('datasets', { ...dataset, xAzimuthDeg }));
  }
</script>

<Section title="Frame">
  <Field inline label="x points to" hint="Clockwise from north: east is 90. Once it is given, angles show as azimuths.">
    <NumberField
      label="Azimuth of x"
      unit="°"
      placeholder="not declared"
      value={dataset.xAzimuthDeg}
      onchange={(degrees: number) => declare(wrapDegrees(degrees, 360))}
      onclear={() => declare(null)}
    />
  </Field>
</Section>
<Section title="Settings for the next run">
  {#each fields as { key, label, unit, max } (key)}
    <Field inline {label}>
      <NumberField
        {label}
        {unit}
        {max}
        min={1}
        integer={key === 'maxLayers'}
        placeholder="automatic"
        value={analysis.settings[key] ?? null}
        onchange={(value: number) => analysis.change({ [key]: value })}
        onclear={() => analysis.change({ [key]: undefined })}
      />
    </Field>
  {/each}
</Section>
