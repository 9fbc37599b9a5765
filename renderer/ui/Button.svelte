<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { CommandId } from '../../src-core/model/project/window-commands.ts';
  import { canRun, describeCommand, runCommand } from '../state/commands.svelte.ts';
  import type { Icon } from './controls.ts';

  interface Props extends Omit<HTMLButtonAttributes, 'command'> {
    variant?: 'primary' | 'plain' | 'ghost' | 'danger';
    icon?: Icon;
    /** The tooltip, and the accessible name of a button that has only an icon. */
    label?: string;
    pressed?: boolean;
    /** Runs the command, is disabled with it and shows its shortcut. */
    command?: CommandId;
  }

  const { variant = 'plain', icon: Glyph, label, pressed, command, children, ...rest }: Props = $props();
  const described = $derived(command && describeCommand(command));
  const name = $derived(label ?? described?.label);
</script>

<button
  type="button"
  title={name && described?.keys ? `${name} (${described.keys})` : name}
  aria-label={children ? undefined : name}
  aria-pressed={pressed}
  disabled={command && !canRun(command)}
  onclick={command && (() => runCommand(command))}
  {...rest}
  class={[variant, !children && 'icon-only', rest.class]}
>
  {#if Glyph}<Glyph size={15} strokeWidth={1.8} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 10px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface-raised);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover:enabled {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .icon-only {
    width: var(--control-height);
    padding: 0;
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 570;
  }
  .primary:focus-visible {
    outline-offset: 1px;
  }
  .danger {
    color: var(--danger);
  }
  .ghost {
    border-color: transparent;
    background: none;
    color: var(--text-muted);
  }
  .ghost:hover:enabled {
    color: var(--text);
  }
  button[aria-pressed='true'] {
    background-color: var(--accent-soft);
    color: var(--accent);
  }
</style>
