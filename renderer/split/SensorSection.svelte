<script lang="ts">
  import type { RecordSource } from '../../src-core/model/split/split.ts';
  import { host } from '../host/host.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { bench } from './bench.svelte.ts';

  const { source }: { source: RecordSource } = $props();

  const { orientations = [], traces } = $derived(source);
  const filesJson = $derived(JSON.stringify({ files: source.files, overrides: source.overrides, traces }));
  // A failure here is the record's own, which the view already shows.
  const listing = new LatestAnswer(() => host.call('split:listComponents', JSON.parse(filesJson) as RecordSource));

  function orient(component: string, azimuthDeg: number | null): void {
    const others = orientations.filter((given) => given.component !== component);
    const all = azimuthDeg === null ? others : [...others, { component, azimuthDeg }];
    bench.edit('Orient component', { orientations: all.length > 0 ? all : undefined });
  }

  const chooseTrace = (index: number, trace: number) =>
    bench.edit('Choose traces', {
      traces: index === 0 ? [trace, traces?.[1] ?? trace + 1] : [traces?.[0] ?? 1, trace],
    });
</script>

<Section title="Sensor, clockwise from north">
  <div class="columns">
    {#each listing.value ?? [] as { name, azimuthDeg }, index (index)}
      <Field label={name}>
        <NumberField
          label="Azimuth of {name}"
          unit="°"
          placeholder="missing"
          value={orientations.find(({ component }) => component === name)?.azimuthDeg ?? azimuthDeg}
          onchange={(degrees: number) => orient(name, degrees)}
          onclear={() => orient(name, null)}
        />
      </Field>
    {/each}
  </div>
  {#if traces || bench.error?.code === 'which-traces'}
    <div class="columns">
      {#each ['Trace of x', 'Trace of y'] as label, index (label)}
        <Field {label}>
          <NumberField
            {label}
            integer
            min={1}
            value={traces?.[index] ?? null}
            onchange={(trace: number) => chooseTrace(index, trace)}
          />
        </Field>
      {/each}
    </div>
  {/if}
</Section>
