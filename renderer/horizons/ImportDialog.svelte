<script lang="ts">
  import { untrack } from 'svelte';
  import { applyEdits, put, type Edit } from '../../src-core/model/project/edits.ts';
  import { newHorizon } from '../../src-core/model/project/horizons.ts';
  import type { Dataset } from '../../src-core/model/project/project.ts';
  import { counted } from '../../src-core/model/wording.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notices from '../ui/Notices.svelte';
  import { fileNameOf } from '../ui/path-text.ts';
  import Tabs from '../ui/Tabs.svelte';
  import TextField from '../ui/TextField.svelte';
  import { PickFile } from './pick-file.svelte.ts';
  import PickedOnFields from './PickedOnFields.svelte';
  import PickFileReading from './PickFileReading.svelte';

  const { dataset, paths, onclose }: DialogProps & { dataset: Dataset; paths: string[] } = $props();

  const files = untrack(() => paths.map((path) => new PickFile(path, dataset, view.stage)));
  let shownPath = $state(files[0].path);
  const shown = $derived(files.find(({ path }) => path === shownPath) ?? files[0]);
  const tabs = files.map((file) => ({
    id: file.path,
    label: fileNameOf(file.path),
    badge: () => file.wanted.length,
  }));
  const wanted = $derived(files.flatMap((file) => file.wanted));
  const unread = $derived(files.filter((file) => file !== shown && file.problem !== null));
  const isReady = $derived(wanted.length > 0 && files.every(({ isPending }) => !isPending));

  $effect(() => {
    view.mainView = 'panels';
    view.previewHorizons = wanted.map(({ name, picks }) => ({ name, picks }));
    return () => (view.previewHorizons = []);
  });

  function accept(): void {
    if (!isReady) return;
    const edits: Edit[] = [];
    for (const { name, picks, component, stage } of wanted) {
      const fields = { name: name.trim() || 'Horizon', picks, component, stage };
      edits.push(put('horizons', newHorizon(applyEdits(project.data, edits), dataset.id, fields)));
    }
    project.edit(`Import ${counted(edits.length, 'horizon')}`, ...edits);
    onclose();
  }
</script>

<Dialog title="Import horizons" width={420} placement="side" {onclose} onsubmit={accept}>
  <div class="files"><Tabs label="Files" {tabs} bind:value={shownPath} /></div>
  {#key shown}<PickFileReading file={shown} positionLabel={dataset.mode === 'vsp' ? 'Depth' : 'CDP'} />{/key}
  {#if shown.problem}<Callout tone="danger">{shown.problem}</Callout>{/if}
  <Notices notices={shown.preview?.notices ?? []} />

  {#if files.some(({ choices }) => choices.length > 0)}
    <div class="found">
      <span></span><span class="muted">Name</span><span class="muted">Picked on</span>
      {#each files as file (file)}
        {#each file.choices as choice, index (index)}
          <input type="checkbox" aria-label="Import {choice.name}" bind:checked={choice.isWanted} />
          <TextField label="Name of the horizon" maxlength={200} bind:value={choice.name} />
          <PickedOnFields bind:place={file.choices[index]} name={choice.name} deepestStage={view.deepestStage} />
        {/each}
      {/each}
    </div>
  {/if}
  {#each unread as { path } (path)}
    <Callout tone="warning">{fileNameOf(path)} will be left out. Its tab says why.</Callout>
  {/each}

  {#snippet footer()}
    <span class="spacer muted">
      {counted(
        wanted.reduce((sum, { picks }) => sum + picks.length, 0),
        'pick',
      )}
    </span>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={!isReady}>
      {wanted.length > 0 ? `Import ${counted(wanted.length, 'horizon')}` : 'Import'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .files {
    margin-top: calc(-1 * var(--space-3));
    border-bottom: 1px solid var(--border);
  }
  .found {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-1) var(--space-2);
    padding-top: var(--space-2);
    border-top: 1px solid var(--border);
  }
  input {
    margin: 0;
    accent-color: var(--accent);
  }
</style>
