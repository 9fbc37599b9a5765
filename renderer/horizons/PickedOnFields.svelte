<script lang="ts">
  import { COMPONENTS } from '../../src-core/model/components.ts';
  import { describeStage, type PickingPlace } from '../../src-core/model/project/horizons.ts';
  import { optionsOf } from '../ui/controls.ts';
  import Select from '../ui/Select.svelte';

  interface Props {
    place: Pick<PickingPlace, 'component' | 'stage'>;
    deepestStage: number;
    /** Tells the fields of one horizon from the next. */
    name: string;
  }

  let { place = $bindable(), deepestStage, name }: Props = $props();

  const stages = $derived(
    Array.from({ length: Math.max(deepestStage, place.stage) + 1 }, (_, value) => ({
      value,
      label: describeStage(value),
    })),
  );
</script>

<span class="row">
  <Select label="Component of {name}" options={optionsOf(COMPONENTS)} bind:value={place.component} />
  <Select label="Stage of {name}" options={stages} bind:value={place.stage} />
</span>
