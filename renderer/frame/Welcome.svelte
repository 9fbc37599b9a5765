<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Grid2x2 from '@lucide/svelte/icons/grid-2x2';
  import { host } from '../host/host.ts';
  import { runCommand } from '../state/commands.svelte.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { openExample, openProject } from '../state/session.svelte.ts';
  import InlineError from '../ui/InlineError.svelte';
  import logo from '../../resources/icon.png';

  const STARTS = [
    {
      icon: Grid2x2,
      title: 'Open a set…',
      text: 'Four components in SEG-Y, SU, SIS or RSF',
      run: () => runCommand('dataset.open'),
    },
    {
      icon: AudioWaveform,
      title: 'Open the example',
      text: 'A line and a VSP with known layers',
      run: () => open(openExample),
    },
    {
      icon: FolderOpen,
      title: 'Open a project…',
      text: 'Carry on where you left off',
      run: () => runCommand('project.open'),
    },
    {
      icon: FolderPlus,
      title: 'New project…',
      text: 'A folder that keeps picks, layers and runs',
      run: () => runCommand('project.new'),
    },
  ];

  const recents = new LatestAnswer(() => host.call('app:recentProjects'));
  let error = $state.raw<unknown>(null);
  let isOpening = $state(false);

  function open(start: () => Promise<void>): void {
    [error, isOpening] = [null, true];
    start()
      .catch((thrown: unknown) => (error = thrown))
      .finally(() => (isOpening = false));
  }
</script>

<div class="welcome" aria-busy={isOpening}>
  <div class="sheet">
    <header class="row">
      <img src={logo} alt="" width="64" height="64" />
      <div>
        <h2>Shearstrip</h2>
        <p class="muted">Rotate four-component shear data, find the layers, and strip them one by one.</p>
      </div>
    </header>
    <InlineError {error} />
    <div class="columns">
      <section aria-label="Start">
        <h3 class="caption">Start</h3>
        {#each STARTS as start (start.title)}
          <button class="row card" disabled={isOpening} onclick={start.run}>
            <start.icon size={20} strokeWidth={1.6} color="var(--accent)" />
            <span><strong>{start.title}</strong><span class="muted">{start.text}</span></span>
          </button>
        {/each}
      </section>
      <section aria-label="Recent projects">
        <h3 class="caption">Recent projects</h3>
        {#each recents.value?.slice(0, 5) ?? [] as { folder, name } (folder)}
          <button title={folder} disabled={isOpening} onclick={() => open(() => openProject(folder))}>
            <strong class="truncate">{name}</strong><span class="muted truncate">{folder}</span>
          </button>
        {:else}
          <p class="muted">Projects that you open will be listed here. If you are new, begin with the example.</p>
        {/each}
      </section>
    </div>
  </div>
</div>

<style>
  .welcome {
    display: grid;
    place-items: center;
    height: 100%;
    padding: var(--space-5);
    overflow: auto;
  }
  [aria-busy='true'],
  button:disabled {
    cursor: progress;
  }
  .sheet {
    display: grid;
    gap: var(--space-6);
    width: min(720px, 100%);
  }
  header {
    gap: var(--space-4);
  }
  h2 {
    font-size: 24px;
    font-weight: 620;
    letter-spacing: -0.02em;
  }
  .columns {
    gap: var(--space-6);
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  button {
    gap: 14px;
    padding: 5px 10px;
    border: 1px solid transparent;
    border-radius: 7px;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:not(.card) {
    margin: 0 -10px;
  }
  .card {
    padding: 10px 14px;
    border-color: var(--border);
    background: var(--surface);
  }
  button:hover {
    border-color: var(--accent);
  }
  button :is(strong, span) {
    display: block;
  }
  strong {
    font-weight: 570;
  }
</style>
