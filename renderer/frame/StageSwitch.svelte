<script lang="ts">
  import { view } from '../state/view.svelte.ts';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';

  const MOST_SIDE_BY_SIDE = 4;

  const options = $derived([
    { value: 0, label: 'Input', hint: 'Nothing stripped' },
    ...view.layers.map((layer, index) => ({
      value: index + 1,
      label: `After ${index + 1}`,
      hint: `After stripping ${layer.name}${index > 0 ? ' and the layers above it' : ''}`,
      disabled: index >= view.deepestStage,
    })),
  ]);
  const Choice = $derived(options.length > MOST_SIDE_BY_SIDE ? Select : Segmented);
</script>

{#if view.layers.length > 0}
  <span class="muted">Stage</span>
  <Choice label="Stage" {options} value={view.stage} onchange={(stage: number) => (view.stage = stage)} />
{/if}
