<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import type { Snap } from '../../src-core/model/project/project.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { picking } from './picking.svelte.ts';
  import { section, wordName, wordUnit } from './section.svelte.ts';

  const SNAPS = [
    { value: 'peak', label: 'Snap to peak' },
    { value: 'trough', label: 'Snap to trough' },
    { value: 'none', label: 'No snapping' },
  ] as const;

  const horizons = $derived([
    { value: null, label: 'New horizon' },
    ...view.horizons.map(({ id, name, pickedOn }) => ({ value: id, label: `${name} (${pickedOn.component})` })),
  ]);
  const [position = null, timeMs = null] = $derived(picking.selected ?? []);
  const isLocked = $derived(!picking.selected || !picking.isOnStage);
</script>

<div class="toolbar" role="toolbar" aria-label="Picking">
  <Select
    label="Horizon to pick"
    width="140px"
    value={view.horizon?.id ?? null}
    options={horizons}
    onchange={(id: string | null) => (view.horizonId = id)}
  />
  <Button variant="ghost" icon={Plus} command="horizon.new" />
  <Select label="Snap" value={picking.snap} options={SNAPS} onchange={(snap: Snap) => picking.setSnap(snap)} />
  <Button icon={Waypoints} command="pick.track">Track</Button>
  <span class="spacer"></span>
  <span class="muted">{wordName(section.positionWord)}</span>
  <NumberField
    label="Pick position"
    width="72px"
    unit={wordUnit(section.positionWord)}
    value={position}
    disabled={isLocked}
    onchange={(typed: number) => picking.retype([typed, timeMs ?? 0])}
  />
  <NumberField
    label="Pick time"
    width="100px"
    decimals={2}
    unit="ms"
    step={section.extent.intervalMs / 4}
    value={timeMs}
    disabled={isLocked}
    onchange={(typed: number) => picking.retype([position ?? 0, typed])}
  />
  <Button variant="ghost" icon={Trash2} command="pick.delete" />
</div>

<style>
  .toolbar {
    flex-wrap: wrap;
    row-gap: var(--space-1);
    padding-block: 3px;
    background: var(--surface-sunken);
  }
</style>
