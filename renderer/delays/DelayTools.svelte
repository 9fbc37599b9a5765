<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { interpolate } from '../../src-core/model/curve.ts';
  import { view } from '../state/view.svelte.ts';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import Button from '../ui/Button.svelte';
  import { exportDelays, type DelayFormat } from './delay-files.ts';
  import { shownCurves } from './shown-curves.ts';

  const FORMATS: [DelayFormat, string][] = [
    ['svg', 'Figure as SVG…'],
    ['png', 'Figure as PNG…'],
    ['csv', 'Table as CSV…'],
    ['xgraph', 'Table for xgraph…'],
  ];

  const dataset = $derived(view.dataset);
  const curves = $derived(dataset ? shownCurves(dataset).all : []);

  const readout = $derived.by(() => {
    if (!view.cursor || curves.length === 0) return '';
    const { position } = view.cursor;
    const values = curves
      .filter(({ points }) => position >= points[0][0] && position <= points[points.length - 1][0])
      .map(({ name, points }) => `${name}: ${interpolate(points, position).toFixed(2)} ms`);
    return [dataset?.mode === 'vsp' ? `${position} m` : `CDP ${position}`, ...values].join(' · ');
  });
</script>

<output class="muted numeric truncate" aria-label="Delays at the cursor">{readout}</output>
<Button variant="ghost" icon={FolderOpen} command="qc.open">Open graph…</Button>
{#if dataset && curves.length > 0}
  <ActionMenu
    label="Save plot"
    labelled
    icon={Download}
    actions={FORMATS.map(([format, label]) => ({ label, run: () => exportDelays(dataset, format) }))}
  />
{/if}
