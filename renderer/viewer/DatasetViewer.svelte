<script lang="ts">
  import { untrack } from 'svelte';
  import type { Dataset } from '../../src-core/model/project/project.ts';
  import Button from '../ui/Button.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import { usePanelCommands } from './commands.ts';
  import { linkNavigation } from './navigation.svelte.ts';
  import Panels from './Panels.svelte';
  import PickBar from './PickBar.svelte';
  import { pictures } from './pictures.svelte.ts';
  import { readout } from './readout.svelte.ts';
  import { section } from './section.svelte.ts';
  import StatusLine from './StatusLine.svelte';
  import Toolbar from './Toolbar.svelte';
  import { viewer } from './viewer.svelte.ts';

  const { dataset }: { dataset: Dataset } = $props();

  untrack(() => viewer.adopt(dataset.id, dataset.mode === 'vsp'));
  section.follow();
  pictures.follow();
  readout.follow();
  linkNavigation();
  usePanelCommands();
</script>

<div class="viewer">
  <Toolbar />
  {#if viewer.tool === 'pick'}<PickBar />{/if}
  <div class="stage">
    <Panels />
    {#if pictures.error}
      <div class="notice">
        <InlineError error={pictures.error}>
          {#snippet actions()}<Button onclick={() => pictures.retry()}>Try again</Button>{/snippet}
        </InlineError>
      </div>
    {:else if !pictures.current}
      <p class="notice muted" role="status">{section.info?.traceCount === 0 ? 'There are no traces.' : 'Reading…'}</p>
    {/if}
  </div>
  <StatusLine />
</div>

<style>
  .viewer,
  .stage {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .notice {
    position: absolute;
    top: 45%;
    left: 50%;
    width: max-content;
    max-width: min(560px, 90%);
    translate: -50% -50%;
  }
</style>
