<script lang="ts">
  import type { ReadOverrides } from '../../src-core/model/recipe.ts';
  import { BYTE_ORDERS, SAMPLE_TYPES, WRITABLE_FORMATS } from '../../src-core/model/record-layout.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { byteOrderLabel, FORMAT_LABELS, optionalChoices, sampleTypeLabel } from './dataset-wording.ts';

  let { overrides = $bindable() }: { overrides: ReadOverrides } = $props();

  const UNSET = 'From the file';
  const formats = optionalChoices(UNSET, WRITABLE_FORMATS, (format) => FORMAT_LABELS[format]);
  const byteOrders = optionalChoices(UNSET, BYTE_ORDERS, byteOrderLabel);
  const sampleTypes = optionalChoices(UNSET, SAMPLE_TYPES, sampleTypeLabel);
</script>

<div class="columns">
  <Field label="Format"><Select label="Format" options={formats} bind:value={overrides.format} /></Field>
  <Field label="Sample type">
    <Select label="Sample type" options={sampleTypes} bind:value={overrides.sampleType} />
  </Field>
  <Field label="Byte order"><Select label="Byte order" options={byteOrders} bind:value={overrides.byteOrder} /></Field>
  <Field label="Samples' byte order">
    <Select label="Order of the samples' bytes" options={byteOrders} bind:value={overrides.sampleByteOrder} />
  </Field>
</div>
<div class="columns last">
  <Field label="Sample interval">
    <NumberField
      label="Sample interval"
      unit="ms"
      min={1e-6}
      decimals={6}
      placeholder={UNSET}
      value={overrides.intervalMs ?? null}
      onchange={(intervalMs: number) => (overrides.intervalMs = intervalMs)}
      onclear={() => (overrides.intervalMs = undefined)}
    />
  </Field>
  <Field label="CDP word or byte">
    <TextField
      label="CDP word"
      placeholder="cdp"
      value={overrides.cdpWord ?? ''}
      onchange={(word: string) => (overrides.cdpWord = word.trim())}
    />
  </Field>
  <div class="cut-off">
    <Checkbox
      label="Read the whole traces of a cut-off file"
      checked={overrides.allowCutOff ?? false}
      onchange={(allowed: boolean) => (overrides.allowCutOff = allowed)}
    />
  </div>
</div>

<style>
  .last {
    align-items: end;
  }
  .cut-off {
    grid-column: span 2;
    padding-bottom: var(--space-1);
  }
</style>
