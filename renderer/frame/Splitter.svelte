<!-- The line between two parts of the window. Sizes are in pixels, so they hold when the window is resized. -->
<script lang="ts">
  interface Props {
    label: string;
    /** The size of the part that it borders. */
    pixels: number;
    /** The edge of the window at which that part lies. */
    edge: 'left' | 'right' | 'bottom';
    least: number;
    most: number;
  }

  const KEY_STEP_PX = 16;
  const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

  let { label, pixels = $bindable(), edge, least, most }: Props = $props();
  let grab = $state.raw<{ at: number; pixels: number } | null>(null);

  const along = (event: PointerEvent) => (edge === 'bottom' ? event.clientY : event.clientX);

  function move(from: number, byPixels: number): void {
    pixels = Math.max(least, Math.min(most, from + (edge === 'left' ? byPixels : -byPixels)));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grab = { at: along(event), pixels: Math.min(most, pixels) };
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    move(Math.min(most, pixels), direction * KEY_STEP_PX);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a separator that moves is a control) -->
<div
  class={[edge === 'bottom' ? 'level' : 'upright', { held: grab }]}
  role="separator"
  tabindex="0"
  aria-label={label}
  aria-orientation={edge === 'bottom' ? 'horizontal' : 'vertical'}
  aria-valuenow={Math.round(pixels)}
  aria-valuemin={least}
  aria-valuemax={Math.round(most)}
  {onpointerdown}
  onpointermove={(event) => grab && move(grab.pixels, along(event) - grab.at)}
  onlostpointercapture={() => (grab = null)}
  {onkeydown}
></div>

<style>
  div {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    background: var(--border);
    touch-action: none;
  }
  div:is(:hover, :focus-visible, .held) {
    outline: 1px solid var(--accent);
    outline-offset: 0;
    background: var(--accent);
  }
  /* The line is thin, so the part that takes the pointer is wider. */
  div::after {
    position: absolute;
    inset: var(--reach);
    content: '';
  }
  .upright {
    --reach: 0 -3px;
    cursor: col-resize;
  }
  .level {
    --reach: -3px 0;
    cursor: row-resize;
  }
</style>
