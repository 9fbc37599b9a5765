<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import Upload from '@lucide/svelte/icons/upload';
  import { host } from '../host/host.ts';
  import { project } from '../state/project.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import Button from '../ui/Button.svelte';
  import logo from '../../resources/icon.png';
  import MenuBar from './MenuBar.svelte';
  import { datasetInSight, mainSlot } from './slots.ts';

  const subject = $derived(datasetInSight()?.name ?? mainSlot().subject?.());
  const titled = (verb: string, step?: string) => (step === undefined ? verb : `${verb}: ${step}`);
</script>

<header class="toolbar">
  <img src={logo} alt="" width="24" height="24" />
  {#if host.kind === 'browser'}<MenuBar />{/if}
  <h1 class="spacer truncate" title={project.folder}>
    {#if subject}<span class="muted">{project.name} /</span> {subject}{:else}{project.name}{/if}
  </h1>
  <div class="icons">
    {#if project.folder !== null}
      <Button variant="ghost" icon={Undo2} command="edit.undo" label={titled('Undo', project.undoLabel)} />
      <Button variant="ghost" icon={Redo2} command="edit.redo" label={titled('Redo', project.redoLabel)} />
    {/if}
    <Button variant="ghost" icon={theme.resolved === 'dark' ? Sun : Moon} command="theme.toggle" />
    <Button variant="ghost" icon={CircleQuestionMark} command="help.manual" />
  </div>
  {#if project.folder !== null}<Button variant="primary" icon={Upload} command="dataset.export">Export…</Button>{/if}
</header>

<style>
  header {
    height: 38px;
    padding-left: 10px;
  }
  h1 {
    font: inherit;
    font-weight: 550;
    text-align: center;
  }
  .muted {
    font-weight: 400;
  }
  .icons {
    display: flex;
    gap: 2px;
  }
</style>
