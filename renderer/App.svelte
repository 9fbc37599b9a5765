<script lang="ts">
  import Workspace from './frame/Workspace.svelte';
  import { handleShortcut } from './state/commands.svelte.ts';
  import { applyTheme, theme } from './state/theme.svelte.ts';
  import Toasts from './ui/Toasts.svelte';

  $effect.pre(() => applyTheme(theme.resolved));
</script>

<svelte:window onkeydown={handleShortcut} />

<Workspace />
<Toasts />
