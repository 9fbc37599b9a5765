<!-- A pick file's rows as they were parsed, and the means to have them read otherwise. -->
<script lang="ts">
  import * as pickImport from '../../src-core/model/pick-import.ts';
  import { counted } from '../../src-core/model/wording.ts';
  import { optionalChoices } from '../datasets/dataset-wording.ts';
  import Disclosure from '../ui/Disclosure.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import type { PickFile } from './pick-file.svelte.ts';

  const { file, positionLabel }: { file: PickFile; positionLabel: string } = $props();

  const automatic = <Value extends string | number>(values: readonly Value[]) =>
    optionalChoices('Automatic', values, String);
  const preview = $derived(file.preview);
  const location = $derived(preview?.mapping?.location);
  const times = $derived(preview?.mapping?.times ?? []);
  const positionColumn = $derived(file.options.cdpColumn ?? (location && 'column' in location ? location.column : 0));
  const timeColumns = $derived(file.options.timeColumns ?? times.map(({ column }) => column));
  const columns = $derived(
    (preview?.titles ?? []).map((title, index) => ({
      value: index + 1,
      label: `${index + 1}${title && `: ${title}`}`,
    })),
  );
  const timeChoices = $derived([
    ...(timeColumns.length > 1 ? [{ value: 0, label: timeColumns.join(', ') }] : []),
    ...columns,
  ]);
  const choices = $derived([
    { key: 'separator', label: 'Separator', options: automatic(pickImport.SEPARATOR_NAMES) },
    { key: 'decimalMark', label: 'Decimal mark', options: automatic(pickImport.DECIMAL_MARKS) },
    { key: 'locateBy', label: 'Locate by', options: automatic(pickImport.LOCATION_KINDS) },
    { key: 'timeSign', label: 'Sign of times', options: automatic(pickImport.TIME_SIGNS) },
    { key: 'firstSample', label: 'First sample is', options: automatic([0, 1]) },
    { key: 'line', label: 'Seismic line', options: automatic(preview?.lineNames ?? []) },
  ] as const);
  const MAIN_OPTIONS = ['cdpColumn', 'timeColumns', 'timeUnit'];
  const needsMore = $derived(!MAIN_OPTIONS.includes(preview?.error?.option ?? 'timeUnit'));

  const isUsed = (column: number) => column === positionColumn || timeColumns.includes(column);
</script>

<div class="columns">
  <Field label="{positionLabel} column">
    <Select
      label="{positionLabel} column"
      options={columns}
      value={positionColumn}
      onchange={(cdpColumn: number) => file.read({ cdpColumn })}
    />
  </Field>
  <Field label="Time column">
    <Select
      label="Time column"
      options={timeChoices}
      value={timeColumns.length === 1 ? timeColumns[0] : 0}
      onchange={(column) => file.read({ timeColumns: [column] })}
    />
  </Field>
  <Field label="Time unit">
    <Select
      label="Time unit"
      options={automatic(pickImport.TIME_UNITS)}
      value={file.options.timeUnit ?? times.at(0)?.unit}
      onchange={(timeUnit: pickImport.TimeUnit | undefined) => file.read({ timeUnit })}
    />
  </Field>
</div>

{#if preview && preview.rows.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keys must scroll it) -->
  <div class="rows" tabindex="0">
    <table class="data-table" aria-label="Rows as parsed">
      <thead>
        <tr>
          <th class="numeric">Line</th>
          {#each columns as { value, label } (value)}<th class={['numeric', { used: isUsed(value) }]}>
              {label}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each preview.rows as { line, cells } (line)}
          <tr>
            <td class="numeric">{line}</td>
            {#each cells as cell, index (index)}<td class={['numeric', { used: isUsed(index + 1) }]}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <p class="muted">
    {[preview.dialect, counted(preview.rowCount, 'row'), preview.mapping?.summary].filter(Boolean).join(' · ')}
  </p>
{/if}

<Disclosure title="More ways to read it" open={needsMore}>
  <div class="more">
    {#each choices as { key, label, options } (key)}
      <Field {label}>
        <Select
          {label}
          {options}
          value={file.options[key]}
          onchange={(value: string | number | undefined) => file.read({ [key]: value })}
        />
      </Field>
    {/each}
    <Field label="Lines to skip">
      <NumberField
        label="Lines to skip"
        integer
        min={0}
        value={file.options.skipLines ?? 0}
        onchange={(skipLines: number) => file.read({ skipLines })}
      />
    </Field>
    <Field label="Null value">
      <NumberField
        label="Null value"
        value={file.options.nullValue ?? null}
        onchange={(nullValue: number) => file.read({ nullValue })}
        onclear={() => file.read({ nullValue: undefined })}
      />
    </Field>
  </div>
</Disclosure>

<style>
  .rows {
    flex: none;
    max-height: 168px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .data-table td {
    padding-block: 2px;
    color: var(--text-faint);
    white-space: nowrap;
  }
  .data-table td.used {
    color: var(--text);
  }
  .data-table th.used {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .more {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-2) var(--space-3);
  }
</style>
