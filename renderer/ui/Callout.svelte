<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { note: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

  interface Props {
    tone?: keyof typeof ICONS;
    actions?: Snippet;
    children: Snippet;
  }

  const { tone = 'note', actions, children }: Props = $props();
  const Glyph = $derived(ICONS[tone]);
</script>

<div class={['callout', tone]} role={tone === 'danger' ? 'alert' : 'status'}>
  <span class="glyph"><Glyph size={15} /></span>
  <div class="text">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .callout {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--wash);
  }
  .glyph {
    display: flex;
    color: var(--ink);
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .note {
    --ink: var(--accent);
    --wash: var(--accent-soft);
  }
  .success {
    --ink: var(--success);
    --wash: var(--success-soft);
  }
  .warning {
    --ink: var(--warning);
    --wash: var(--warning-soft);
  }
  .danger {
    --ink: var(--danger);
    --wash: var(--danger-soft);
  }
</style>
