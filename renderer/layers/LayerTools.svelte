<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { put } from '../../src-core/model/project/edits.ts';
  import type { Dataset } from '../../src-core/model/project/project.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import type { Option } from '../ui/controls.ts';
  import Segmented from '../ui/Segmented.svelte';

  const SIDES: Option<Dataset['vspSide']>[] = [
    { value: 'source', label: 'Source side', hint: 'Advances 21 and 22. Right for a layer above the receivers.' },
    { value: 'receiver', label: 'Receiver side', hint: "Advances 12 and 22, as mctshift's manual says." },
  ];

  const dataset = $derived(view.dataset);
</script>

{#if dataset?.mode === 'vsp'}
  <span class="muted">Strip on the</span>
  <Segmented
    label="Side to strip on"
    options={SIDES}
    value={dataset.vspSide}
    onchange={(vspSide: Dataset['vspSide']) =>
      project.edit('Change the side to strip on', put('datasets', { ...dataset, vspSide }))}
  />
{/if}
<Button icon={Plus} command="layer.add">Add layer</Button>
