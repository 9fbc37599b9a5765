<!-- One parameter of any operator, from its JSON Schema. -->
<script lang="ts">
  import type { FormField } from '../../src-core/api/methods/flow.ts';
  import type { Curve, Horizon, Point } from '../../src-core/model/curve.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { section } from '../viewer/section.svelte.ts';
  import { fromTyped, kindOf, toTyped } from './field-kinds.ts';
  import HorizonField from './HorizonField.svelte';
  import PairsField from './PairsField.svelte';

  /** `undefined` is a parameter that is not set. */
  const { field, value, onchange }: { field: FormField; value: unknown; onchange: (value: unknown) => void } = $props();

  const wordListId = $props.id();
  const { schema, isRequired } = $derived(field);
  const { label } = $derived(schema);
  const kind = $derived(kindOf(schema));
  const placeholder = $derived(toTyped(kind, schema.default));
  const choices = $derived([
    ...(isRequired || schema.default !== undefined ? [] : [{ value: undefined, label: 'Not set' }]),
    ...(schema.enum ?? []).map((choice) => ({ value: choice, label: String(choice) })),
  ]);
</script>

<div title={schema.description}>
  {#if kind === 'switch'}
    <Checkbox {label} checked={(value ?? schema.default) === true} {onchange} />
  {:else if kind === 'pairs'}
    <PairsField
      {label}
      columns={schema.columns ?? ['Position', 'Value']}
      points={value as Point[] | undefined}
      {onchange}
    />
  {:else if kind === 'curve'}
    {const curve = $derived(value as Curve | undefined)}
    {const along = $derived(curve?.along ?? section.positionWord)}
    <PairsField
      {label}
      columns={[along === 'cdp' ? 'CDP' : 'Depth (m)', 'Angle (°)']}
      points={curve?.points}
      onchange={(points: Point[] | undefined) => onchange(points && { along, points })}
    />
  {:else if kind === 'horizon'}
    <!-- Operators read a horizon by CDP, and a VSP's horizons run by depth. -->
    {#if section.positionWord === 'cdp' || value}<HorizonField
        {label}
        horizon={value as Horizon | undefined}
        {onchange}
      />{/if}
  {:else}
    <Field {label} inline>
      {#if kind === 'choice'}
        <Select {label} options={choices} value={value ?? schema.default} {onchange} />
      {:else if kind === 'number'}
        <NumberField
          {label}
          placeholder={placeholder && `${placeholder} ${schema.unit ?? ''}`.trim()}
          unit={schema.unit}
          min={schema.minimum}
          max={schema.maximum}
          integer={schema.type === 'integer'}
          decimals={6}
          value={(value as number | undefined) ?? null}
          {onchange}
          onclear={() => onchange(undefined)}
        />
      {:else}
        <TextField
          {label}
          {placeholder}
          list={wordListId}
          value={toTyped(kind, value)}
          onchange={(typed: string) => onchange(fromTyped(kind, typed))}
        />
        {#if schema.widget?.startsWith('header-word')}
          <datalist id={wordListId}>
            {#each section.info?.words ?? [] as word (word)}<option value={word}></option>{/each}
          </datalist>
        {/if}
      {/if}
    </Field>
  {/if}
</div>
