<script lang="ts">
  import { tick } from 'svelte';
  import logo from '../../resources/icon.png';
  import { host } from '../host/host.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import Shortcuts from './Shortcuts.svelte';

  let { topic, onclose }: DialogProps & { topic: string } = $props();
  let content = $state<HTMLElement>();

  // The manual and its parser are fetched only when help is opened.
  const manual = new LatestAnswer(async () => ({
    pages: (await import('./manual.ts')).MANUAL,
    View: (await import('./ManualView.svelte')).default,
  }));
  const about = new LatestAnswer(() => host.call('app:about'));
  const page = $derived(manual.value?.pages.find((candidate) => candidate.topic === topic));
  const topics = $derived([
    ...(manual.value?.pages ?? []),
    { topic: 'shortcuts', title: 'Keyboard shortcuts' },
    { topic: 'about', title: 'About Shearstrip' },
  ]);

  const anchorOf = ({ textContent }: Element) =>
    textContent
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');

  async function follow(wanted: string, anchor?: string): Promise<void> {
    if (!topics.some((known) => known.topic === wanted)) return;
    topic = wanted;
    await tick();
    content?.scrollTo(0, 0);
    [...(content?.querySelectorAll('h2, h3') ?? [])].find((heading) => anchorOf(heading) === anchor)?.scrollIntoView();
  }
</script>

<Dialog title="Help" width={1040} flush {onclose}>
  <div class="help">
    <nav aria-label="Topics">
      {#each topics as listed (listed.topic)}
        <button type="button" aria-current={listed.topic === topic} onclick={() => follow(listed.topic)}>
          {listed.title}
        </button>
      {/each}
    </nav>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_autofocus (the keys must scroll it) -->
    <div class="content" tabindex="0" autofocus bind:this={content}>
      {#if topic === 'shortcuts'}
        <Shortcuts />
      {:else if topic === 'about'}
        <div class="stack">
          <img src={logo} alt="" width="64" height="64" />
          <h3>Shearstrip {about.value?.version}</h3>
          <p>A workbench and command line for shear-wave splitting. Free software under the MIT licence.</p>
          {#if about.value}<p class="muted">Engine: Node {about.value.node} on {about.value.platform}.</p>{/if}
        </div>
      {:else if manual.value && page}
        <manual.value.View {page} onfollow={follow} />
      {:else}
        <InlineError error={manual.error} />
      {/if}
    </div>
  </div>
</Dialog>

<style>
  .help {
    display: grid;
    grid-template-columns: 230px minmax(0, 1fr);
    height: min(860px, 100vh - 100px);
  }
  nav {
    padding: var(--space-2);
    overflow: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  button {
    width: 100%;
    padding: 5px var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .content {
    padding: var(--space-5) var(--space-6);
    overflow: auto;
    outline: none;
  }
  h3 {
    font-size: 18px;
  }
</style>
