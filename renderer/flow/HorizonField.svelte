<!-- A step keeps its own copy of the picks, so that picking on the step's output cannot change that output. -->
<script lang="ts">
  import type { Horizon } from '../../src-core/model/curve.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';

  interface Props {
    label: string;
    horizon: Horizon | undefined;
    onchange: (horizon: Horizon | undefined) => void;
  }

  const { label, horizon, onchange }: Props = $props();

  const picked = $derived(
    view.horizons.filter(({ picks }) => picks.length > 0).map(({ name, picks }) => ({ name, picks })),
  );
  const namesakes = $derived(picked.filter(({ name }) => name === horizon?.name));
  const same = $derived(namesakes.find(({ picks }) => JSON.stringify(picks) === JSON.stringify(horizon?.picks)));
  const options = $derived([
    { value: undefined, label: 'None' },
    ...(horizon && !same ? [{ value: horizon, label: `${horizon.name} (earlier picks)` }] : []),
    ...picked.map((value) => ({ value, label: value.name })),
  ]);
</script>

<Field {label} inline>
  <Select {label} {options} value={same ?? horizon} {onchange} />
  {#if !same && namesakes.length > 0}
    <span></span>
    <Button onclick={() => onchange(namesakes[0])}>Use the new picks</Button>
  {/if}
</Field>
