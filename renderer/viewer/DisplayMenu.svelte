<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { Popover } from 'bits-ui';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import BoundsFields from './BoundsFields.svelte';
  import { showBounds } from './navigation.svelte.ts';
  import { pictures } from './pictures.svelte.ts';
  import { section } from './section.svelte.ts';
  import { viewer } from './viewer.svelte.ts';
  import { wordOptions } from './word-options.ts';

  const STYLES = [
    { value: 'density', label: 'Density' },
    { value: 'wiggle', label: 'Wiggle' },
    { value: 'both', label: 'Both' },
  ] as const;
  const MAPS = [
    { value: 'red-blue', label: 'Red and blue' },
    { value: 'grey', label: 'Grey' },
    { value: 'brown-teal', label: 'Brown and teal' },
    { value: 'viridis', label: 'Viridis' },
  ] as const;

  const axes = $derived([
    { value: null, label: 'Automatic' },
    ...wordOptions([section.positionWord, 'offset', 'trace']),
  ]);

  function fitClip(): void {
    viewer.chosenClip = null;
    pictures.fitClip();
  }
</script>

<Popover.Root>
  <Popover.Trigger>
    {#snippet child({ props })}<Button icon={SlidersHorizontal} {...props}>Display</Button>{/snippet}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content class="menu" align="start" sideOffset={4} aria-label="Display">
      <div class="stack">
        <Segmented label="Trace style" options={STYLES} bind:value={viewer.style} />
        <div class="columns">
          <Field label="Colours">
            <Select label="Colours" options={MAPS} disabled={viewer.style === 'wiggle'} bind:value={viewer.map} />
          </Field>
          <Field label="Axis"><Select label="Axis" options={axes} bind:value={viewer.axisWord} /></Field>
        </div>
        <Field label="Clip, the same for every panel">
          <div class="columns">
            <NumberField
              label="Clip"
              value={viewer.clip}
              min={1e-37}
              decimals={Math.max(0, 2 - Math.floor(Math.log10(viewer.clip)))}
              step={10 ** Math.floor(Math.log10(viewer.clip) - 1)}
              onchange={(clip: number) => (viewer.chosenClip = clip)}
            />
            <Button onclick={fitClip}>Fit to the view</Button>
          </div>
        </Field>
        <div class="columns agc">
          <Checkbox
            label="Shared AGC"
            hint="One gain from the energy of all four components, so that their ratios are kept. For display only."
            checked={viewer.hasAgc}
            onchange={(hasAgc: boolean) => viewer.setAgc(hasAgc)}
          />
          <NumberField
            label="AGC window"
            unit="ms"
            step={50}
            min={section.extent.intervalMs}
            disabled={!viewer.hasAgc}
            bind:value={viewer.agcMs}
          />
        </div>
        <h3 class="caption">In view</h3>
        <BoundsFields name="View" bounds={section.visibleBounds} onchange={showBounds} />
      </div>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .stack {
    width: 290px;
    padding: var(--space-2);
  }
  .agc {
    align-items: center;
  }
</style>
