<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { openPaths } from './datasets/open-paths.ts';
  import { useAppCommands } from './frame/app-commands.ts';
  import StatusBar from './frame/StatusBar.svelte';
  import TitleBar from './frame/TitleBar.svelte';
  import Welcome from './frame/Welcome.svelte';
  import Workspace from './frame/Workspace.svelte';
  import { host } from './host/host.ts';
  import { handleShortcut, runCommand } from './state/commands.svelte.ts';
  import { dialogs } from './state/dialogs.svelte.ts';
  import { jobs } from './state/jobs.svelte.ts';
  import { project } from './state/project.svelte.ts';
  import { session, startSession } from './state/session.svelte.ts';
  import { applyTheme, theme } from './state/theme.svelte.ts';
  import { attempt } from './state/toasts.svelte.ts';
  import { view } from './state/view.svelte.ts';
  import Toasts from './ui/Toasts.svelte';

  useAppCommands();
  $effect.pre(() => applyTheme(theme.resolved));

  const datasetId = $derived(view.dataset?.id);
  $effect(() => {
    if (datasetId === undefined) return;
    // Undo and removal can bring another dataset into view without anyone selecting it.
    untrack(() => view.selectDataset(datasetId));
    host.call('preferences:update', { datasetId }).catch(() => undefined);
  });

  onMount(async () => {
    host.onCommand(runCommand);
    host.call('view:warmUp').catch(() => undefined);
    await startSession();
    host.onOpenPaths((paths) => void attempt(() => openPaths(paths)));
  });

  function ondrop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    void attempt(async () => openPaths(await host.droppedPaths(event.dataTransfer)));
  }

  /** The desktop app asks in its own way. */
  function onbeforeunload(event: BeforeUnloadEvent): void {
    const isBusy = jobs.running.length > 0 || project.isSaving || project.saveError !== null;
    if (isBusy && host.kind === 'browser') event.preventDefault();
  }
</script>

<svelte:head><title>{project.folder ? `${project.name} – Shearstrip` : 'Shearstrip'}</title></svelte:head>
<svelte:window
  onkeydown={handleShortcut}
  onfocus={() => project.refresh()}
  ondragover={(event: DragEvent) => event.preventDefault()}
  {ondrop}
  {onbeforeunload}
/>

{#if session.isReady}
  <div class="app">
    <TitleBar />
    <main>
      {#if project.folder === null}<Welcome />{:else}{#key project.folder}<Workspace />{/key}{/if}
    </main>
    <StatusBar />
  </div>
{/if}
{#each dialogs.current ? [dialogs.current] : [] as dialog (dialog)}
  <dialog.component {...dialog.props} onclose={dialogs.close} />
{/each}
<Toasts />

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
</style>
