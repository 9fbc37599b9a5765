<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Hand from '@lucide/svelte/icons/hand';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import Scan from '@lucide/svelte/icons/scan';
  import SquareDashed from '@lucide/svelte/icons/square-dashed';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import Button from '../ui/Button.svelte';
  import Select from '../ui/Select.svelte';
  import { chooseComparison } from './commands.ts';
  import DisplayMenu from './DisplayMenu.svelte';
  import GatherChooser from './GatherChooser.svelte';
  import { section } from './section.svelte.ts';
  import { shown } from './shown.svelte.ts';
  import { viewer } from './viewer.svelte.ts';

  const TOOLS = [
    { tool: 'pan', icon: Hand },
    { tool: 'zoom', icon: ZoomIn },
    { tool: 'window', icon: SquareDashed },
    { tool: 'pick', icon: PenLine },
  ] as const;

  const needsBefore = $derived(shown.before ? {} : { disabled: true, hint: 'Strip a layer or try a delay first.' });
  const comparisons = $derived([
    { value: 'off', label: 'No comparison' },
    { value: 'overlay', label: '11 over 22', disabled: !section.isFourComponent },
    { value: 'before', label: 'Before', ...needsBefore },
    { value: 'blink', label: 'Blink', ...needsBefore },
    { value: 'difference', label: 'Difference', ...needsBefore },
  ] as const);
</script>

<div class="toolbar" role="toolbar" aria-label="Panels">
  <div class="group">
    {#each TOOLS as { tool, icon } (tool)}
      <Button variant="ghost" {icon} command={`tool.${tool}`} pressed={viewer.tool === tool} />
    {/each}
  </div>
  <DisplayMenu />
  <Select label="Comparison" value={shown.compare} options={comparisons} onchange={chooseComparison} />
  <GatherChooser />
  <div class="group last">
    <Button variant="ghost" icon={Scan} command="zoom.fit" />
    <Button variant="ghost" icon={viewer.enlarged ? LayoutGrid : Maximize2} command="panel.enlarge" />
    <Button variant="ghost" icon={Camera} command="figure.export" />
  </div>
</div>

<style>
  .toolbar {
    flex-wrap: wrap;
    row-gap: var(--space-1);
    padding-block: 3px;
  }
  .group {
    display: flex;
    gap: 2px;
  }
  .last {
    margin-left: auto;
  }
</style>
